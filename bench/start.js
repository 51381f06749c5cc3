// Measures Shapewright beside its peers. docs/performance.md gives the method.
import { measureColdStart } from './cold/measure.js';
import { listSection, measureList } from './express/list.js';
import { measureExpress } from './express/measure.js';
import { BASELINE, fileFor, moduleFor, setBaseline } from './harness/baseline.js';
import { readFlags } from './harness/flags.js';
import { print, progress } from './harness/progress.js';
import { libraries } from './libraries/catalog.js';
import { barsTable } from './report/bars.js';
import { besideSection } from './report/beside.js';
import { CHART_TITLE, drawChart } from './report/chart.js';
import { writeBlocks, writeChart } from './report/docs.js';
import { describeMachine, describeVersions } from './report/machine.js';
import { MAIN_NODE, runtimesSection, THIS_NODE } from './report/runtimes.js';
import {
  coldSection,
  expressSection,
  servicesSection,
  sizeSection,
  speedSection,
  typesSection,
} from './report/sections.js';
import { measureServices } from './services/measure.js';
import { services } from './services/values.js';
import { measureSize } from './size/measure.js';
import { measureSpeed } from './speed/measure.js';
import { operations } from './speed/operations.js';
import { measureProjects } from './types/count.js';
import { workloads } from './workloads/values.js';

async function measureTypes(selection) {
  const typed = selection.libraries.filter((each) => libraries[moduleFor(each)].types);
  progress('type cost: a large project');
  const counts = measureProjects(typed.filter((library) => library !== BASELINE));
  for (const library of typed) {
    progress(`type cost: ${library}`);
    const { countInstantiations } = await import(
      fileFor(library, new URL('types/count.js', import.meta.url))
    );
    counts[library] = { ...counts[library], ...countInstantiations(moduleFor(library)) };
  }
  return counts;
}

const otherSections = {
  services: { title: 'Rules, trimming and coercion', measure: measureServices, describe: servicesSection },
  cold: { title: 'Cold start', measure: measureColdStart, describe: coldSection },
  types: { title: 'Type cost', measure: measureTypes, describe: typesSection },
  size: { title: 'Bundle size', measure: measureSize, describe: sizeSection },
  express: { title: 'Express', measure: measureExpress, describe: expressSection },
  list: { title: 'A list route', measure: measureList, describe: listSection },
};

const flags = readFlags({
  lists: {
    sections: [...Object.keys(operations), ...Object.keys(otherSections)],
    libraries: Object.keys(libraries),
    workloads: Object.keys(workloads),
    services: Object.keys(services),
  },
  switches: {
    quick: 'fewer and shorter rounds, for tuning',
    mixed: 'use every workload in each process before timing one, as a server with many schemas does',
    write: `rewrite the figures of docs/performance.md: on ${MAIN_NODE} all, on another Node its own column`,
  },
  texts: { beside: 'a built checkout of another commit, to measure in the same run' },
  // Each section is a table of its own, and another Node's column has only ratios that stand alone.
  mayCutWrite: (flag) => flag === 'sections' || THIS_NODE !== MAIN_NODE,
});

const results = {};
const blocks = {};

function show(name, title, text) {
  blocks[name] = text;
  print(`\n## ${title}\n\n${text}\n`);
}

const packages = [...flags.libraries.flatMap((library) => libraries[library].packages), 'express'];
const modes = ['quick', 'mixed'].filter((mode) => flags[mode]).map((mode) => ` Run with \`--${mode}\`.`);
show(
  'machine',
  'Machine',
  `${describeMachine()}.${modes.join('')}\n\nVersions: ${describeVersions(packages)}.`,
);
print("In brackets: a peer's figure over Shapewright's. Below 1, the peer does better.\n");

if (flags.beside !== undefined) {
  setBaseline(flags.beside);
  flags.libraries.push(BASELINE);
}

const timed = flags.sections.filter((section) => section in operations);
if (timed.length > 0) {
  results.speed = await measureSpeed({ ...flags, operations: timed });
  for (const [operation, byLibrary] of Object.entries(results.speed)) {
    show(operation, operations[operation].title, speedSection(operation, byLibrary));
  }
}

for (const [name, { title, measure, describe }] of Object.entries(otherSections)) {
  if (!flags.sections.includes(name)) continue;
  results[name] = await measure(flags);
  show(name, title, describe(results[name]));
}

const bars = barsTable(results);
if (bars) show('targets', 'Targets', bars);

if (flags.beside !== undefined) print(`\n## Beside ${flags.beside}\n\n${besideSection(results)}\n`);

if (flags.write) {
  const isMain = THIS_NODE === MAIN_NODE;
  const guard = isMain && results.speed?.guard;
  await writeBlocks({
    ...(isMain && blocks),
    ...(guard && { chart: writeChart(drawChart(guard), CHART_TITLE) }),
    runtimes: runtimesSection(results),
  });
}

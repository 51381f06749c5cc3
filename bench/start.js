// Measures Shapewright beside its peers. docs/performance.md gives the method.
import { measureColdStart } from './cold/measure.js';
import { measureExpress } from './express/measure.js';
import { readFlags } from './harness/flags.js';
import { print, progress } from './harness/progress.js';
import { libraries } from './libraries/catalog.js';
import { barsTable } from './report/bars.js';
import { CHART_TITLE, drawChart } from './report/chart.js';
import { writeBlocks, writeChart } from './report/docs.js';
import { describeMachine, describeVersions } from './report/machine.js';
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
import { countInstantiations } from './types/count.js';
import { workloads } from './workloads/values.js';

function measureTypes(selection) {
  const typed = selection.libraries.filter((library) => libraries[library].types);
  return Object.fromEntries(
    typed.map((library) => {
      progress(`type cost: ${library}`);
      return [library, countInstantiations(library)];
    }),
  );
}

const otherSections = {
  services: { title: 'Rules, trimming and coercion', measure: measureServices, describe: servicesSection },
  cold: { title: 'Cold start', measure: measureColdStart, describe: coldSection },
  types: { title: 'Type cost', measure: measureTypes, describe: typesSection },
  size: { title: 'Bundle size', measure: measureSize, describe: sizeSection },
  express: { title: 'Express', measure: measureExpress, describe: expressSection },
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
    write: 'rewrite the tables and the chart of docs/performance.md',
  },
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

if (flags.write)
  await writeBlocks({ ...blocks, chart: writeChart(drawChart(results.speed.guard), CHART_TITLE) });

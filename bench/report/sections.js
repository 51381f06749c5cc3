// Each section's results as Markdown, for the terminal and for the docs alike.
import { libraries } from '../libraries/catalog.js';
import { services } from '../services/values.js';
import { projectCase, typeCases } from '../types/count.js';
import { figure, percent, table, times } from './table.js';

/** A row for each library. `columns` maps a heading to the reader of its figure; a peer's has its ratio to ours. */
function comparison(heading, byLibrary, columns, mark = () => '') {
  const cell = (library, read) => {
    const value = read(byLibrary[library]);
    const ours = library !== 'shapewright' && byLibrary.shapewright;
    return ours ? `${figure(value)} (${times(value / read(ours))})` : figure(value);
  };
  return table({
    head: [heading, ...Object.keys(columns)],
    rows: Object.keys(libraries)
      .filter((library) => library in byLibrary)
      .map((library) => [
        libraries[library].title + mark(library),
        ...Object.values(columns).map((read) => cell(library, read)),
      ]),
  });
}

export function speedSection(operation, byLibrary) {
  const workloads = Object.keys(Object.values(byLibrary)[0]);
  const columns = Object.fromEntries(workloads.map((workload) => [workload, (row) => row[workload]]));
  const isOtherJob = (library) => operation === 'parse' && library in libraries && !libraries[library].copies;
  const figures = comparison('ns a call', byLibrary, columns, (library) => (isOtherJob(library) ? ' †' : ''));
  return Object.keys(byLibrary).some(isOtherJob)
    ? `${figures}\n\n† Not the same job: it returns the input itself, with no copy and no key stripped.`
    : figures;
}

export function coldSection({ firstCall, defining: { shapewright: defining } }) {
  const figures = comparison('Import and first validation', firstCall, {
    ms: (milliseconds) => milliseconds,
  });
  return defining
    ? `${figures}\n\nDefining 1,000 schemas takes ${figure(defining.milliseconds)} ms and compiles ${defining.compiled} functions.`
    : figures;
}

export function typesSection(byLibrary) {
  const columns = Object.entries(typeCases).map(([name, { title }]) => [title, (row) => row[name]]);
  const counts = comparison('Type instantiations', byLibrary, Object.fromEntries(columns));
  const project = comparison(projectCase.title, byLibrary, {
    'Check time, s': ({ seconds }) => seconds,
    'Memory, MB': ({ megabytes }) => megabytes,
  });
  return `${counts}\n\n${project}`;
}

export function sizeSection(byLibrary) {
  return comparison('Bundle', byLibrary, {
    'kB minified': ({ minified }) => minified / 1000,
    'kB gzipped': ({ gzipped }) => gzipped / 1000,
  });
}

export function expressSection({ shapewright: { plain, validated, ratio } }) {
  return table({
    head: ['Route', 'Requests a second', 'Share, median of the rounds'],
    rows: [
      ['Without validation', figure(plain), '100%'],
      ['With `validateBody`', figure(validated), percent(ratio)],
    ],
  });
}

export function servicesSection(byService) {
  const beside = (row, peer, ours) => `${figure(row[peer])} (${times(row[peer] / row[ours])})`;
  const parsing = Object.entries(byService).filter(([, { parse }]) => parse);
  const figures = table({
    head: ['ns a call', '`parse`', 'Zod', 'Zod, compiled', 'Invalid', 'Zod', 'No `eval`', 'Zod'],
    rows: parsing.map(([name, { parse, invalid }]) => [
      services[name].title,
      figure(parse.shapewright),
      beside(parse, 'zod', 'shapewright'),
      beside(parse, 'zod-compiled', 'shapewright'),
      figure(invalid.shapewright),
      beside(invalid, 'zod', 'shapewright'),
      figure(parse.interpreter),
      beside(parse, 'zod-no-eval', 'interpreter'),
    ]),
  });
  const guard = byService.shapes?.validate;
  if (!guard) return figures;
  return `${figures}\n\n\`validate\` on an array of 12 tagged unions takes ${figure(guard.shapewright)} ns, and ArkType ${beside(guard, 'arktype', 'shapewright')}.`;
}

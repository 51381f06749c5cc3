import { BASELINE } from '../harness/baseline.js';
import { typeCases } from '../types/count.js';
import { figure, table, times } from './table.js';

const MOST = 1.1;

/** Each of our figures as `[what, ours, theirs]`. Less is better in all of them. */
function figuresOf({ speed = {}, services = {}, cold, types, size, express, list }) {
  const pair = (what, byLibrary, read = (value) => value) =>
    byLibrary?.shapewright && byLibrary[BASELINE]
      ? [[what, read(byLibrary.shapewright), read(byLibrary[BASELINE])]]
      : [];
  return [
    ...Object.entries(speed).flatMap(([operation, byLibrary]) =>
      Object.keys(byLibrary.shapewright ?? {}).flatMap((workload) =>
        pair(`${operation}, ${workload}, ns`, byLibrary, (row) => row[workload]),
      ),
    ),
    ...Object.entries(services).flatMap(([service, byOperation]) =>
      Object.entries(byOperation).flatMap(([operation, row]) => [
        ...pair(`${service}, ${operation}, ns`, row),
        ...pair(`${service}, ${operation} without eval, ns`, {
          shapewright: row.interpreter,
          [BASELINE]: row[`${BASELINE}-interpreter`],
        }),
      ]),
    ),
    ...pair('Cold start, ms', cold?.firstCall),
    ...pair('Defining 1,000 schemas, ms', cold?.defining, (row) => row.milliseconds),
    ...Object.entries(typeCases).flatMap(([name, { title }]) =>
      pair(`Types, ${title}`, types, (row) => row[name]),
    ),
    ...pair('Bundle, kB minified', size, (row) => row.minified / 1000),
    ...pair('Bundle, kB gzipped', size, (row) => row.gzipped / 1000),
    ...pair('`validateBody`, time over the bare route', express, (row) => 1 / row.ratio),
    ...pair('List route, time over unchecked Express', list, (row) => row.ratio),
  ];
}

/** Our figures beside those of another build, and which are more than a tenth worse. */
export function besideSection(results) {
  const figures = figuresOf(results).map(([what, ours, theirs]) => ({
    what,
    ours,
    theirs,
    ratio: ours / theirs,
  }));
  const worse = figures.filter(({ ratio }) => ratio > MOST);
  const rows = figures.map(({ what, ours, theirs, ratio }) => [
    what,
    figure(ours),
    figure(theirs),
    times(ratio),
    ratio > MOST ? 'WORSE' : '',
  ]);
  const head = ['Figure', 'This build', 'The other', 'Ratio', `Over ${times(MOST)}`];
  return `${table({ head, rows })}\n\n${worse.length} of ${figures.length} figures are more than a tenth worse.`;
}

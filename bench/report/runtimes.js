import { services } from '../services/values.js';
import { readBlock } from './docs.js';
import { percent, table, times } from './table.js';

/** The docs' tables are this Node's. Another fills only its column of the table of runtimes. */
export const MAIN_NODE = 'Node 24';
export const THIS_NODE = `Node ${process.versions.node.split('.')[0]}`;

/** The ratios that sum a run up, by their labels. One is NaN where the run left out a part of it. */
function summaryOf({ speed, services: timed = {}, cold, express, list }) {
  const over = (operation, peer, workload) =>
    speed?.[operation]?.shapewright?.[workload] / speed?.[operation]?.[peer]?.[workload];
  const service = (name, ours, peer) => timed[name]?.parse[ours] / timed[name]?.parse[peer];
  const worst = (ours, peer) =>
    Math.max(
      ...Object.keys(services).flatMap((name) => (name === 'shapes' ? [] : service(name, ours, peer))),
    );
  return [
    ...['signup', 'order', 'events'].flatMap((workload) => [
      [`Guard, ${workload}: over Ajv`, over('guard', 'ajv', workload)],
      [`Parse, ${workload}: over compiled Zod`, over('parse', 'zod-compiled', workload)],
    ]),
    ['The worst schema with rules: over Zod', worst('shapewright', 'zod')],
    ['The same without `eval`', worst('interpreter', 'zod-no-eval')],
    ['Untagged union: over compiled Zod', service('overlap', 'shapewright', 'zod-compiled')],
    ['Cold start: over Zod', cold?.firstCall.shapewright / cold?.firstCall.zod],
    ['List route: over unchecked Express', list?.shapewright.ratio],
    ['The same with 40 undeclared keys a row', list?.shapewrightWide.ratio],
    ['List route with compiled Zod: over unchecked', list?.zod.ratio],
    ["`validateBody`: share of the bare route's requests", express?.shapewright.ratio, percent],
  ];
}

/** The docs' table of runtimes, with what this run has measured in the column of its Node. */
export function runtimesSection(results) {
  const [[, ...nodes] = [], , ...known] = readBlock('runtimes')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .slice(1, -1)
        .split('|')
        .map((cell) => cell.trim()),
    );
  const columns = [...new Set([MAIN_NODE, ...nodes, THIS_NODE])];
  const rows = summaryOf(results).map(([label, ratio, show = times]) => {
    const before = known.find(([first]) => first === label);
    const cell = (node) =>
      node === THIS_NODE && Number.isFinite(ratio)
        ? show(ratio)
        : (nodes.includes(node) && before?.[nodes.indexOf(node) + 1]) || '';
    return [label, ...columns.map(cell)];
  });
  return table({ head: ["Shapewright's time", ...columns], rows });
}

// What createApi costs: a checked list route at run time, and many routes in the compiler. It fails on a missed bar.
import { listSection, measureList } from './express/list.js';
import { countRouteInstantiations, routeBudget } from './express/route-types.js';
import { readFlags } from './harness/flags.js';
import { print } from './harness/progress.js';
import { writeBlocks } from './report/docs.js';
import { figure, times } from './report/table.js';

const MOST_FOR_LIST = 1.1;

const flags = readFlags({
  lists: { sections: ['list', 'types'] },
  switches: { quick: 'fewer rounds, for tuning', write: 'rewrite the table of docs/performance.md' },
});

function judge(what, ratio, most) {
  print(`${what}: ${times(ratio)}, and at most ${most}× is allowed. ${ratio <= most ? 'Met' : 'MISSED'}.`);
  if (ratio > most) process.exitCode = 1;
}

if (flags.sections.includes('list')) {
  const results = await measureList(flags);
  print(`${listSection(results)}\n`);
  for (const { title, server, ratio } of results)
    if (server === 'shapewright') judge(title, ratio, MOST_FOR_LIST);
  if (flags.write) await writeBlocks({ list: listSection(results) });
}

if (flags.sections.includes('types')) {
  const { title, before, most } = routeBudget;
  const count = countRouteInstantiations();
  judge(`${title}, ${figure(count)} instantiations over ${figure(before)} in 0.1.0`, count / before, most);
}

import { projectCase, typeCases } from '../types/count.js';
import { percent, table, times } from './table.js';

/** Each bar with what was measured for it: NaN or undefined where the run left out a part of it. */
function barsOf({ speed, services = {}, cold, types, express, list }) {
  const time = (operation, library, workload) => speed?.[operation]?.[library]?.[workload];
  const faster = (what, operation, peer, least, workloads) =>
    workloads.map((workload) => ({
      what: `${what}, ${workload}`,
      least,
      measured: time(operation, peer, workload) / time(operation, 'shapewright', workload),
    }));
  const within = (what, operation, peer, most, workloads) =>
    workloads.map((workload) => ({
      what: `${what}, ${workload}`,
      most,
      measured: time(operation, 'shapewright', workload) / time(operation, peer, workload),
    }));

  const ratio = (service, operation, peer) =>
    services[service]?.[operation].shapewright / services[service]?.[operation][peer];
  const worst = (names, peer) =>
    Math.max(
      ...names.flatMap((name) => ['parse', 'safeParse'].map((operation) => ratio(name, operation, peer))),
    );
  const everyday = [
    'form',
    'lines',
    'query',
    'dates',
    'strict',
    'tidyForm',
    'parsedLines',
    'fieldQuery',
    'parsedDates',
  ];

  return [
    ...[...everyday, 'lookup', 'overlap'].flatMap((name) => [
      {
        what: `\`parse\` and \`safeParse\`: time over Zod's, ${name}`,
        most: 1,
        measured: worst([name], 'zod'),
      },
      {
        what: `Without \`eval\`: time over Zod's, ${name}`,
        most: 2,
        measured: services[name]?.parse.interpreter / services[name]?.parse['zod-no-eval'],
      },
    ]),
    ...everyday.map((name) => ({
      what: `\`parse\` and \`safeParse\`: time over compiled Zod's, ${name}`,
      most: 1.35,
      measured: worst([name], 'zod-compiled'),
    })),
    {
      what: "An untagged union: time over compiled Zod's",
      most: 1.5,
      measured: worst(['overlap'], 'zod-compiled'),
    },
    {
      what: "`validate`: time over ArkType's, 12 tagged unions",
      most: 2,
      measured: ratio('shapes', 'validate', 'arktype'),
    },
    ...faster("`validate`: speed over stock Ajv's", 'guard', 'ajv-stock', 5, ['signup', 'order', 'events']),
    ...within("`validate`: time over stock Ajv's", 'guard', 'ajv-stock', 1.15, ['flat']),
    ...within("`validate`: time over compiled Zod's", 'guard', 'zod-compiled', 1.15, ['signup', 'order']),
    ...within("`parse`: time over compiled Zod's", 'parse', 'zod-compiled', 1.5, ['signup', 'order']),
    ...faster("`findIssues`: speed over Zod's", 'issues', 'zod', 3, ['flat', 'signup', 'order', 'events']),
    {
      what: "Cold start: time over stock Ajv's",
      most: 0.75,
      measured: cold?.firstCall.shapewright / cold?.firstCall['ajv-stock'],
    },
    {
      what: 'Functions compiled by defining 1,000 schemas',
      most: 0,
      measured: cold?.defining.shapewright?.compiled,
      show: String,
    },
    {
      what: '`validateBody`: requests a second over the bare route',
      least: 0.93,
      measured: express?.shapewright.ratio,
      show: percent,
    },
    ...[
      ['List route', list?.shapewright, list?.zod],
      ['List route, 40 undeclared keys a row', list?.shapewrightWide, list?.zodWide],
    ].flatMap(([what, ours, zod]) => [
      { what: `${what}: time over unchecked Express`, most: 1, measured: ours?.ratio },
      { what: `${what}: time over compiled Zod's`, most: 1, measured: ours?.ratio / zod?.ratio },
    ]),
    ...Object.entries(typeCases).map(([name, { title, budget }]) => ({
      what: `Type cost over Zod's, ${title}`,
      most: budget,
      measured: types?.shapewright?.[name] / types?.zod?.[name],
    })),
    {
      what: `Check time over Zod's, ${projectCase.title}`,
      most: projectCase.budget,
      measured: types?.shapewright?.seconds / types?.zod?.seconds,
    },
  ];
}

export function barsTable(results) {
  const rows = barsOf(results)
    .filter(({ measured }) => Number.isFinite(measured))
    .map(({ what, least, most, measured, show = times }) => [
      what,
      least === undefined ? `≤ ${show(most)}` : `≥ ${show(least)}`,
      show(measured),
      (least === undefined ? measured <= most : measured >= least) ? 'met' : 'MISSED',
    ]);
  return rows.length > 0 ? table({ head: ['Target', 'Bar', 'Measured', 'Result'], rows }) : undefined;
}

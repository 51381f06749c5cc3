// Measures what hostile input and long life cost. It fails when a limit is passed.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { askOnce, startChild } from './harness/child.js';
import { readFlags } from './harness/flags.js';
import { print, progress } from './harness/progress.js';
import { writeBlocks } from './report/docs.js';
import { figure, table, times } from './report/table.js';

const FLOOD_SHARE = 0.1;
/** Linear growth is 10 and quadratic 100. The rest is room for the larger input outgrowing the processor's caches. */
const MOST_GROWTH = 30;
/** A schema that is kept holds many kilobytes. The optimiser's own code adds about a megabyte over the run. */
const MOST_BYTES_A_SCHEMA = 200;

const nodeFlags = ['--expose-gc'];
const script = (name) => new URL(`limits/${name}.js`, import.meta.url);

function verdict(isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? 'met' : 'MISSED';
}

async function floods() {
  const results = await askOnce(script('floods'), { nodeFlags });
  return table({
    head: [
      'A million, in ms',
      '`JSON.parse`',
      '`Object.keys`',
      '`findIssues`',
      '`safeParse`',
      'Share of `JSON.parse`',
      'Under a tenth',
    ],
    rows: results.map(({ title, reading, listing, finding, parsing }) => {
      const share = Math.max(finding, parsing) / reading;
      const cells = [reading, listing, finding, parsing].map((time) =>
        time === undefined ? '' : figure(time),
      );
      return [title, ...cells, `${figure(share * 100)}%`, verdict(share < FLOOD_SHARE)];
    }),
  });
}

/** The worst growth of each kind of input, which is all that the docs show. */
const worst = new Map();

function noteWorst(kind, { time, bytes, memory }) {
  const known = worst.get(kind) ?? { time: 0, memory: 0 };
  worst.set(kind, {
    time: Math.max(known.time, time),
    memory: Math.max(known.memory, bytes > 0 ? memory : 0),
  });
}

function worstTable() {
  return table({
    head: ['Input', 'Time grew', 'Memory grew'],
    rows: [...worst].map(([kind, { time, memory }]) => [
      kind,
      times(time),
      memory > 0 ? times(memory) : 'under 16 kB',
    ]),
  });
}

async function growthTable(head, question, kindOf = ({ labels }) => labels[0].split(', ')[0]) {
  const results = await askOnce(script('growth'), { question });
  for (const row of results) noteWorst(kindOf(row), row);
  return table({
    head: [...head, 'Size, small', 'ms, large', 'Time grew', 'kB, large', 'Memory grew', 'Result'],
    labels: head.length,
    rows: results.map(({ labels, size, milliseconds, time, bytes, memory }) => [
      ...labels,
      figure(size),
      milliseconds < 0.001 ? '< 0.001' : figure(milliseconds),
      times(time),
      ...(bytes > 0 ? [figure(bytes / 1000), times(memory)] : ['< 16', '']),
      verdict(Math.max(time, memory) <= MOST_GROWTH),
    ]),
  });
}

function formats() {
  const source = readFileSync(new URL('../packages/core/test/near-misses.ts', import.meta.url), 'utf8');
  const question = { nearMissesModule: transformSync(source, { loader: 'ts' }).code };
  return growthTable(['Format', 'Near misses'], question, () => 'Near misses of each built-in format');
}

async function heap() {
  const child = startChild(script('heap'), { nodeFlags });
  try {
    const after = async (count) => (await child.ask({ count })).bytes;
    const sizes = [await after(1000), await after(5000), await after(5000)];
    const kept = (sizes[2] - sizes[0]) / 10_000;
    return table({
      head: ['Heap in MB, warmed up', 'After 5,000 schemas', 'After 10,000', 'Bytes kept a schema', 'Result'],
      labels: 0,
      rows: [
        [...sizes.map((bytes) => figure(bytes / 1e6)), figure(kept), verdict(kept <= MOST_BYTES_A_SCHEMA)],
      ],
    });
  } finally {
    await child.stop();
  }
}

const sections = { floods, growth: () => growthTable(['Input', 'Through'], {}), formats, heap };

const flags = readFlags({
  lists: { sections: Object.keys(sections) },
  switches: { write: 'rewrite the tables of docs/performance.md' },
});

const blocks = {};
for (const name of flags.sections) {
  progress(name);
  blocks[name] = await sections[name]();
  print(`\n${blocks[name]}\n`);
}
if (flags.write) await writeBlocks({ ...blocks, ...(blocks.growth && { growth: worstTable() }) });

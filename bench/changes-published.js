// Runs `shapewright diff` on published API descriptions: each against itself, and against an earlier version.
// The folder holds them gzipped. NAME-old is the earlier of the two commits:
//   stripe.yaml  stripe/openapi         656fa9be and 79e5f5f4
//   openai.yaml  openai/openai-openapi  b8d775d and f85dbe2
//   komga.json   gotson/komga           a166f96b and cba53ed3
//   docker.yaml  moby/moby              b985e2313a
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { figure, table } from './report/table.js';

const COMMAND = fileURLToPath(new URL('../bin/shapewright.js', import.meta.url));
/** Has the command's process tell what it used, on a descriptor of its own. */
const METER = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const isEmpty = ({ lines }) => lines === 0;
const isWithinBars = ({ lines, unknown, seconds, megabytes }) =>
  lines > 0 && lines < 300 && unknown < 20 && seconds < 15 && megabytes < 500;
const RUNS = [
  ...['stripe.yaml', 'openai.yaml', 'komga.json', 'docker.yaml'].map((name) => [name, name, isEmpty]),
  ['stripe-old.yaml', 'stripe.yaml', isWithinBars],
  ['openai-old.yaml', 'openai.yaml'],
  ['komga-old.json', 'komga.json'],
];

const [source] = process.argv.slice(2).filter((arg) => arg !== '--');
if (source === undefined) {
  console.error('Usage: node bench/changes-published.js <folder>');
  process.exit(2);
}

function measure(before, after, cwd) {
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', METER, COMMAND, 'diff', before, after],
    {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  const [, report, notes, usage] = output;
  if (status !== 0 && status !== 1) throw new Error(`diff ${before} ${after} could not run:\n${notes}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  const count = (pattern) => report.match(pattern)?.length ?? 0;
  return {
    lines: count(/\n/g),
    causes: count(/^ {2}cause: /gm),
    unknown: count(/^unknown: /gm),
    notices: count(/^notice: /gm),
    seconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: (maxRSS * 1024) / 1e6,
  };
}

const folder = mkdtempSync(join(tmpdir(), 'shapewright-changes-'));
try {
  for (const name of new Set(RUNS.flatMap(([before, after]) => [before, after])))
    writeFileSync(join(folder, name), gunzipSync(readFileSync(join(source, `${name}.gz`))));
  const rows = RUNS.map(([before, after, passes]) => {
    const measured = measure(before, after, folder);
    const bar = passes === undefined ? '' : passes(measured) ? 'met' : 'missed';
    if (bar === 'missed') process.exitCode = 1;
    return [before, after, bar, ...Object.values(measured).map(figure)];
  });
  const head = ['Before', 'After', 'Bar', 'Lines', 'Causes', 'Unknown', 'Notices', 'Processor s', 'MB'];
  console.log(table({ head, rows, labels: 3 }));
} finally {
  rmSync(folder, { recursive: true });
}

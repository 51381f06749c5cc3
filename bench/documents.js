// How long a large document takes to load and to check its first value, beside stock Ajv, each in a new process.
import { generateDocument } from './documents/generate.js';
import { askOnce } from './harness/child.js';
import { readFlags } from './harness/flags.js';
import { inTurn, median } from './harness/rounds.js';
import { figure, table, times } from './report/table.js';

const { quick } = readFlags({ switches: { quick: 'One round, not five' } });
const LIBRARIES = ['shapewright', 'ajv'];
const DOCUMENTS = {
  'Draft 7': generateDocument({
    $schema: 'http://json-schema.org/draft-07/schema#',
    home: 'definitions',
    wrap: (record) => ({ ...record, additionalProperties: false }),
  }),
  '2020-12': generateDocument({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    home: '$defs',
    wrap: (record) => ({ type: 'object', allOf: [record], unevaluatedProperties: false }),
  }),
};

const rows = [];
for (const [dialect, { text, ...values }] of Object.entries(DOCUMENTS)) {
  for (const [kind, value] of Object.entries(values)) {
    const samples = { shapewright: [], ajv: [] };
    for (let round = 0; round < (quick ? 1 : 5); round++) {
      for (const library of inTurn(LIBRARIES, round)) {
        const question = { library, dialect, text, value };
        const answer = await askOnce(new URL('documents/first-check.js', import.meta.url), { question });
        if (answer.verdict !== (kind !== 'invalid'))
          throw new Error(`${library} is wrong about the ${kind} value`);
        samples[library].push(answer.milliseconds);
      }
    }
    const [ours, theirs] = LIBRARIES.map((library) => median(samples[library]));
    rows.push([
      `${dialect}, ${figure(text.length / 1000)} kB`,
      kind,
      figure(ours),
      figure(theirs),
      times(ours / theirs),
    ]);
  }
}

console.log(
  table({ head: ['Document', 'First value', 'Shapewright, ms', 'Ajv, ms', 'Time, to Ajv'], rows, labels: 2 }),
);

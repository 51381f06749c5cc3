// A million mistakes in one value: finding the first hundred should cost little beside reading the text.
import assert from 'node:assert/strict';
import { defineSchema, field, findIssues, safeParse } from 'shapewright';
import { answerWith } from '../harness/answer.js';
import { bestMilliseconds } from './probes.js';

const million = (make) => Array.from({ length: 1e6 }, (_, index) => make(index)).join(',');
const wideObject = () => `{${million((index) => `"key${index}":"x"`)}}`;

const floods = {
  'Bad items': [field.array('integer'), () => `[${million(() => '"x"')}]`],
  'Unknown keys': [defineSchema().strict(), wideObject],
  'Bad record entries': [field.record(field.integer()), wideObject],
};

answerWith(() =>
  Object.entries(floods).map(([title, [schema, write]]) => {
    const text = write();
    const value = JSON.parse(text);
    const time = (call) => (globalThis.gc(), bestMilliseconds(call, 3));
    return {
      title,
      reading: time(() => JSON.parse(text)),
      listing: Array.isArray(value) ? undefined : time(() => Object.keys(value)),
      finding: time(() => assert.equal(findIssues(value, schema).length, 100)),
      parsing: time(() => assert.equal(safeParse(value, schema).issues.length, 100)),
    };
  }),
);

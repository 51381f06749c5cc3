import { answerWith } from '../harness/answer.js';

/** Each gives a function that loads a document and checks one value. Importing the library is not timed. */
const LOADERS = {
  async shapewright() {
    const { findIssues, fromJSONSchema } = await import('shapewright');
    return (document, value) => findIssues(value, fromJSONSchema(document)).length === 0;
  },
  async ajv(dialect) {
    const { default: Ajv } = await import(dialect === '2020-12' ? 'ajv/dist/2020.js' : 'ajv');
    return (document, value) => new Ajv().compile(document)(value);
  },
};

answerWith(async ({ library, dialect, text, value }) => {
  const check = await LOADERS[library](dialect);
  const document = JSON.parse(text);
  const start = performance.now();
  const verdict = check(document, value);
  return { milliseconds: performance.now() - start, verdict };
});

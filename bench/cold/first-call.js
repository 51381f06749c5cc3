// Times an import, one definition and one validation, in a process that has done nothing else.
import { answerWith } from '../harness/answer.js';

answerWith(async ({ library, value }) => {
  const start = performance.now();
  const { guard, signup } = await import(`../libraries/${library}.js`);
  const isValid = guard(signup())(value);
  const milliseconds = performance.now() - start;
  if (isValid !== true) throw new Error(`${library} refused a valid value`);
  return { milliseconds };
});

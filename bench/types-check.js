// Fails when our types cost the compiler more than their budget, which is a multiple of Zod's in the same run,
// or when the declaration of a nested schema is too large.
import { figure, table, times } from './report/table.js';
import { countInstantiations, measureDeclarations, typeCases } from './types/count.js';

/** The most characters for a schema that is eight levels deep. At twelve it only has to emit. */
const DECLARATION_BUDGET = 20_000;

function result(isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? 'met' : 'MISSED';
}

const [ours, zod] = ['shapewright', 'zod'].map(countInstantiations);
console.log(
  table({
    head: ['Type instantiations', 'Shapewright', 'Zod', 'Ratio', 'Budget', 'Result'],
    rows: Object.entries(typeCases).map(([name, { title, budget }]) => [
      title,
      figure(ours[name]),
      figure(zod[name]),
      times(ours[name] / zod[name]),
      `${budget}×`,
      result(ours[name] <= zod[name] * budget),
    ]),
  }),
);

const [eight, twelve] = [8, 12].map(measureDeclarations);
console.log(
  `\n${table({
    head: ['Characters of a declaration', '12 levels', '8 levels', 'Budget', 'Result'],
    rows: Object.keys(eight).map((name) => [
      name,
      figure(twelve[name]),
      figure(eight[name]),
      figure(DECLARATION_BUDGET),
      result(eight[name] < DECLARATION_BUDGET),
    ]),
  })}`,
);

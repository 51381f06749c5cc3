// Fails when our types cost the compiler more than their budget, which is a multiple of Zod's in the same run.
import { figure, table, times } from './report/table.js';
import { countInstantiations, typeCases } from './types/count.js';

const [ours, zod] = ['shapewright', 'zod'].map(countInstantiations);
const isWithin = (name) => ours[name] <= zod[name] * typeCases[name].budget;

console.log(
  table({
    head: ['Type instantiations', 'Shapewright', 'Zod', 'Ratio', 'Budget', 'Result'],
    rows: Object.entries(typeCases).map(([name, { title, budget }]) => [
      title,
      figure(ours[name]),
      figure(zod[name]),
      times(ours[name] / zod[name]),
      `${budget}×`,
      isWithin(name) ? 'met' : 'MISSED',
    ]),
  }),
);
if (!Object.keys(typeCases).every(isWithin)) process.exitCode = 1;

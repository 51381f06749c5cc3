// What many routes of createApi cost the compiler. It fails on a missed bar.
import { countRouteInstantiations, routeBudget } from './express/route-types.js';
import { print } from './harness/progress.js';
import { figure, times } from './report/table.js';

const { title, before, most } = routeBudget;
const count = countRouteInstantiations();
const isMet = count / before <= most;
print(
  `${title}, ${figure(count)} instantiations over ${figure(before)} at 5777f87: ${times(count / before)}, and at most ${most}× is allowed. ${isMet ? 'Met' : 'MISSED'}.`,
);
if (!isMet) process.exitCode = 1;

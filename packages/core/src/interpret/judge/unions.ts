import { issueTemplate } from '../../issues/issue.js';
import { wrongTypeFor, type Constraints, type Union } from '../../model/constraints.js';
import { closestMember } from '../../model/unions/closest.js';
import { eitherValue } from '../../model/unions/outline.js';
import type { Plan } from '../../model/unions/plan.js';
import { hasType, typeName } from '../../values/json.js';
import { isObject, readKey } from '../../values/objects.js';
import type { Test, Tests } from './tests.js';

/** Says why a value fits none of the members: by the closest one, or else as plainly as it can be said. */
function misfitTest(union: Union, members: readonly number[], tests: Tests): Test {
  if (!tests.explains) return () => false;
  const { values, types } = eitherValue(members.map((member) => union.outlines[member] ?? {}));
  const refuse = tests.refusal(
    values ? issueTemplate('enum', { allowed: values }) : issueTemplate(union.keyword, {}),
  );
  const refuseType = tests.refusal(wrongTypeFor(union));
  return (value, call) => {
    const closest = union.members[closestMember(union.outlines, members, value)];
    if (closest) return tests.also(closest)(value, call);
    return values || !types || hasType(value, types) ? refuse(call) : refuseType(call);
  };
}

function trialTest(union: Union, members: readonly number[], tests: Tests): Test {
  const probes = members.map((member) => tests.probe(union.members[member] as Constraints));
  const enough = union.keyword === 'oneOf' ? 2 : 1;
  const refuseMany = tests.refusal(issueTemplate('oneOf', { ambiguous: true }));
  const misfit = misfitTest(union, members, tests);
  return (value, call) => {
    let fitting = 0;
    for (const probe of probes) if (probe(value, call) && ++fitting === enough) break;
    return fitting === 1 || (fitting === 0 ? misfit(value, call) : refuseMany(call));
  };
}

/** Follows the plan, and so runs only the members that the value can fit. */
export function unionTest(union: Union, tests: Tests, plan: Plan = union.plan): Test {
  if (plan.by === 'member') return tests.also(union.members[plan.member] as Constraints);
  if (plan.by === 'trial') return trialTest(union, plan.members, tests);

  const refuseType = tests.refusal(wrongTypeFor(union));
  const cases = new Map<unknown, Test>();
  for (const { labels, plan: next } of plan.cases) {
    const test = unionTest(union, tests, next);
    for (const label of labels) cases.set(label, test);
  }
  if (plan.by === 'type') {
    return (value, call) => cases.get(typeName(value))?.(value, call) ?? refuseType(call);
  }
  const refuseAbsent = tests.refusal(issueTemplate('required', {}));
  const refuseTag = tests.refusal(
    issueTemplate('enum', { allowed: plan.cases.flatMap(({ labels }) => labels) }),
  );
  return (value, call) => {
    if (!isObject(value)) return refuseType(call);
    const tag = readKey(value, plan.key);
    return cases.get(tag)?.(value, call) ?? (tag === undefined ? refuseAbsent : refuseTag)(call, plan.key);
  };
}

import { hasType, type JsonPrimitive, type JsonType } from '../../values/json.js';
import { isObject, readKey } from '../../values/objects.js';
import { outlineTest, type Outline } from './outline.js';

interface Case<Label> {
  readonly labels: readonly Label[];
  readonly plan: Plan;
}

/** How to get from a value to the members of a union that it can fit, which are given by their index. */
export type Plan =
  | { readonly by: 'member'; readonly member: number }
  | { readonly by: 'type'; readonly cases: readonly Case<JsonType>[] }
  | { readonly by: 'tag'; readonly key: string; readonly cases: readonly Case<JsonPrimitive>[] }
  | { readonly by: 'trial'; readonly members: readonly number[] };

export interface UnionPlan {
  readonly plan: Plan;
  readonly outlines: readonly Outline[];
}

interface Group<Label> {
  readonly labels: Label[];
  readonly members: number[];
}

/** Splits members into groups that share no label. Gives none when a member has no labels to go by. */
function split<Label>(
  members: readonly number[],
  labelsOf: (member: number) => readonly Label[] | undefined,
): Group<Label>[] {
  const groups = new Set<Group<Label>>();
  const byLabel = new Map<Label, Group<Label>>();
  for (const member of members) {
    const labels = labelsOf(member);
    if (!labels?.length) return [];
    const met = [...new Set(labels.flatMap((label) => byLabel.get(label) ?? []))];
    const group = {
      labels: [...new Set([...met.flatMap((other) => other.labels), ...labels])],
      members: [...met.flatMap((other) => other.members), member].sort((a, b) => a - b),
    };
    for (const other of met) groups.delete(other);
    for (const label of group.labels) byLabel.set(label, group);
    groups.add(group);
  }
  return [...groups];
}

function planMembers(members: readonly number[], outlines: readonly Outline[]): Plan {
  const [first = 0] = members;
  if (members.length === 1) return { by: 'member', member: first };
  const toCases = <Label>(groups: Group<Label>[]): Case<Label>[] =>
    groups.map((group) => ({ labels: group.labels, plan: planMembers(group.members, outlines) }));

  const typesOf = (member: number): JsonType[] | undefined =>
    outlines[member]?.types?.map((type) => (type === 'integer' ? 'number' : type));
  const byType = split(members, typesOf);
  if (byType.length > 1) return { by: 'type', cases: toCases(byType) };

  let best: { key: string; groups: Group<JsonPrimitive>[] } | undefined;
  if (byType[0]?.labels.join() === 'object') {
    for (const { key } of outlines[first]?.fields ?? []) {
      const groups = split(
        members,
        (m) => outlines[m]?.fields?.find((f) => f.key === key && f.required)?.values,
      );
      if (groups.length > (best?.groups.length ?? 1)) best = { key, groups };
    }
  }
  return best ? { by: 'tag', key: best.key, cases: toCases(best.groups) } : { by: 'trial', members };
}

/** Members are told apart by type, then by a required key with fixed values; the rest are tried in turn. */
export function planUnion(outlines: readonly Outline[]): UnionPlan {
  return { plan: planMembers([...outlines.keys()], outlines), outlines };
}

/** The members that `value` may fit. It cannot fit any other. */
export function candidatesFor(plan: Plan, value: unknown): readonly number[] {
  if (plan.by === 'member') return [plan.member];
  if (plan.by === 'trial') return plan.members;
  const tag = plan.by === 'tag' && isObject(value) ? readKey(value, plan.key) : undefined;
  const found =
    plan.by === 'type'
      ? plan.cases.find(({ labels }) => hasType(value, labels))
      : plan.cases.find(({ labels }) => labels.includes(tag as JsonPrimitive));
  return found ? candidatesFor(found.plan, value) : [];
}

/** A function that gives the one member which the plan and the outlines leave for a value, or -1 for none or several. */
export function memberFinder({ plan, outlines }: UnionPlan): (value: unknown) => number {
  const tests = outlines.map(outlineTest);
  return (value) => {
    const candidates = plan.by === 'trial' ? plan.members : candidatesFor(plan, value);
    if (candidates.length === 1) return candidates[0] as number;
    let only = -1;
    // Each stage of the interpreter asks this of each value, and on Node 20 an iterator is the slower loop.
    for (let index = 0; index < candidates.length; index++) {
      const member = candidates[index] as number;
      if (!(tests[member] as (value: unknown) => boolean)(value)) continue;
      if (only >= 0) return -1;
      only = member;
    }
    return only;
  };
}

/** Whether any members have to be tried in turn. */
export function hasTrial(plan: Plan): boolean {
  return plan.by === 'trial' || ('cases' in plan && plan.cases.some((each) => hasTrial(each.plan)));
}

import { hasTrial } from './unions/plan.js';
import { isContainer } from '../values/objects.js';
import { listsKeys, nestedIn, type Constraints } from './constraints.js';

const recursive = new WeakMap<Constraints, boolean>();

/** Whether a cycle of references can be reached from `schema`. */
export function isRecursive(schema: Constraints): boolean {
  const known = recursive.get(schema);
  if (known !== undefined) return known;
  // To meet the schema again before its answer is known is to have found a cycle.
  recursive.set(schema, true);
  const found = nestedIn(schema).some(isRecursive);
  recursive.set(schema, found);
  return found;
}

/** Whether more than one part of `schema` may descend into the same value. */
function overlaps(schema: Constraints): boolean {
  const { union, members, elements } = schema;
  if (union && (hasTrial(union.plan) || members || elements)) return true;
  return Boolean(
    schema.allOf ?? schema.not ?? schema.if ?? schema.contains ?? members?.byPattern ?? members?.schemaWith,
  );
}

const counts = new WeakMap<Constraints, number>();

/** At most how many schemas are put to one part of a value, recursion aside. It doubles where members share members. */
export function repeatsOf(schema: Constraints): number {
  const known = counts.get(schema);
  if (known !== undefined) return known;
  counts.set(schema, 1);
  const combine = overlaps(schema) ? (a: number, b: number): number => a + b : Math.max;
  const count = nestedIn(schema).reduce((all, part) => combine(all, repeatsOf(part)), 1);
  counts.set(schema, count);
  return count;
}

/** So many are worth the cost of remembering verdicts. */
export const MANY_REPEATS = 1024;

/** What running a schema takes, beyond its validator. */
export interface Needs {
  /** It could check a part twice at each level of a recursion, or of the schema, so it has to remember verdicts. */
  readonly memory: boolean;
  /** Members share their members so much that, written out, the schema would be far larger. */
  readonly repeats: boolean;
  readonly recursion: boolean;
  readonly listsKeys: boolean;
  readonly subschemas: readonly Constraints[];
}

export function needsOf(root: Constraints): Needs {
  const reached = new Set([root]);
  for (const schema of reached) for (const part of nestedIn(schema)) reached.add(part);
  const all = [...reached];
  const repeats = repeatsOf(root) > MANY_REPEATS + all.length;
  return {
    repeats,
    memory: repeats || all.some((schema) => overlaps(schema) && isRecursive(schema)),
    subschemas: all,
    recursion: isRecursive(root),
    listsKeys: all.some((schema) => schema.members !== undefined && listsKeys(schema.members)),
  };
}

/** Whether the check descends as far as the value does, and so has to count levels. */
export function isUnbounded({ recursion, subschemas }: Needs): boolean {
  return (
    recursion || subschemas.some((schema) => schema.uniqueItems ?? schema.values?.list.some(isContainer))
  );
}

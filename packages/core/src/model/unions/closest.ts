import { hasType, type JsonPrimitive } from '../../values/json.js';
import { isObject, readKey } from '../../values/objects.js';
import type { FieldOutline, ValueOutline, Outline } from './outline.js';

function hasTypeOf(outline: ValueOutline, value: unknown): boolean {
  return outline.types === undefined || hasType(value, outline.types);
}

// A fixed value, right or wrong, says the most of what was meant; then a key's type; then its mere presence.
function scoreField(field: FieldOutline, value: unknown): number {
  if (value === undefined) return field.required ? -1 : 0;
  if (field.values?.includes(value as JsonPrimitive)) return 6;
  if (field.values?.length === 1) return -6;
  return hasTypeOf(field, value) ? 3 : 2;
}

/**
 * The member that a value which fits none was most likely meant for, or -1 when none stands out.
 * It looks one level down and no further, so choosing is cheap.
 */
export function closestMember(
  outlines: readonly Outline[],
  members: readonly number[],
  value: unknown,
): number {
  const typed = members.filter((member) => hasTypeOf(outlines[member] ?? {}, value));
  if (typed.length === 1) return typed[0] ?? -1;
  if (!isObject(value)) return -1;

  let [best, bestScore] = [-1, -Infinity];
  for (const member of typed) {
    const scores = (outlines[member]?.fields ?? []).map((field) =>
      scoreField(field, readKey(value, field.key)),
    );
    if (!scores.some((score) => score > 0)) continue;
    const score = scores.reduce((sum, each) => sum + each);
    if (score >= bestScore) [best, bestScore] = [score === bestScore ? -1 : member, score];
  }
  return best;
}

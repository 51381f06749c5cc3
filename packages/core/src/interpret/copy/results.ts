import type { Call } from '../../call/call.js';
import { hasDuplicates } from '../../call/equality.js';
import type { Note } from '../../call/notes.js';
import { waitFor } from '../../call/pending.js';
import { issueTemplate, type Messages } from '../../issues/issue.js';
import { isThenable, refusePromise } from '../../issues/verdicts.js';
import type { ArrayNode, Node, ObjectNode } from '../../model/node.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { clone } from '../../values/clone.js';
import { countKeys, writeKey, type Entries } from '../../values/objects.js';

/** Gives the result for a valid value, or a `Pending` for it. */
export type Copy = (value: unknown, call: Call, note: Note) => unknown;

export type Copier = (node: Node, messages?: Messages) => Copy;

// The last touches to a copy, for both back ends.

export function keepsUnknownKeys({ rest, unknownKeys }: ObjectNode, byOption: boolean): boolean {
  return rest === undefined && (unknownKeys ? unknownKeys === 'keep' : byOption);
}

export function copyUnknownKeys(
  copy: Entries,
  value: Entries,
  declared: ReadonlySet<string>,
  room: number,
): void {
  for (const key of Object.keys(value)) {
    if (declared.has(key) || key === '__proto__' || value[key] === undefined) continue;
    writeKey(copy, key, clone(value[key], room));
  }
}

// Stripping and defaults can break these two limits in a copy, which would then not fit the output document.

export function recheckCount(copy: Entries, { limits }: ObjectNode, call: Call, messages?: Messages): void {
  const count = countKeys(copy, Object.keys(copy), Infinity);
  const { minProperties = 0, maxProperties = Infinity } = limits;
  if (count < minProperties)
    call.fail(issueTemplate('minProperties', { limit: minProperties }, messages), []);
  if (count > maxProperties)
    call.fail(issueTemplate('maxProperties', { limit: maxProperties }, messages), []);
}

/** The output document asks for unique items only where no transform can make them equal. */
export function staysUnique(node: ArrayNode): boolean {
  return node.uniqueItems === true && !hasTrait(node, Trait.transform);
}

export function recheckUnique(copy: unknown[], call: Call, messages?: Messages): void {
  if (hasDuplicates(copy, call, Infinity)) call.fail(issueTemplate('uniqueItems', {}, messages), []);
}

/** What a transform returned, or the wait for it. */
export function settle(result: unknown, call: Call): unknown {
  if (!isThenable(result)) return result;
  if (call.waits) return waitFor(result);
  return refusePromise(result, 'A transform', 'Declare it as an async function, and call parseAsync.');
}

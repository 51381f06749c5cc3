import type { Call } from '../../call/call.js';
import { hasDuplicates } from '../../call/equality.js';
import type { Note } from '../../call/notes.js';
import { after, waitFor } from '../../call/pending.js';
import { issueTemplate, type IssueTemplate, type Messages } from '../../issues/issue.js';
import { Refusal } from '../../issues/refusal.js';
import { isThenable, refusePromise } from '../../issues/verdicts.js';
import type { ArrayNode, Node, ObjectNode } from '../../model/node.js';
import { defaultOf, isPresent, lengthLimits, parserOfAbsent } from '../../model/presence.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { clone } from '../../values/clone.js';
import { countKeys, isPlainObject, readKey, writeKey, type Entries } from '../../values/objects.js';
import { fitsOpenly, judgePart } from '../judge/judge.js';
import { shallowCopy } from '../parts.js';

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

// Stripping, defaults and absent items can break these limits in a copy, though the input kept them.

function fail(call: Call, template: IssueTemplate, ...keys: number[]): void {
  call.failures.push({ template, path: [...call.path, ...keys] });
}

export function recheckCount(copy: Entries, { limits }: ObjectNode, call: Call, messages?: Messages): void {
  const count = countKeys(copy, Object.keys(copy), Infinity);
  const { minProperties = 0, maxProperties = Infinity } = limits;
  if (count < minProperties) fail(call, issueTemplate('minProperties', { limit: minProperties }, messages));
  if (count > maxProperties) fail(call, issueTemplate('maxProperties', { limit: maxProperties }, messages));
}

/** The output document asks for unique items only where no transform can make them equal. */
export function staysUnique(node: ArrayNode): boolean {
  return node.uniqueItems === true && !hasTrait(node, Trait.transform);
}

export function recheckUnique(copy: unknown[], call: Call, messages?: Messages): void {
  if (hasDuplicates(copy, call, Infinity)) fail(call, issueTemplate('uniqueItems', {}, messages));
}

/** The list without its absent items. A tuple's position cannot be left out before one that is there. */
export function withoutAbsentItems(
  copy: unknown[],
  node: ArrayNode,
  call: Call,
  messages?: Messages,
): unknown[] {
  const end = copy.findLastIndex((item) => item !== undefined) + 1;
  const items = copy
    .slice(0, end)
    .filter((item, index) => item !== undefined || index < node.positions.length);
  const hole = items.findIndex(
    (item, index) => item === undefined && !isPresent(node.positions[index] as Node, 'output'),
  );
  const { minItems = 0 } = lengthLimits(node, 'output');
  if (hole >= 0) fail(call, issueTemplate('required', {}), hole);
  else if (items.length < minItems) fail(call, issueTemplate('minItems', { limit: minItems }, messages));
  return items;
}

/** The input with the defaults that its copy has. Unlike the copy, it has lost no key. */
function withDefaults(input: unknown, copy: unknown): unknown {
  if (Array.isArray(input) && Array.isArray(copy) && copy.length >= input.length)
    return copy.map((item, index) => withDefaults(input[index], item));
  if (!isPlainObject(input) || !isPlainObject(copy)) return input ?? copy;
  const entries = Object.keys(copy).map((key) => [key, withDefaults(readKey(input, key), copy[key])]);
  return { ...input, ...Object.fromEntries(entries) };
}

export function mayBreakConditions(node: ObjectNode): boolean {
  return node.conditions !== undefined && hasTrait(node, Trait.defaults | Trait.parser);
}

/** Holds the defaults to the object's conditions, so that leaving a key out is no way round one. */
export function recheckConditions(copy: Entries, input: Entries, node: ObjectNode, call: Call): void {
  const filled = shallowCopy(node, input);
  for (const { key, node: field } of node.fields) {
    const given = readKey(input, key);
    // A condition speaks of a value before its transform, and a recursion has its conditions at each level.
    if (!hasTrait(field, Trait.transform | Trait.lazy) || (given === undefined && parserOfAbsent(field)))
      writeKey(filled, key, withDefaults(given, readKey(copy, key)));
    else if (given === undefined && defaultOf(field)?.isFactory === false) {
      writeKey(filled, key, call.host.defaultFor(field, call));
      call.note = undefined;
    }
  }
  for (const condition of node.conditions ?? []) {
    const branch = fitsOpenly(condition.if, filled, call) ? condition.then : condition.else;
    if (branch) judgePart(branch, filled, call);
  }
}

/** The result of a transform or a parser, or the wait for it. A `Refusal` becomes failures of the call. */
export function settle(result: unknown, call: Call): unknown {
  if (result instanceof Refusal) return call.refuse(result);
  if (!isThenable(result)) return result;
  if (call.waits)
    return after(waitFor(result), (late) => (late instanceof Refusal ? call.refuse(late) : late));
  return refusePromise(result, 'A transform', 'Declare it as an async function, and call parseAsync.');
}

import type { Call } from '../../call/call.js';
import type { PartNotes } from '../../call/notes.js';
import { isFile } from '../../model/guards.js';
import type { ArrayNode, IntersectionNode, Node, ObjectNode } from '../../model/node.js';
import { Placeholder } from '../../model/placeholder.js';
import type { Entries } from '../../values/objects.js';
import { memoized, variantOf } from '../branching.js';
import { leftOpen } from '../left-open.js';
import { changePart, Parts, shallowCopy } from '../parts.js';
import { converter } from './convert.js';
import type { PrepareMode, Prepare, Preparers } from './mode.js';

/** One item in this many is judged, until one fails. */
export const WATCH_EVERY = 32;

/**
 * The count of misfits among a container's items, after one more. The check will stop at its last issue,
 * so what lies beyond that need not be prepared.
 */
export function countMisfit(misfits: number, item: Node, value: unknown, call: Call): number {
  return value === undefined || call.fits(item, value) ? misfits : misfits + 1;
}

export function modeOfParts(node: ArrayNode | ObjectNode, mode: PrepareMode, isWrapped = false): PrepareMode {
  return { ...mode, isField: node.kind === 'object', isWrapped };
}

function partsPreparer(
  node: ArrayNode | ObjectNode,
  mode: PrepareMode,
  preparers: Preparers,
): Prepare | undefined {
  const parts = new Parts(node, (part) => {
    const prepare = preparers.slot(part, mode);
    return prepare && { prepare };
  });
  if (parts.isEmpty) return undefined;
  const most = node.kind === 'array' ? (node.limits.maxItems ?? Infinity) : Infinity;
  return (value, call) => {
    if (!parts.areIn(value) || (most < Infinity && (value.length as number) > most)) return value;
    if (call.room <= 0) call.tooDeep(value);
    let copy: Entries | undefined;
    let notes: PartNotes | undefined;
    let seen = 0;
    let misfits = 0;
    parts.walk(value, call, (step, before, key) => {
      const after = step.prepare(before, call);
      if (!Object.is(before, after)) changePart((copy ??= shallowCopy(node, value)), key, after);
      if (call.note) (notes ??= new Map()).set(key, call.takeNote());
      if (step !== parts.rest || (++seen % WATCH_EVERY > 0 && misfits === 0)) return false;
      misfits = countMisfit(misfits, node.rest as Node, after, call);
      return misfits > call.settings.maxIssues;
    });
    call.note = notes;
    return copy ?? value;
  };
}

/** Whether a value that is no array stands for an array of itself. */
function isLone(value: unknown, { conversion }: PrepareMode, call: Call): boolean {
  if (typeof value !== 'string') {
    if (conversion === 'text') return isFile(value);
    // An earlier member of an intersection may have left a placeholder, which stands for the whole.
    return value !== null && value !== undefined && !Array.isArray(value) && !(value instanceof Placeholder);
  }
  // To `repair`, JSON text is no item: it is read, or it is a broken array.
  return call.repairs === undefined || !(conversion === 'text' ? /^\s*[[{]/ : /^\s*\[/).test(value);
}

export function containerPreparer(
  node: ArrayNode | ObjectNode,
  mode: PrepareMode,
  preparers: Preparers,
): Prepare | undefined {
  const convert = converter(node, mode);
  const inside = partsPreparer(node, modeOfParts(node, mode), preparers);
  if (convert === undefined) return inside;
  const wraps = node.kind === 'array' && !mode.isWrapped;
  const insideWrapped = wraps ? partsPreparer(node, modeOfParts(node, mode, true), preparers) : undefined;
  return (given, call) => {
    const value = convert(given, call);
    if (!wraps || !isLone(value, mode, call)) return inside ? inside(value, call) : value;
    const wrapped = call.changed(value, [value]);
    return insideWrapped ? insideWrapped(wrapped, call) : wrapped;
  };
}

/** Each member prepares what the one before has made. */
export function intersectionPreparer(
  node: IntersectionNode,
  mode: PrepareMode,
  preparers: Preparers,
): Prepare {
  const steps = node.members.map((member) => preparers.value(member, mode));
  const prepareAll: Prepare = (given, call) => {
    let value = given;
    let notes: PartNotes | undefined;
    steps.forEach((step, member) => {
      const before = value;
      value = step ? step(before, call) : before;
      // An earlier member's choices were made for another value.
      if (!Object.is(before, value)) notes = undefined;
      if (call.note) (notes ??= new Map()).set(member, call.takeNote());
    });
    call.note = notes;
    return value;
  };
  const step: Prepare = memoized(node, (value, call) => {
    const prepared = call.branch(() => leftOpen(call, () => prepareAll(value, call)));
    // The next member of an outer intersection brings the result back, and it is not to be prepared again.
    if (!Object.is(prepared, value)) call.once(step, prepared, () => prepared, variantOf(node, call));
    return prepared;
  });
  return step;
}

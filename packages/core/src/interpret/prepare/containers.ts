import type { Call } from '../../call/call.js';
import type { PartNotes } from '../../call/notes.js';
import { isFile } from '../../model/guards.js';
import type { ArrayNode, IntersectionNode, Node, ObjectNode } from '../../model/node.js';
import type { Entries } from '../../values/objects.js';
import { leftOpen } from '../left-open.js';
import { changePart, Parts, shallowCopy } from '../parts.js';
import { Visits } from '../visits.js';
import { converter } from './convert.js';
import type { Place, Prepare, Preparers } from './place.js';

/** One item in this many is judged, until one fails. */
export const WATCH_EVERY = 32;

/**
 * The count of misfits among a container's items, after one more. The check will stop at its last issue,
 * so what lies beyond that need not be prepared.
 */
export function countMisfit(misfits: number, item: Node, value: unknown, call: Call): number {
  return value === undefined || call.fits(item, value) ? misfits : misfits + 1;
}

export function placeOfParts(node: ArrayNode | ObjectNode, place: Place, isWrapped = false): Place {
  return { ...place, isField: node.kind === 'object', isWrapped };
}

function partsPreparer(
  node: ArrayNode | ObjectNode,
  place: Place,
  preparers: Preparers,
): Prepare | undefined {
  const parts = new Parts(node, (part) => {
    const prepare = preparers.slot(part, place);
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
function isLone(value: unknown, { conversion }: Place, call: Call): boolean {
  if (typeof value !== 'string') {
    return conversion === 'text'
      ? isFile(value)
      : value !== null && value !== undefined && !Array.isArray(value);
  }
  // To `repair`, JSON text is no item: it is read, or it is a broken array.
  return call.repairs === undefined || !(conversion === 'text' ? /^\s*[[{]/ : /^\s*\[/).test(value);
}

export function containerPreparer(
  node: ArrayNode | ObjectNode,
  place: Place,
  preparers: Preparers,
): Prepare | undefined {
  const convert = converter(node, place);
  const inside = partsPreparer(node, placeOfParts(node, place), preparers);
  if (convert === undefined) return inside;
  const wraps = node.kind === 'array' && !place.isWrapped;
  const insideWrapped = wraps ? partsPreparer(node, placeOfParts(node, place, true), preparers) : undefined;
  return (given, call) => {
    const value = convert(given, call);
    if (!wraps || !isLone(value, place, call)) return inside ? inside(value, call) : value;
    const wrapped = call.changed(value, [value]);
    return insideWrapped ? insideWrapped(wrapped, call) : wrapped;
  };
}

/** Each member prepares what the one before has made. */
export function intersectionPreparer(node: IntersectionNode, place: Place, preparers: Preparers): Prepare {
  const steps = node.members.map((member) => preparers.value(member, place));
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
  const visits = Visits.of(node);
  return (value, call) => {
    const visit = visits?.find(value, call);
    if (visit) {
      call.note = visit.note;
      return value;
    }
    const prepared = leftOpen(call, () => prepareAll(value, call));
    // The result is what the next member of an outer intersection brings back.
    visits?.add(prepared, prepared, call);
    return prepared;
  };
}

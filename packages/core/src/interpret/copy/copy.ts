import type { Call } from '../../call/call.js';
import { Copied, noteAt } from '../../call/notes.js';
import { after, andThen } from '../../call/pending.js';
import type { Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import { isKeptAsItIs } from '../../model/node-plan.js';
import type { ArrayNode, FallbackNode, Node, ObjectNode, TransformNode } from '../../model/node.js';
import { outputNode } from '../../model/output-node.js';
import { placeholderFor } from '../../model/placeholder.js';
import { defaultOf, dropsAbsentItems, fillsAbsent, isPresent, parserOfAbsent } from '../../model/presence.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { clone, fresh } from '../../values/clone.js';
import { toDate } from '../../values/dates.js';
import { remember } from '../../values/memo.js';
import { isInheritedKey, writeKey, type Entries } from '../../values/objects.js';
import { variantOf } from '../branching.js';
import { parserStepsOf, stepsOf } from '../combined.js';
import { judgePart } from '../judge/judge.js';
import { Parts } from '../parts.js';
import {
  copyUnknownKeys,
  keepsUnknownKeys,
  mayBreakConditions,
  recheckConditions,
  recheckCount,
  recheckUnique,
  settle,
  staysUnique,
  withoutAbsentItems,
  type Copy,
} from './results.js';

const keep: Copy = (value) => value;

/** For fields whose copy can neither wait nor fail, and so needs no path, unless the memo is in use. */
function fieldsCopier({ fields }: ObjectNode): Copy {
  const steps = fields.map(({ key, node }) => ({ key, copy: slotCopier(node) }));
  return (value, call, note) => {
    const result: Entries = {};
    call.room--;
    for (const { key, copy } of steps) {
      const part = (value as Entries)[key];
      const made = copy === keep ? part : copy(part, call, note && noteAt(note, key));
      if (made !== undefined) result[key] = made;
    }
    call.room++;
    return result;
  };
}

function objectCopier(node: ObjectNode, messages: Messages | undefined): Copy {
  const parts = new Parts(node, (part) => ({ copy: slotCopier(part), isPresent: isPresent(part, 'output') }));
  const declared = new Set(node.fields.map(({ key }) => key));
  const isCounted = Object.keys(node.limits).length > 0;
  const hasConditions = mayBreakConditions(node);
  const isPlain = !(node.rest ?? hasTrait(node, Trait.recheck)) && ![...declared].some(isInheritedKey);
  const copyFields = isPlain ? fieldsCopier(node) : undefined;
  const keepsKeys = (call: Call): boolean => keepsUnknownKeys(node, call.settings.unknownKeys === 'keep');
  const copyParts: Copy = (value, call, note) => {
    const copy: Entries = {};
    const mark = call.failures.length;
    const walked = parts.walk(value as Entries, call, (step, part, key) => {
      const isField = step !== parts.rest;
      if (!isField && call.hasEnough(mark)) return true;
      if (!isField && key === '__proto__') return undefined;
      const result = step.copy(part, call, note && noteAt(note, key));
      const isKept = isField && step.isPresent;
      return andThen(result, call, put, copy, key, isKept);
    });
    return andThen(walked, call, () => {
      if (keepsKeys(call)) copyUnknownKeys(copy, value as Entries, declared, call.room - 1);
      if (call.failures.length > mark) return copy;
      if (isCounted) recheckCount(copy, node, call, messages);
      if (hasConditions) recheckConditions(copy, value as Entries, node, call);
      return copy;
    });
  };
  if (copyFields === undefined) return copyParts;
  return (value, call, note) =>
    (keepsKeys(call) || call.isBranching ? copyParts : copyFields)(value, call, note);
}

/** A key that the type promises is there even when a transform gave it no value. */
function put(result: unknown, _: Call, copy: Entries, key: string | number, isPromised: boolean): void {
  if (result !== undefined || isPromised) writeKey(copy, key, result);
}

function arrayCopier(node: ArrayNode, messages: Messages | undefined): Copy {
  const dropsItems = dropsAbsentItems(node);
  if (node.positions.length === 0 && node.rest && slotCopier(node.rest) === keep && !dropsItems) {
    return (value) => [...(value as unknown[])];
  }
  const parts = new Parts(node, (part) => ({
    copy: slotCopier(part),
    isFilled: fillsAbsent(part),
  }));
  const isUnique = staysUnique(node);
  return (value, call, note) => {
    const copy: unknown[] = [];
    const mark = call.failures.length;
    const add = (result: unknown): void => void copy.push(result);
    const walked = parts.walk(value as Entries, call, (step, item, index) => {
      if ((index as number) >= (value as unknown[]).length && !step.isFilled) return true;
      if (step === parts.rest && call.hasEnough(mark)) return true;
      return andThen(step.copy(item, call, note && noteAt(note, index)), call, add);
    });
    return andThen(walked, call, () => {
      if (call.failures.length > mark) return copy;
      const items = dropsItems ? withoutAbsentItems(copy, node, call, messages) : copy;
      if (isUnique) recheckUnique(items, call, messages);
      return items;
    });
  };
}

function transformCopier(node: TransformNode, messages: Messages | undefined): Copy {
  const { inner, transform, output } = node;
  const step = copier(inner, messages);
  const run: Copy = (value, call, note) => {
    const mark = call.failures.length;
    return after(step(value, call, note), (copy) => {
      if (call.failures.length > mark) return undefined;
      // A parser has left an absent value absent.
      if (value === undefined && copy === undefined && parserOfAbsent(inner)) return undefined;
      return after(settle(transform(call.reveal(copy)), call), (result) =>
        output && call.failures.length === mark ? call.host.parseBy(output, result, call) : result,
      );
    });
  };
  // A recursive output schema may lead back to the parts that the inner schema has been through.
  const branches = output !== undefined && hasTrait(output, Trait.lazy);
  return (value, call, note) => {
    const once = (): unknown =>
      call.once(node, value, run.bind(undefined, value, call, note), variantOf(node, call));
    return branches ? call.branch(once) : call.isBranching ? once() : run(value, call, note);
  };
}

/** Most failures were replaced before the check. These are the ones that only the copy shows. */
function fallbackCopier(node: FallbackNode, messages: Messages | undefined): Copy {
  const [step, placeholder] = [copier(node.inner, messages), placeholderFor(node)];
  const fallBack = (call: Call): unknown => {
    const value = fresh(node.value);
    if (value === undefined && !isPresent(node, 'output')) return value;
    if (!placeholder) return step(value, call, undefined);
    judgePart(outputNode(node.inner), value, call);
    return value;
  };
  return (value, call, note) => {
    if (placeholder && value === placeholder) return fallBack(call);
    const mark = call.failures.length;
    return after(step(value, call, note), (copy) => {
      if (call.failures.length === mark || !call.fallsBack) return copy;
      call.failures.length = mark;
      call.changed(value, node.value);
      return fallBack(call);
    });
  };
}

function build(node: Node, messages: Messages | undefined): Copy {
  switch (node.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'null':
    case 'never':
    case 'file':
    case 'document':
      return keep;
    case 'custom':
      return node.parser ? orCopied(node, parserStepsOf(node.parser).copy(node.parser)) : keep;
    case 'unknown':
      return (value, call) => clone(value, call.room);
    case 'enum':
      return (value) => fresh(value);
    case 'date':
      return (value) => toDate(value as Date | string);
    case 'bigint':
      return (value) => BigInt(value as bigint | string);
    case 'array':
      return arrayCopier(node, messages);
    case 'object':
      return objectCopier(node, messages);
    case 'union':
    case 'intersection':
    case 'lazy':
      return stepsOf(node).copy(node, messages, copier);
    case 'transform':
      return transformCopier(node, messages);
    case 'fallback':
      return fallbackCopier(node, messages);
    case 'nullable': {
      const step = copier(node.inner, messages);
      return (value, call, note) => (value === null ? null : step(value, call, note));
    }
    case 'rule':
      return node.on ? orCopied(node, copier(node.inner, messages)) : copier(node.inner, messages);
    case 'annotated':
      return copier(node.inner, mergeMessages(messages, node.messages));
    case 'presence':
    case 'named':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
      return copier(node.inner, messages);
  }
}

/** Takes the result that was made during the rules, where there is one. */
function orCopied(node: Node, step: Copy): Copy {
  return (value, call, note) =>
    note instanceof Copied && note.node === node ? note.value : step(value, call, note);
}

const built = new WeakMap<Node, Map<Messages | undefined, Copy>>();

/** The last stage: strips unknown keys, fills in defaults, converts dates and runs transforms. */
export function copier(node: Node, messages?: Messages): Copy {
  const variants = remember(built, node, () => new Map<Messages | undefined, Copy>());
  return remember(variants, messages, () => (isKeptAsItIs(node) ? keep : build(node, messages)));
}

/** For a field, an item or the root, where a value may be absent. */
export function slotCopier(node: Node): Copy {
  const step = copier(node);
  const hasDefault = defaultOf(node) !== undefined;
  if (step === keep && !hasDefault) return keep;
  const takesAbsent = isPresent(node) || parserOfAbsent(node) !== undefined;
  return (value, call, note) => {
    if (note instanceof Copied && note.node === node) return note.value;
    if (value !== undefined || takesAbsent) return step(value, call, note);
    return hasDefault ? step(call.host.defaultFor(node, call), call, call.takeNote()) : undefined;
  };
}

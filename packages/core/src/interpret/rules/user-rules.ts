import type { Call } from '../../call/call.js';
import { Copied, noteAt, type PartNotes } from '../../call/notes.js';
import { after, repeatUntil, waitFor } from '../../call/pending.js';
import type { Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import { isThenable } from '../../issues/verdicts.js';
import { fieldOf, messagesOf } from '../../model/graph.js';
import type { Node, RuleNode } from '../../model/node.js';
import { Placeholder, withoutPlaceholders } from '../../model/placeholder.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { isObject, readKey, writeKey, type Entries } from '../../values/objects.js';
import { copier, slotCopier } from '../copy/copy.js';
import { judgePart } from '../judge/judge.js';
import { placeOf } from '../prepare/place.js';
import { preparers } from '../prepare/prepare.js';
import { failureTree, wasEntered } from './failure-tree.js';
import { runOnce, type Place, type Rules } from './place.js';
import { isBlocked, isCopyBlocked } from './rule-failures.js';
import { functionOf, RuleScope } from './rule-scope.js';

/** Whether some keys of an object are valid, by the check and by the rules since `mark`. */
export function areValid(
  keys: readonly string[],
  value: unknown,
  call: Call,
  { failed }: Place,
  mark: number,
): value is Entries {
  if (!isObject(value) || value instanceof Placeholder || !wasEntered(failed)) return false;
  return !keys.some((key) => failed?.parts.has(key)) && !isBlocked(call, mark, call.path.length, keys);
}

function pickKeys(object: object, keys: readonly string[]): Entries {
  const picked: Entries = {};
  for (const key of keys) if (readKey(object, key) !== undefined) writeKey(picked, key, readKey(object, key));
  return picked;
}

/** Copies some fields for a rule, and notes each for the copy of the whole. */
function copyFields(node: Node, keys: readonly string[], object: Entries, call: Call): unknown {
  const given = call.takeNote();
  if (given instanceof Copied) return ((call.note = given), pickKeys(given.value as object, keys));
  const notes: PartNotes = new Map(given instanceof Map ? given : []);
  const copies: Entries = {};
  const walked = repeatUntil((index) => {
    const key = keys[index];
    if (key === undefined) return true;
    const field = fieldOf(node, key) as Node;
    call.path.push(key);
    call.room--;
    return after(slotCopier(field)(readKey(object, key), call, noteAt(notes, key)), (copy) => {
      call.room++;
      call.path.pop();
      notes.set(key, new Copied(field, copy));
      if (copy !== undefined) writeKey(copies, key, copy);
    });
  });
  return after(walked, () => ((call.note = notes), copies));
}

/** What the rule is to be given, or a `Pending` for it. */
function argumentOf(node: RuleNode, messages: Messages | undefined): (value: unknown, call: Call) => unknown {
  const { keys } = node;
  if (node.on === undefined) {
    const holdsPlaces = hasTrait(node, Trait.fallback) && hasTrait(node, Trait.transform);
    return (value, call) => {
      const seen = keys ? pickKeys(value as object, keys) : value;
      return holdsPlaces ? withoutPlaceholders(seen, call.settings.maxDepth) : seen;
    };
  }
  if (keys) return (value, call) => copyFields(node, keys, value as Entries, call);
  const copy = copier(node.inner, messages);
  return (value, call) =>
    after(copy(value, call, call.takeNote()), (made) => ((call.note = new Copied(node, made)), made));
}

/** `validate` prepares nothing, but a rule on the parsed value is owed what `parse` would have made of the value. */
function preparingFirst(node: RuleNode, step: Rules): Rules {
  const prepare = preparers.value(node.inner, placeOf('none', { fallsBack: false, isField: false }));
  if (prepare === undefined) return step;
  return (value, call, place) => {
    // Of a value that is wrong elsewhere, only a rule on some keys can run, and they are all that it needs.
    if (place.isPrepared || value === undefined || (place.failed && !node.keys))
      return step(value, call, place);
    const prepared = prepare(value, call);
    const note = call.takeNote();
    if (prepared === undefined) return value;
    // Set aside, since a failure that repeats an earlier one is not recorded.
    const earlier = call.withdraw(0);
    judgePart(node.inner, prepared, call);
    const [isWhole, found] = [!call.full, call.withdraw(0)];
    for (const failure of place.failed ? earlier : [...earlier, ...found]) call.failures.push(failure);
    if (!isWhole) return value;
    const failed = failureTree(found, call.path.length);
    return after(step(prepared, call, { ...place, note, failed, isPrepared: true }), () => value);
  };
}

export function userRule(node: RuleNode, inherited: Messages | undefined, inner: Rules): Rules {
  const { keys, on } = node;
  const rule = functionOf(node);
  const messages = mergeMessages(inherited, messagesOf(node));
  const argumentFor = argumentOf(node, inherited);
  // A default stands alone, so rules that wait or that ask where they are cannot run on it.
  const skipsDefaults = on !== undefined || node.isAsync || node.rule.length > 1;

  const isReady = (value: unknown, call: Call, place: Place, mark: number): boolean => {
    if (value === undefined || (skipsDefaults && call.purpose === 'default')) return false;
    if (keys) return areValid(keys, value, call, place, mark);
    if (place.failed) return false;
    const depth = call.path.length;
    return (
      call.failures.length === mark ||
      !(on ? isCopyBlocked(call, mark, depth, node) : isBlocked(call, mark, depth))
    );
  };

  const run = (value: unknown, call: Call, { parent }: Place): unknown => {
    const mark = call.failures.length;
    return after(argumentFor(value, call), (given) => {
      if (call.failures.length > mark || given === undefined) return undefined;
      const scope = new RuleScope(call.path.slice(), parent, call.value, call.settings.context);
      const answer = rule(given, scope);
      return after(call.waits && isThenable(answer) ? waitFor(answer) : answer, (said) => {
        if (!RuleScope.passes(scope, said)) RuleScope.record(scope, said, given, node, messages, call);
      });
    });
  };

  const step: Rules = (given, call, place) => {
    // A transformed fallback is not of the type that a rule on the input was written for.
    if (given instanceof Placeholder && !on) return given;
    const mark = call.failures.length;
    return after(inner(given, call, place), (value) => {
      if (!isReady(value, call, place, mark)) return value;
      return after(
        runOnce(node, value, call, place, () => run(value, call, place)),
        () => value,
      );
    });
  };
  return on ? preparingFirst(node, step) : step;
}

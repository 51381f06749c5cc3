import type { Call } from '../../call/call.js';
import { Copied, noteAt, type Note, type PartNotes } from '../../call/notes.js';
import { after, andThen, repeatUntil, waitFor } from '../../call/pending.js';
import type { Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import { isThenable } from '../../issues/verdicts.js';
import { fieldOf, messagesOf } from '../../model/graph.js';
import type { Node, RuleNode } from '../../model/node.js';
import { Placeholder } from '../../model/placeholder.js';
import { readKey, writeKey, type Entries } from '../../values/objects.js';
import { copier, slotCopier } from '../copy/copy.js';
import { failuresOf, judgePart } from '../judge/judge.js';
import { modeOf } from '../prepare/mode.js';
import { preparers } from '../prepare/prepare.js';
import { mayFollow, mayRun, runsOnDefaults } from './may-run.js';
import { functionOf, RuleScope } from './rule-scope.js';
import { dropRepeats, failureTree, type Rules, type RuleState } from './state.js';

function withNote(_: unknown, call: Call, value: unknown, note: Note): unknown {
  call.note = note;
  return value;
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
  if (node.on === undefined) return (value) => (keys ? pickKeys(value as object, keys) : value);
  if (keys) return (value, call) => copyFields(node, keys, value as Entries, call);
  const copy = copier(node.inner, messages);
  const keep = (made: unknown, call: Call): unknown => ((call.note = new Copied(node, made)), made);
  return (value, call) => andThen(copy(value, call, call.takeNote()), call, keep);
}

/**
 * `validate` prepares nothing, but a rule on the parsed value is owed what `parse` would have made of the value.
 * Where that differs, the `inner` rules judge both: the one for the verdict, the other for the copy.
 */
function preparingFirst(node: RuleNode, inner: Rules, step: Rules): Rules {
  const prepare = preparers.value(node.inner, modeOf('none', { fallsBack: false, isField: false }));
  if (prepare === undefined) return step;

  const rulePrepared = (prepared: unknown, call: Call, state: RuleState): unknown => {
    const found = failuresOf(node.inner, prepared, call);
    // The rule cannot be asked about such a value, and to skip it would let in what it may be there to refuse.
    if (!state.failed) call.add(found);
    if (found.length > call.settings.maxIssues) return;
    return step(prepared, call, { ...state, failed: failureTree(found, call.path.length) ?? state.failed });
  };

  const ruleBoth: Rules = (value, call, state) => {
    const mark = call.failures.length;
    const prepared = prepare(value, call);
    const forPrepared = { ...state, note: call.takeNote(), isPrepared: true };
    if (Object.is(prepared, value) && forPrepared.note === undefined) return step(value, call, forPrepared);
    inner(value, call, state);
    call.note = undefined;
    // Later rules rely on one with `abort`, so a value that becomes absent before it does not pass.
    if ((prepared !== undefined || node.abort) && mayFollow(node, call, mark, call.path.length))
      rulePrepared(prepared, call, forPrepared);
    dropRepeats(call, mark);
    return value;
  };

  // Such a call never waits.
  return (value, call, state) => {
    // Of a value that is wrong elsewhere, only a rule on some keys can run, and they are all that it needs.
    if (state.isPrepared || value === undefined || (state.failed && !node.keys))
      return step(value, call, state);
    return call.branch(() => ruleBoth(value, call, state));
  };
}

export function userRule(node: RuleNode, inherited: Messages | undefined, inner: Rules): Rules {
  const { on } = node;
  const rule = functionOf(node);
  const messages = mergeMessages(inherited, messagesOf(node));
  const argumentFor = argumentOf(node, inherited);

  const readAnswer = (answer: unknown, call: Call, scope: RuleScope, given: unknown): void => {
    if (!RuleScope.passes(scope, answer)) RuleScope.record(scope, answer, given, node, messages, call);
  };

  const ask = (given: unknown, call: Call, parent: unknown): unknown => {
    const path = call.path.slice(call.nested?.depth ?? 0);
    const scope = new RuleScope(path, parent, call.value, call.settings.context);
    const answer = rule(given, scope);
    return andThen(
      call.waits && isThenable(answer) ? waitFor(answer) : answer,
      call,
      readAnswer,
      scope,
      given,
    );
  };

  const askOnce = (given: unknown, call: Call, parent: unknown): unknown =>
    call.once(node.id, given, () => ask(given, call, parent));

  const run = (argument: unknown, call: Call, value: unknown, parent: unknown, mark: number): unknown => {
    if (call.failures.length > mark || argument === undefined) return value;
    const note = call.takeNote();
    const asked = (call.isBranching ? askOnce : ask)(call.reveal(argument), call, parent);
    return andThen(asked, call, withNote, value, note);
  };

  const follow = (value: unknown, call: Call, given: unknown, state: RuleState, mark: number): unknown => {
    // Only a parser makes something of an absent value.
    if (value === undefined && (given !== undefined || !on)) return value;
    // A transformed fallback is not of the type that a rule on the input was written for.
    if ((call.purpose === 'default' && !runsOnDefaults(node)) || (!on && value instanceof Placeholder))
      return value;
    // A fallback or another member has changed a part, which the limits around it have not seen.
    if (!Object.is(value, given) && !state.failed && call.failures.length === mark)
      judgePart(node.inner, value, call);
    if (!mayRun(node, value, call, state.failed, mark)) return value;
    const before = call.failures.length;
    return andThen(argumentFor(value, call), call, run, value, state.parent, before);
  };

  const step: Rules = (given, call, state) => {
    const mark = call.failures.length;
    return andThen(inner(given, call, state), call, follow, given, state, mark);
  };
  return on ? preparingFirst(node, inner, step) : step;
}

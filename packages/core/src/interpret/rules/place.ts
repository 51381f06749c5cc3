import type { Call } from '../../call/call.js';
import type { Note } from '../../call/notes.js';
import { after } from '../../call/pending.js';
import type { Messages } from '../../issues/issue.js';
import type { Node } from '../../model/node.js';
import { remember } from '../../values/memo.js';
import type { FailureTree } from './failure-tree.js';

/** What the rules of a value know of it, besides the value. */
export interface Place {
  readonly parent: unknown;
  /** The check's failures in the value. */
  readonly failed: FailureTree | undefined;
  /** What preparing noted. */
  readonly note: Note;
  readonly fallsBack: boolean;
  readonly isPrepared: boolean;
  /** Members of a union are being tried in turn, so the same rule may meet the same value again. */
  readonly isTried: boolean;
}

/**
 * Adds the failures of a value's rules to the call. It gives the value, which a fallback or another member of a
 * union may have changed, or a `Pending` for it, and leaves in the call the note for the copy.
 */
export type Rules = (value: unknown, call: Call, place: Place) => unknown;

/** The steps for the nodes under the one in hand. */
export interface RuleSteps {
  value(node: Node, messages: Messages | undefined): Rules;
  slot(node: Node): Rules;
}

/** For a value that has no rules to run. */
export const pass: Rules = (value, call, { note }) => {
  call.note = note;
  return value;
};

interface Visit {
  readonly value: unknown;
  readonly note: Note;
  readonly failures: Call['failures'];
}

/** Runs a user's function on the value at the call's path, unless an earlier member of a union has done so. */
export function once(
  node: Node,
  value: unknown,
  call: Call,
  { isTried }: Place,
  run: () => unknown,
): unknown {
  if (!isTried) return run();
  const visits = call.path.reduce(
    (table, key) => remember(table, key, () => new Map()) as Map<unknown, unknown>,
    call.memo(once),
  );
  const known = visits.get(node) as Visit | undefined;
  // Each member prepares a copy of its own.
  const print = (each: unknown): string => call.prints.of(each, call.room);
  if (known && (Object.is(known.value, value) || print(known.value) === print(value))) {
    for (const failure of known.failures) if (!call.failures.includes(failure)) call.failures.push(failure);
    if (known.note) call.note = known.note;
    return undefined;
  }
  const [mark, before] = [call.failures.length, call.note];
  return after(run(), () => {
    const note = call.note === before ? undefined : call.note;
    visits.set(node, { value, note, failures: call.failures.slice(mark) });
  });
}

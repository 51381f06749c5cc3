import type { Call } from '../../call/call.js';
import type { Note } from '../../call/notes.js';
import type { Messages } from '../../issues/issue.js';
import type { Node } from '../../model/node.js';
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
  /** Set while members are tried in turn, since the same rule may then meet the same value again. */
  readonly once: ((node: Node, value: unknown, call: Call, run: () => unknown) => unknown) | undefined;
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

/** Runs a user's function on the value at the call's path, unless an earlier member of a union has done so. */
export function runOnce(
  node: Node,
  value: unknown,
  call: Call,
  { once }: Place,
  run: () => unknown,
): unknown {
  return once ? once(node, value, call, run) : run();
}

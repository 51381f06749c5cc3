import { isSameFailure, type Call } from '../../call/call.js';
import type { Note } from '../../call/notes.js';
import type { Failure, Messages } from '../../issues/issue.js';
import type { Node, RuleNode } from '../../model/node.js';
import { remember } from '../../values/memo.js';

export interface RuleFailure extends Failure {
  /** The depth of the value that a rule or a comparison was given. Other failures have none. */
  readonly depth?: number | undefined;
  readonly rule?: RuleNode | undefined;
}

/** What the check has reported, laid out as the value is. It can rule a part out, but never vouches for one. */
export interface FailureTree {
  readonly parts: Map<string | number, FailureTree>;
  /** The codes of the failures at this very place. */
  readonly codes: string[];
}

/** The tree for the value that lies `depth` keys down. */
export function failureTree(failures: readonly Failure[], depth: number): FailureTree | undefined {
  if (failures.length === 0) return undefined;
  const empty = (): FailureTree => ({ parts: new Map(), codes: [] });
  const root = empty();
  for (const { path, template } of failures) {
    path
      .slice(depth)
      .reduce((tree, key) => remember(tree.parts, key, empty), root)
      .codes.push(template.code);
  }
  return root;
}

/** What the rules of a value know of it, besides the value. */
export interface RuleState {
  readonly parent: unknown;
  /** Missing only where the judge has said that this value fits this node. */
  readonly failed: FailureTree | undefined;
  /** What preparing noted. */
  readonly note: Note;
  readonly isPrepared: boolean;
}

/** Tells apart, for the memo, the states in which rules treat one value differently. */
export function variantOfState({ failed, isPrepared }: RuleState): number {
  return (failed ? 1 : 0) + (isPrepared ? 2 : 0);
}

/**
 * Adds the failures of a value's rules to the call. It gives the value, which a fallback or another member of a
 * union may have changed, or a `Pending` for it, and leaves in the call the note for the copy.
 */
export type Rules = (value: unknown, call: Call, state: RuleState) => unknown;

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

function isRepeated(a: RuleFailure, b: RuleFailure): boolean {
  const isSameSource = a.depth === b.depth && a.rule?.id === b.rule?.id;
  const isSameText = a.template.message === b.template.message && a.returned?.text === b.returned?.text;
  return isSameSource && isSameText && isSameFailure(a, b);
}

/** Branches that share a part or a rule each record its failures. This keeps the first of each since `mark`. */
export function dropRepeats(call: Call, mark: number): void {
  const byPath = new Map<string, RuleFailure[]>();
  for (const failure of call.failures.splice(mark)) {
    const kept = remember(byPath, JSON.stringify(failure.path), () => []);
    if (kept.some((each) => isRepeated(each, failure))) continue;
    kept.push(failure);
    call.failures.push(failure);
  }
}

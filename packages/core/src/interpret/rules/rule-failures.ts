import type { Call } from '../../call/call.js';
import type { Failure } from '../../issues/issue.js';
import { isWrapper } from '../../model/graph.js';
import type { Node, RuleNode } from '../../model/node.js';
import { hasTrait, Trait } from '../../model/traits.js';

export interface RuleFailure extends Failure {
  /** The depth of the value whose rule this was. Rules of one value all run; any other failure stops them. */
  readonly depth?: number | undefined;
  readonly rule?: RuleNode | undefined;
}

/** Whether a failure since `mark` stops a rule at `depth`. With `keys`, only one under those keys does. */
export function isBlocked(call: Call, mark: number, depth: number, keys?: readonly string[]): boolean {
  return call.failures
    .slice(mark)
    .some(
      (failure: RuleFailure) =>
        failure.depth !== depth && (keys?.includes(failure.path[depth] as string) ?? true),
    );
}

/** Whether `rule` is on the parsed value, with nothing between it and `node` that changes a value. */
function seesSameCopy(node: Node, rule: RuleNode | undefined): boolean {
  if (node === rule) return rule.on !== undefined && rule.keys === undefined;
  return isWrapper(node) && node.kind !== 'transform' && seesSameCopy(node.inner, rule);
}

/** As `isBlocked`, for a rule that needs a copy: a transform relies on every rule before it. */
export function isCopyBlocked(call: Call, mark: number, depth: number, node: RuleNode): boolean {
  if (!hasTrait(node, Trait.transform)) return isBlocked(call, mark, depth);
  return call.failures
    .slice(mark)
    .some((failure: RuleFailure) => failure.depth !== depth || !seesSameCopy(node.inner, failure.rule));
}

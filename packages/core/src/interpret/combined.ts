import type { Call } from '../call/call.js';
import type { Settings } from '../call/options.js';
import type { Messages } from '../issues/issue.js';
import type { IntersectionNode, LazyNode, Node, Parser, UnionNode } from '../model/node.js';
import type { Copier, Copy } from './copy/results.js';
import type { Prepare, PrepareMode, Preparers } from './prepare/mode.js';
import type { Rules, RuleSteps } from './rules/state.js';

// Some nodes bring the interpreter's steps for them, so that a bundle which has no such node leaves those out.

/** For a node that stands for others. Each is handed the steps for those. */
export interface CombinedSteps<N> {
  readonly prepare: (node: N, mode: PrepareMode, preparers: Preparers) => Prepare;
  readonly rules: (node: N, messages: Messages | undefined, steps: RuleSteps) => Rules;
  readonly copy: (node: N, messages: Messages | undefined, copier: Copier) => Copy;
}

export interface LazySteps extends CombinedSteps<LazyNode> {
  /** Parses a transform's result by an output schema that holds this node. */
  readonly parseOutput: (output: Node, value: unknown, settings: Settings, outer: Call) => unknown;
}

export interface ParserSteps {
  readonly copy: (parser: Parser) => Copy;
  readonly rules: (node: Node, parse: Copy) => Rules;
  /** For a field, an item or the root whose parser is given an absent value too. */
  readonly slot: (node: Node, rules: Rules) => Rules;
}

export function stepsOf<N extends UnionNode | IntersectionNode | LazyNode>(node: N): CombinedSteps<N> {
  return node.methods.steps as CombinedSteps<N>;
}

export function parserStepsOf(parser: Parser): ParserSteps {
  return parser.steps as ParserSteps;
}

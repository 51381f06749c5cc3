import type { Messages } from '../issues/issue.js';
import type { IntersectionNode, UnionNode } from '../model/node.js';
import type { Copier, Copy } from './copy/results.js';
import type { Prepare, PrepareMode, Preparers } from './prepare/mode.js';
import type { Rules, RuleSteps } from './rules/state.js';

/** The interpreter's steps for a union or an intersection. Each is handed the steps for the members. */
export interface CombinedSteps<N> {
  readonly prepare: (node: N, mode: PrepareMode, preparers: Preparers) => Prepare;
  readonly rules: (node: N, messages: Messages | undefined, steps: RuleSteps) => Rules;
  readonly copy: (node: N, messages: Messages | undefined, copier: Copier) => Copy;
}

/** The node brings them, so that a bundle which combines no schemas leaves them out. */
export function stepsOf<N extends UnionNode | IntersectionNode>(node: N): CombinedSteps<N> {
  return node.methods.steps as CombinedSteps<N>;
}

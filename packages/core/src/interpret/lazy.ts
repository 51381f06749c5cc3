import type { Messages } from '../issues/issue.js';
import type { LazyNode } from '../model/node.js';
import { memoized } from './branching.js';
import type { Copier, Copy } from './copy/results.js';
import type { Prepare, PrepareMode, Preparers } from './prepare/mode.js';
import { variantOfState, type Rules, type RuleSteps } from './rules/state.js';

// The steps of a lazy node. Each makes the step that it stands for on first use, since that may be itself.

export function lazyPreparer(node: LazyNode, mode: PrepareMode, preparers: Preparers): Prepare {
  let step: Prepare | undefined;
  const follow = (): Prepare => {
    const next = preparers.value(node.resolve(), mode);
    return next ? memoized(node, next) : (value) => value;
  };
  return (value, call) => (step ??= follow())(value, call);
}

// The check has counted the input's levels, but a default inside a recursion can add more without end.

export function lazyRules(node: LazyNode, messages: Messages | undefined, steps: RuleSteps): Rules {
  let step: Rules | undefined;
  return (value, call, state) => {
    if (call.room < 0) call.tooDeep(value);
    return (step ??= memoized(node, steps.value(node.resolve(), messages), variantOfState))(
      value,
      call,
      state,
    );
  };
}

export function lazyCopier(node: LazyNode, messages: Messages | undefined, copier: Copier): Copy {
  let step: Copy | undefined;
  return (value, call, note) => {
    if (call.room < 0) call.tooDeep(value);
    return (step ??= memoized(node, copier(node.resolve(), messages)))(value, call, note);
  };
}

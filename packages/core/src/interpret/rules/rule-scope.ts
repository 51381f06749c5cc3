import type { Call } from '../../call/call.js';
import type { Messages } from '../../issues/issue.js';
import { Refusal } from '../../issues/refusal.js';
import { SchemaError } from '../../issues/schema-error.js';
import { isError, isRefusal, isThenable, refusePromise } from '../../issues/verdicts.js';
import type { RuleContext, RuleIssue, RuleNode } from '../../model/node.js';
import { isObject } from '../../values/objects.js';
import { quote, type Path } from '../../values/path.js';
import type { RuleFailure } from './state.js';

const ISSUE_KEYS = ['path', 'message', 'code'];

/** A rule's second argument, and the reader of its answer. One is made each time that a rule runs. */
export class RuleScope implements RuleContext {
  #reported: RuleIssue[] | undefined = undefined;
  #isOver = false;

  constructor(
    readonly path: Path,
    readonly parent: unknown,
    readonly root: unknown,
    readonly context: unknown,
  ) {}

  /** A getter, so that only the rules which use it pay for a function. */
  get report(): RuleContext['report'] {
    return (issue = {}) => {
      if (this.#isOver) {
        throw new SchemaError(
          'report() was called after its rule had ended. Use refineAsync, and await the work.',
        );
      }
      if (!isObject(issue) || Object.keys(issue).some((key) => !ISSUE_KEYS.includes(key))) {
        throw new SchemaError('report() takes an object with any of path, message and code.');
      }
      (this.#reported ??= []).push(issue);
    };
  }

  /** Ends the rule, and says whether it has plainly passed. If not, `record` decides. */
  static passes(scope: RuleScope, answer: unknown): boolean {
    scope.#isOver = true;
    return (answer === true || answer === undefined) && scope.#reported === undefined;
  }

  /** Adds to the call what the rule has reported, and its answer if that is a no. */
  static record(
    scope: RuleScope,
    answer: unknown,
    value: unknown,
    rule: RuleNode,
    messages: Messages | undefined,
    call: Call,
  ): void {
    if (isThenable(answer))
      refusePromise(answer, 'A rule', 'Declare it with refineAsync, and call parseAsync.');
    // In a transform's result, the rule's own path starts at that result.
    const at = call.nested ? call.path : scope.path;
    const fail = (
      { path = rule.path, message = rule.message, code = rule.code }: RuleIssue,
      text?: string,
    ): void => {
      const failure: RuleFailure = {
        template: { code, params: {}, message, messages },
        path: [...at, ...[path].flat()],
        returned: text ? { text, value } : undefined,
        depth: at.length,
        rule,
      };
      call.failures.push(failure);
    };
    for (const issue of scope.#reported?.slice(0, call.settings.maxIssues + 1) ?? []) fail(issue);

    if (typeof answer === 'string') fail({}, answer);
    else if (answer instanceof Refusal) for (const reason of answer.reasons) fail(reason);
    else if (isRefusal(answer, value)) fail({}, isError(answer) ? answer.message : undefined);
    // After a report, `false` only says the same again.
    else if (!answer && answer !== undefined && scope.#reported === undefined) fail({});
  }
}

/** The rule's function. If `extend` has replaced keys under it, a TypeError from it is put down to that. */
export function functionOf({ rule, overridden = [] }: RuleNode): RuleNode['rule'] {
  if (overridden.length === 0) return rule;
  const explain = (cause: unknown): never => {
    if ((cause as Error | undefined)?.name !== 'TypeError') throw cause;
    throw new SchemaError(
      `A rule threw after extend() had replaced ${overridden.map(quote).join(', ')}, which it was written for. Extend first, then add the rule.`,
      { cause },
    );
  };
  return (value, context) => {
    try {
      const answer = rule(value, context);
      return isThenable(answer) ? Promise.resolve(answer).catch(explain) : answer;
    } catch (error) {
      return explain(error);
    }
  };
}

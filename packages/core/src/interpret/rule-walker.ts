import type { Run } from '../call/run.js';
import { issueTemplate, type IssueTemplate, type Failure, type Messages } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import { beneath, messagesOf } from '../model/graph.js';
import type {
  ArrayNode,
  ComparisonNode,
  FallbackNode,
  Node,
  ObjectNode,
  RuleNode,
  UnionNode,
} from '../model/node.js';
import { partsOf, withParts } from '../model/parts.js';
import { Placeholder, withoutPlaceholders } from '../model/placeholder.js';
import { hasTrait, Trait } from '../model/traits.js';
import { memberOf, type Chooser } from './chooser.js';
import { closestMember } from '../model/unions/closest.js';
import { planOf } from '../model/node-plan.js';
import { candidatesFor } from '../model/unions/plan.js';
import { PairMemo, remember } from '../values/memo.js';
import { isObject, readKey } from '../values/objects.js';
import type { Path } from '../values/path.js';
import { breachOf, comparisonHolds, fieldOf } from './built-in.js';
import { isThenable, type Work } from './drive.js';
import { failureTree, wasEntered, type FailureTree } from './failure-tree.js';

export interface RuleHost {
  readonly run: Run;
  readonly chooser: Chooser;
  /** Gives what takes the place of a value that failed. Only `parse` has it. */
  readonly fallBack?: ((node: FallbackNode, value: unknown, path: Path) => unknown) | undefined;
  /** The value stands alone, as a default does, so rules that wait or that ask where they are cannot run. */
  readonly isDetached?: boolean;
}

interface Place {
  readonly parent: unknown;
  readonly failed: FailureTree | undefined;
  readonly messages?: Messages | undefined;
}

interface RuleFailure extends Failure {
  /** The depth of the value whose rule this was. Rules of one value all run; any other failure stops them. */
  readonly peersAt?: number | undefined;
}

interface Visit {
  readonly value: unknown;
  readonly result: unknown;
  readonly failures: readonly RuleFailure[];
}

/** By node, parent and key. */
type Tried = PairMemo<Map<unknown, Visit>>;

const hasRules = (node: Node): boolean => hasTrait(node, Trait.rules);

/**
 * Runs, after the engine, all that JSON Schema cannot say, on just those parts that the engine found valid.
 * Rules run one at a time, async ones too, so that one request cannot start thousands of lookups at once.
 */
export class RuleWalker {
  readonly failures: RuleFailure[] = [];
  readonly #path: (string | number)[] = [];
  /** While members of a union are tried in turn: what came of each part, so that none is walked twice. */
  #tried: Tried | undefined;

  constructor(
    private readonly host: RuleHost,
    private readonly root: unknown,
  ) {}

  /** Gives the value with fallbacks in place of the parts that broke a rule. */
  walk(node: Node): Work<unknown> {
    return this.#visit(node, this.root, { parent: undefined, failed: failureTree(this.host.run.failures) });
  }

  #visit(node: Node, value: unknown, place: Place): Work<unknown> {
    return this.#tried
      ? this.#visitOnce(node, value, place, this.#tried)
      : this.#dispatch(node, value, place);
  }

  *#visitOnce(node: Node, value: unknown, place: Place, tried: Tried): Work<unknown> {
    const byKey = remember(tried.row(node), place.parent, () => new Map<unknown, Visit>());
    const known = byKey.get(this.#path.at(-1));
    if (known && Object.is(known.value, value)) {
      for (const failure of known.failures) this.failures.push(failure);
      return known.result;
    }
    const mark = this.failures.length;
    const result = yield* this.#dispatch(node, value, place);
    byKey.set(this.#path.at(-1), { value, result, failures: this.failures.slice(mark) });
    return result;
  }

  *#dispatch(node: Node, value: unknown, place: Place): Work<unknown> {
    if (value === undefined || value instanceof Placeholder || !hasRules(node)) return value;
    switch (node.kind) {
      case 'object':
      case 'array':
        return wasEntered(place.failed) ? yield* this.#container(node, value, place) : value;
      case 'union':
        return yield* this.#union(node, value, place);
      case 'rule':
        return yield* this.#rule(node, value, place);
      case 'comparison':
        return yield* this.#comparison(node, value, place);
      case 'nullable':
        return value === null ? value : yield* this.#visit(node.inner, value, place);
      case 'annotated':
        return yield* this.#visit(node.inner, value, {
          ...place,
          messages: mergeMessages(place.messages, node.messages),
        });
      case 'fallback': {
        const mark = this.failures.length;
        const result = yield* this.#visit(node.inner, value, place);
        if (!this.host.fallBack || this.failures.length === mark) return result;
        this.failures.length = mark;
        return this.host.fallBack(node, value, this.#path);
      }
      default: {
        const next = beneath(node);
        if (next) return yield* this.#visit(next, value, place);
        const breach = place.failed ? undefined : breachOf(node, value);
        if (breach) this.#fail({ ...breach, messages: place.messages }, []);
        return value;
      }
    }
  }

  *#container(node: ObjectNode | ArrayNode, value: unknown, { failed }: Place): Work<unknown> {
    const enough = this.failures.length + this.host.run.maxIssues;
    const isUnread = (part: Node): boolean =>
      part === node.rest && failed?.codes.includes('maxProperties') === true;
    const keys = node.kind === 'object' && node.keys && hasRules(node.keys) ? node.keys : undefined;
    const changes: [string | number, unknown][] = [];

    for (const [key, part] of partsOf(
      node,
      value,
      (each) => (keys !== undefined || hasRules(each)) && !isUnread(each),
    )) {
      if (this.failures.length > enough) break;
      const place = { parent: value, failed: failed?.parts.get(key) };
      if (place.failed?.codes.includes('propertyNames')) continue;
      const before = readKey(value as object, key);
      this.#path.push(key);
      if (keys) yield* this.#visit(keys, key, { parent: value, failed: undefined });
      const after = yield* this.#visit(part, before, place);
      this.#path.pop();
      if (!Object.is(before, after)) changes.push([key, after]);
    }
    return withParts(node, value, changes);
  }

  *#union(node: UnionNode, value: unknown, place: Place): Work<unknown> {
    const { plan, outlines } = planOf(node);
    const candidates = candidatesFor(plan, value);
    if (candidates.length === 1) return yield* this.#visit(memberOf(node, candidates[0] ?? 0), value, place);
    if (place.failed) {
      // The engine reported on the closest member, and so vouches for that member's other parts.
      const closest = wasEntered(place.failed) ? closestMember(outlines, candidates, value) : -1;
      return closest < 0 ? value : yield* this.#visit(memberOf(node, closest), value, place);
    }

    this.#tried ??= new PairMemo();
    const mark = this.failures.length;
    let firstFailures: RuleFailure[] | undefined;
    for (const member of this.host.chooser.ranked(node, value)) {
      const result = yield* this.#visit(memberOf(node, member), value, place);
      const failures = this.failures.splice(mark);
      if (failures.length === 0) {
        this.host.chooser.settle(node, result, member);
        return result;
      }
      firstFailures ??= failures;
    }
    for (const failure of firstFailures ?? []) this.failures.push(failure);
    return value;
  }

  *#rule(node: RuleNode, value: unknown, place: Place): Work<unknown> {
    const mark = this.failures.length;
    const result = yield* this.#visit(node.inner, value, place);
    if (place.failed || result === undefined || this.#obstacles(mark).length > 0) return result;
    if (this.host.isDetached && (node.isAsync || node.rule.length > 1)) return result;

    const { rule, code, message } = node;
    const given =
      hasTrait(node, Trait.fallback) && hasTrait(node, Trait.transform)
        ? withoutPlaceholders(result, this.host.run.maxDepth)
        : result;
    let verdict = rule(given, { path: [...this.#path], parent: place.parent, root: this.root });
    if (isThenable(verdict)) verdict = yield verdict;
    if (verdict === undefined || (verdict && typeof verdict !== 'string')) return result;

    const messages = mergeMessages(place.messages, messagesOf(node));
    const said = typeof verdict === 'string' && verdict !== '' ? verdict : message;
    this.#fail({ code, params: {}, message: said, messages }, node.path, this.#path.length);
    return result;
  }

  *#comparison(node: ComparisonNode, value: unknown, place: Place): Work<unknown> {
    const mark = this.failures.length;
    const result = yield* this.#visit(node.inner, value, place);
    if (!isObject(result) || result instanceof Placeholder || !wasEntered(place.failed)) return result;

    const depth = this.#path.length;
    const obstacles = this.#obstacles(mark);
    const isInvalid = (key: string): boolean =>
      place.failed?.parts.has(key) === true || obstacles.some(({ path }) => path[depth] === key);
    const { run } = this.host;
    if (node.keys.some(isInvalid) || comparisonHolds(node, result, run.prints, run.maxDepth - depth - 1))
      return result;

    const [key, other] = node.keys;
    const template = issueTemplate(node.code, { other }, messagesOf(fieldOf(node, key)));
    this.#fail({ ...template, message: node.message }, [key], depth);
    return result;
  }

  #obstacles(mark: number): RuleFailure[] {
    return this.failures.slice(mark).filter((failure) => failure.peersAt !== this.#path.length);
  }

  #fail(template: IssueTemplate, keys: Path, peersAt?: number): void {
    this.failures.push({ template, path: [...this.#path, ...keys], peersAt });
  }
}

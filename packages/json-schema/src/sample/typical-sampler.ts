import { findIssues, safeParse, SchemaError, type AnySchema } from '@shapewright/core';
import {
  fresh,
  hasTrait,
  placeName,
  reachableNodes,
  Trait,
  type Node,
  type Path,
} from '@shapewright/core/internal';
import type { Missing } from '../solver/outcome.js';
import { Solver } from '../solver/solver.js';
import { suggestionsOf } from '../terms/parts.js';
import { accepts } from '../terms/read-code.js';
import { NodeReader } from '../terms/read-node.js';
import { demandsOf, type Term } from '../terms/term.js';
import { Terms } from '../terms/terms.js';

export const STEPS_PER_VALUE = 2_000_000;
const TRIES = 12;
/** For a rule that looks at other parts of the value, and so can be run only on a whole one. */
const TRIES_OF_WHOLE_VALUES = 400;

function refuseAt(path: Path, cause: string): never {
  throw new SchemaError(`sample(): ${placeName(path)} ${cause}.`);
}

export function refuseAsyncRules(node: Node): void {
  for (const [part, path] of reachableNodes(node)) {
    if (part.kind === 'rule' && part.isAsync)
      refuseAt(path, 'has an async rule, which cannot be waited for here');
  }
}

/** A valid value may still fail once it is trimmed or transformed. It is `undefined` when a transform throws. */
export function parses(value: unknown, schema: AnySchema, node: Node): boolean | undefined {
  if (hasTrait(node, Trait.asyncTransform)) return accepts(schema, value);
  try {
    return safeParse(value, schema).success;
  } catch {
    return undefined;
  }
}

/** Looks for random values of a schema, which is read with its rules or without them. */
class RandomSearch {
  readonly solver: Solver;
  readonly examples: unknown[];
  readonly term: Term;

  constructor(node: Node, seed: string, rules: boolean) {
    const terms = new Terms();
    const root = new NodeReader(terms, { rules, examples: true }).root(node);
    terms.finishReading();
    this.solver = new Solver(terms, { total: Infinity, perQuestion: STEPS_PER_VALUE }, seed);
    this.examples = [...new Map(suggestionsOf(root).map((value) => [terms.print(value), value])).values()];
    this.term = terms.all(demandsOf(root).filter((demand) => demand.kind !== 'suggests' || demand.format));
  }

  *outcomes(round: number, tries: number): Generator<ReturnType<Solver['vary']>> {
    const { solver, term } = this;
    solver.budget.renew(2 * STEPS_PER_VALUE);
    for (let attempt = 0; attempt < tries && !solver.budget.isSpent; attempt++) {
      const outcome = solver.vary(term, attempt === 0 ? round : Infinity);
      yield outcome;
      if (outcome.status === 'none') return;
    }
  }
}

/** Makes values for one schema, and gives out only those that core accepts. */
export class TypicalSampler {
  readonly #withRules: RandomSearch;
  #withoutRules: RandomSearch | undefined;

  constructor(
    private readonly schema: AnySchema,
    private readonly node: Node,
    private readonly seed: string,
  ) {
    this.#withRules = new RandomSearch(node, seed, true);
  }

  /** The schema's own examples and default, but for those that do not fit it. */
  examples(): unknown[] {
    return this.#withRules.examples.filter((value) => accepts(this.schema, value)).map(fresh);
  }

  /** Its parts take their example number `round`, if they have that many. */
  next(round: number): unknown {
    let missing: Extract<Missing, { status: 'unknown' }> | undefined;
    const [valid, invalid] = [[] as unknown[], [] as unknown[]];
    for (const outcome of this.#outcomes(round, () => valid.length > 0)) {
      if (outcome.status === 'none') refuseAt(outcome.path, 'can have no value');
      if (outcome.status === 'unknown') missing ??= outcome;
      else {
        const value = fresh(outcome.value);
        const isValid = accepts(this.schema, value);
        if (isValid && parses(value, this.schema, this.node)) return value;
        (isValid ? valid : invalid).push(value);
      }
    }
    if (valid.length > 0) return valid[0];
    const examples = this.examples();
    if (examples.length > 0) return examples[round % examples.length];

    const advice = 'Give it `examples` that fit';
    if (missing) refuseAt(missing.path, `got no value: ${missing.reason}. ${advice}`);
    const [issue] = findIssues(invalid[0], this.schema);
    return refuseAt(issue?.path ?? [], `refused every value that was tried (${issue?.message}). ${advice}`);
  }

  *#outcomes(round: number, hasValue: () => boolean): Generator<ReturnType<Solver['vary']>> {
    // What the last value needed, this one is likely to need too.
    if (this.#withoutRules) yield* this.#withoutRules.outcomes(round, TRIES_OF_WHOLE_VALUES);
    yield* this.#withRules.outcomes(round, TRIES);
    if (hasValue() || !hasTrait(this.node, Trait.rules)) return;
    yield* (this.#withoutRules ??= new RandomSearch(this.node, this.seed, false)).outcomes(
      round,
      TRIES_OF_WHOLE_VALUES,
    );
  }
}

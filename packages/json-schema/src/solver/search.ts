import { isPlainObject } from '@shapewright/core/internal';
import { allowsType, typesOf } from '../terms/parts.js';
import { typeOf, type Term, type ValueType } from '../terms/term.js';
import { findArray } from './arrays.js';
import { Branch, type Disjunction } from './branch.js';
import { ofKind, type Context, type Literal } from './context.js';
import { findNumber } from './numbers.js';
import { findObject } from './objects.js';
import { findBigint, findFile, findInstance } from './other-values.js';
import { firstOf, found, NONE, unknown, type Outcome } from './outcome.js';
import { findString } from './strings.js';

const SPLITS_BEFORE_PRUNING = 128;
const TRIES = 3;
const TRIES_FOR_A_RULE = 60;
const BY_RULE = unknown('a rule or a custom check decides, and code cannot be reasoned about');

function build(type: ValueType, literals: readonly Literal[], context: Context): Outcome {
  context.budget.spend(4 + literals.length);
  const firstAllowed = (list: readonly unknown[]): Outcome => {
    const excluded = ofKind(literals, 'values');
    const order = context.variation?.random.shuffled(list) ?? list;
    return firstOf(order, (value) =>
      excluded.some(({ atom }) => atom.list.includes(value)) ? NONE : found(value),
    );
  };
  switch (type) {
    case 'null':
      return firstAllowed([null]);
    case 'boolean':
      return firstAllowed([false, true]);
    case 'number':
      return findNumber(literals, context);
    case 'string':
      return findString(literals, context);
    case 'array':
      return findArray(literals, context);
    case 'object':
      return findObject(literals, context);
    case 'bigint':
      return findBigint(literals, context);
    case 'file':
      return findFile(literals, context);
    case 'instance':
      return findInstance(context);
  }
}

/** Two random fields are rarely equal, so one field is copied to the other. */
function withEqualKeys(value: unknown, [key, other]: readonly [string, string]): unknown {
  if (!isPlainObject(value)) return value;
  const [from, to] = Object.hasOwn(value, other) ? [other, key] : [key, other];
  return Object.hasOwn(value, from) ? { ...value, [to]: value[from] } : value;
}

function isAtMostOne({ term, holds }: Disjunction): boolean {
  return term.kind === 'several' && !holds;
}

/** Whether a union that must hold has no member of the branch's type. */
function lacksType({ type, choices }: Branch): boolean {
  const name = type === 'number' ? 'integer' : type;
  return choices.some(({ term, holds }) => holds && term.kind === 'any' && !allowsType(typesOf(term), name));
}

/** The same text for branches that have the same left to meet, however they were reached. */
function keyOf({ type, literals, choices }: Branch): string {
  const signed = [
    ...literals.map(({ atom, holds }) => (holds ? atom.id : ~atom.id)),
    ...choices.map(({ term, holds }) => (holds ? term.id : ~term.id)),
  ];
  return `${type} ${signed.sort((a, b) => a - b).join()}`;
}

/** Whether one rule is asked both to hold and not to, as when two versions of a module each have it. */
function hasOpposedRules({ literals }: Branch): boolean {
  const rules = ofKind(literals, 'rule');
  return rules.some(
    (one) => !one.holds && rules.some(({ atom, holds }) => holds && atom.source === one.atom.source),
  );
}

/**
 * Looks for a value of a term. It builds one for the atoms alone, and splits the search only on a choice
 * that this value fails, so the members of a union that have nothing to do with it cost nothing.
 */
export class Search {
  readonly #splits = new Map<number, number>();
  /** Pruning costs a little, and changes what a seed gives, so it starts only when one choice keeps coming back. */
  #prunes = false;
  readonly #failures = new Map<string, Outcome>();

  /** `plain` builds the plainest values and `varied` any. With `prefersVaried`, those are asked for first. */
  constructor(
    private readonly plain: Context,
    private readonly varied: Context,
    private readonly prefersVaried: boolean,
  ) {}

  run(term: Term): Outcome {
    return firstOf(this.#types(), (type) => this.#solve(new Branch(this.plain, type).with(term)));
  }

  #types(): ValueType[] {
    const types = [...this.plain.terms.types];
    const random = this.prefersVaried ? this.varied.variation?.random : undefined;
    if (random === undefined) return types;
    const first = types.slice(0, types.indexOf('null') + (random.chance(0.4) ? 1 : 0));
    return [...random.shuffled(first), ...types.slice(first.length)];
  }

  #ordered<T>(list: readonly T[]): readonly T[] {
    return (this.prefersVaried && this.varied.variation?.random.shuffled(list)) || list;
  }

  #solve(branch: Branch | undefined): Outcome {
    if (branch === undefined || (this.#prunes && lacksType(branch))) return NONE;
    const key = this.#prunes ? keyOf(branch) : '';
    const known = this.#failures.get(key);
    if (known) return known;
    const tried = this.#listed(branch) ?? this.#built(branch);
    const outcome = tried.status === 'unknown' && hasOpposedRules(branch) ? NONE : tried;
    if (key && outcome.status !== 'found') this.#failures.set(key, outcome);
    return outcome;
  }

  /** An enum leaves few values, so each is tried. */
  #listed(branch: Branch): Outcome | undefined {
    const list = ofKind(branch.literals, 'values').find(({ holds }) => holds)?.atom.list;
    if (list === undefined) return undefined;
    const { rulesRun } = this.plain.matcher;
    for (const value of this.#ordered(list)) if (this.#meets(branch, value)) return found(value);
    return this.plain.matcher.rulesRun === rulesRun ? NONE : BY_RULE;
  }

  #built(branch: Branch): Outcome {
    const draft = build(branch.type, branch.literals, this.plain);
    if (draft.status === 'none') return draft;

    // A value that happens to fit one member would never be varied as that member is.
    const union =
      this.prefersVaried && branch.choices.find(({ term }) => term.kind === 'any' || term.kind === 'if');
    const unmet = union ? [union] : this.#unmet(branch.choices, draft);
    const split = (choices: readonly Disjunction[]): Outcome =>
      firstOf(this.#splitNarrowest(branch, choices, draft), (next) => this.#solve(next));
    if (unmet.length > 0) return split(unmet);

    // Where a rule stands in the way, a choice that the draft met by chance may hold the opposite demand.
    const outcome = this.#meetRules(branch, draft);
    const open = branch.choices.filter((choice) => !isAtMostOne(choice));
    return outcome === BY_RULE && open.length > 0 ? split(open) : outcome;
  }

  /** The choices that the draft fails. `oneOf`'s "no two members fit" is checked only once it meets all the others. */
  #unmet(choices: readonly Disjunction[], draft: Outcome): Disjunction[] {
    if (draft.status !== 'found') return choices.filter((choice) => !isAtMostOne(choice));
    const isUnmet = ({ term, holds }: Disjunction): boolean =>
      this.plain.matcher.fits(term, draft.value) !== holds;
    const unmet = choices.filter((choice) => !isAtMostOne(choice) && isUnmet(choice));
    return unmet.length > 0 ? unmet : choices.filter((choice) => isAtMostOne(choice) && isUnmet(choice));
  }

  /** Splits on the choice that leaves the fewest branches open, since one that leaves none ends the search at once. */
  #splitNarrowest(branch: Branch, choices: readonly Disjunction[], draft: Outcome): Iterable<Branch> {
    const [only] = choices;
    if (only && choices.length === 1) return this.#branchesOf(branch, only, draft);
    let best: Branch[] | undefined;
    for (const choice of choices) {
      const open: Branch[] = [];
      for (const next of this.#branchesOf(branch, choice, draft)) {
        if ((this.#listed(next) ?? build(next.type, next.literals, this.plain)).status !== 'none')
          open.push(next);
        if (open.length === best?.length) break;
      }
      if (best === undefined || open.length < best.length) best = open;
      if (best.length <= 1) break;
    }
    return best ?? [];
  }

  *#branchesOf(branch: Branch, choice: Disjunction, draft: Outcome): Generator<Branch> {
    const splits = (this.#splits.get(choice.term.id) ?? 0) + 1;
    this.#splits.set(choice.term.id, splits);
    this.#prunes ||= splits > SPLITS_BEFORE_PRUNING;
    // Ruling out one pair of members leaves the other pairs to be ruled out.
    const made = isAtMostOne(choice) ? undefined : choice;
    for (const option of this.#ordered(this.#options(choice, draft))) {
      const next = branch.with(option, made);
      if (next) yield next;
    }
  }

  #options({ term, holds }: Disjunction, draft: Outcome): Term[] {
    const { terms, matcher, budget } = this.plain;
    const signed = (part: Term): Term => (holds ? part : terms.not(part));
    if (term.kind === 'if') {
      const [condition, then, otherwise] = term.parts;
      return [terms.all([condition, signed(then)]), terms.all([terms.not(condition), signed(otherwise)])];
    }
    if (term.kind !== 'several') return term.parts.map(signed);
    if (!holds) {
      const fitting = term.parts.filter(
        (part) => draft.status === 'found' && matcher.fits(part, draft.value),
      );
      return fitting.slice(0, 2).map(signed);
    }
    budget.spend(term.parts.length);
    return term.parts.map((part, index) =>
      terms.all([part, terms.ref(() => terms.any(term.parts.slice(index + 1)))]),
    );
  }

  /** Only rules are left, and code can be met only by trying values. */
  #meetRules(branch: Branch, draft: Outcome): Outcome {
    const rules = ofKind(branch.literals, 'rule');
    const pairs = rules.flatMap(({ atom, holds }) =>
      atom.compares?.areEqual === holds ? [atom.compares.keys] : [],
    );
    const accept = (outcome: Outcome): Outcome => {
      if (outcome.status !== 'found') return outcome;
      const copied = pairs.reduce(withEqualKeys, outcome.value);
      // A guide may have chosen either field on purpose, so either may be the one to keep.
      const values =
        this.varied.isGuided && pairs.length > 0
          ? [
              outcome.value,
              copied,
              pairs.map(([key, other]) => [other, key] as const).reduce(withEqualKeys, outcome.value),
            ]
          : [copied];
      return firstOf(values, (value) => (this.#meets(branch, value) ? { ...outcome, value } : BY_RULE));
    };
    const vary = (tries: number): Outcome =>
      firstOf(Array(tries).keys(), () => accept(build(branch.type, branch.literals, this.varied)));
    const suggested = ofKind(branch.literals, 'suggests').flatMap(({ atom }) => atom.list);

    const steps = [
      () => (this.prefersVaried ? vary(rules.length > 0 ? TRIES_FOR_A_RULE : TRIES) : NONE),
      () => (rules.length > 0 ? accept(draft) : draft),
      () => firstOf(suggested, (value) => accept(found(value))),
      () => (rules.length > 0 && !this.prefersVaried ? vary(TRIES_FOR_A_RULE) : NONE),
    ];
    return firstOf(steps, (step) => step());
  }

  #meets({ type, literals, choices }: Branch, value: unknown): boolean {
    const { matcher } = this.plain;
    return (
      typeOf(value) === type &&
      literals.every(({ atom, holds }) => atom.kind === 'rule' || matcher.fits(atom, value) === holds) &&
      choices.every(({ term, holds }) => matcher.fits(term, value) === holds) &&
      literals.every(({ atom, holds }) => atom.kind !== 'rule' || matcher.fits(atom, value) === holds)
    );
  }
}

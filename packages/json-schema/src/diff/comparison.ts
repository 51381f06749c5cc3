import { fresh, remember, type Entries, type Path } from '@shapewright/core/internal';
import type { Outcome } from '../solver/outcome.js';
import type { Solver } from '../solver/solver.js';
import { termsAt } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term } from '../terms/term.js';
import { causeText, within } from './causes.js';
import { undecided, type Change, type PairFinding, type Role } from './change.js';
import type { DeclaredKeys } from './declared-keys.js';
import { Inspection, type Fault, type PartLink } from './inspection.js';
import { Pairs, visitAt, type ComparedPair, type Visit } from './pairs.js';
import { locate, Routes, wholeAt } from './routes.js';
import { sideOf } from './sides.js';
import { forbidsOverlap } from './unions.js';
import { wordingOf } from './wording.js';

/** For one schema. Past that many changes only new causes are listed, and past that many causes none. */
const MOST_CHANGES = 200;
const OTHER_EXAMPLES = 8;

/** The question whether all that a sender may send is accepted by a receiver. */
export interface Question {
  readonly sender: Term;
  readonly receiver: Term;
  /** The values that can be written in the form in which they travel, if not all can. */
  readonly writable?: Term;
  /** Whether core's validator finds that the sender accepts the value, and that the receiver refuses it. */
  readonly confirms: (value: unknown) => boolean;
}

/** What the solver said of a term. */
interface Answer {
  readonly term: Term;
  readonly outcome: Outcome;
}

/** Compares schemas in one role. What it has learnt of a pair of parts serves every later question. */
export class Comparer {
  readonly pairs: Pairs<Fault, PartLink>;
  readonly #routes = new Map<Fault, Routes>();

  /** `declaredKeys` is absent when a sender may send any key. */
  constructor(
    readonly role: Role,
    readonly solver: Solver,
    readonly declaredKeys: DeclaredKeys | undefined,
  ) {
    this.pairs = new Pairs(
      solver,
      (pair) => new Inspection(pair, { role, solver, pairOf: (sides) => this.pairs.of(sides) }),
    );
  }

  /** The changes that break, or may. There are none only when it is proved that the receiver takes all that is sent. */
  changes(question: Question): PairFinding<Change>[] {
    return question.sender.id === question.receiver.id ? [] : new Comparison(question, this).changes();
  }

  routesTo(pair: ComparedPair, fault: Fault): Routes {
    return remember(this.#routes, fault, () => new Routes(pair, fault, this.pairs, this.solver));
  }
}

/** Answers one question, with a whole value for each fault that the sender can have. */
class Comparison {
  readonly #changes = new Map<string, PairFinding<Change>>();
  readonly #causes = new Set<string>();
  readonly #solver: Solver;
  readonly #root: ComparedPair;
  /** A schema that has no value without other keys is not taken at its word. */
  #declaredKeys: DeclaredKeys | undefined;

  constructor(
    private readonly question: Question,
    private readonly comparer: Comparer,
  ) {
    this.#solver = comparer.solver;
    this.#root = comparer.pairs.of({ sender: sideOf(question.sender), receiver: sideOf(question.receiver) });
    this.#declaredKeys = comparer.declaredKeys;
    if (this.#send(this.#solver.terms.anything).outcome.status === 'none') this.#declaredKeys = undefined;
  }

  /** The verdict rests on one question about the whole value. The rest is to find where the changes are. */
  changes(): PairFinding<Change>[] {
    const { terms } = this.#solver;
    const failing = terms.not(this.question.receiver);
    if (this.#answer([this.question.sender, failing]).outcome.status === 'none') return [];
    if (this.#send(failing).outcome.status === 'none') return [];

    const isWhole = this.#explore();
    const overall = this.#send(failing, !isWhole);
    if (this.#changes.size === 0 && overall.outcome.status === 'none') return [];
    const isListed = this.#changes.size > 0;
    const isShown = [...this.#changes.values()].some(({ verdict }) => verdict === 'breaking');
    if (!isListed || (!isShown && overall.outcome.status === 'found')) {
      const fault = { demand: resolve(terms.anything), failing, cause: { path: '', keyword: 'schema' } };
      const change = this.#changeOf(visitAt(this.#root), fault, overall);
      if (!isListed || change.verdict === 'breaking') this.#add(change);
    }
    if (!isWhole && isListed) {
      const message = 'there may be more changes than are listed';
      this.#add({ verdict: 'unknown', path: [], message, cause: { path: '', keyword: 'unlisted' } });
    }
    return [...this.#changes.values()];
  }

  /** It says whether it came to the end. */
  #explore(): boolean {
    const { terms, budget } = this.#solver;
    const hidden: [Visit<PartLink>, Fault][] = [];
    const untyped = new Set<Visit<PartLink> | undefined>();
    const visitor = (visit: Visit<PartLink>, faults: readonly Fault[]): boolean => {
      const only = this.#lossOfType(visit, faults);
      if (only) untyped.add(visit);
      for (const fault of only ? [only] : faults) {
        const isNew = !this.#causes.has(causeText(within(visit.origin, fault.cause)));
        if (!isNew && (visit.isInRecursion || this.#changes.size >= MOST_CHANGES)) continue;
        // What else a recursive pair has was told where it was entered.
        if (visit.kind === 'use' && fault.demand.kind !== 'type' && fault.demand.kind !== 'any') continue;
        if (budget.isSpent || this.#causes.size >= MOST_CHANGES) return false;
        const answer = this.#show(fault, wholeAt(visit, fault.failing));
        if (answer.outcome.status === 'none') hidden.push([visit, fault]);
        else this.#add(this.#changeOf(visit, fault, answer));
      }
      return !budget.isSpent;
    };
    const follows = (visit: Visit<PartLink>): boolean => {
      if (untyped.has(visit.way?.from)) return false;
      if (!visit.way?.link.isUndeclared) return true;
      return this.#send(wholeAt(visit, terms.not(visit.pair.receiver.term))).outcome.status !== 'none';
    };
    const isWhole = this.comparer.pairs.walk(this.#root, visitor, follows);
    if (isWhole) for (const [visit, fault] of hidden) this.#tryOtherRoutes(visit, fault);
    return isWhole;
  }

  /** Where the sender may have any value at all, its type is the one change, and the receiver's keys are not listed. */
  #lossOfType(visit: Visit<PartLink>, faults: readonly Fault[]): Fault | undefined {
    if (visit.pair.sender.term.id !== this.#solver.terms.anything.id) return undefined;
    const fault = faults.find(({ demand }) => demand.kind === 'type');
    return fault && this.#show(fault, wholeAt(visit, fault.failing)).outcome.status === 'found'
      ? fault
      : undefined;
  }

  /** The walk takes one route to a pair. A union on that route may hide a fault that another route shows. */
  #tryOtherRoutes(shortest: Visit<PartLink>, fault: Fault): void {
    if (this.#causes.has(causeText(within(shortest.origin, fault.cause)))) return;
    const routes = this.comparer.routesTo(shortest.pair, fault);
    const term = routes.from(this.#root);
    if (term === undefined) return;
    const answer = this.#show(fault, term);
    const { outcome } = answer;
    if (outcome.status === 'unknown') this.#add(this.#changeOf(shortest, fault, answer));
    if (outcome.status !== 'found') return;
    const visit = this.#solver.bounded(() => routes.routeIn(this.#root, outcome.value)) ?? shortest;
    this.#add(this.#changeOf(visit, fault, answer));
  }

  /** With borrowed keys, any new key of one member would make some value fit two. */
  #show(fault: Fault, whole: Term): Answer {
    return this.#send(whole, !forbidsOverlap(fault.demand));
  }

  /** A value of `term` that can be sent. */
  #send(term: Term, mayBorrowKeys = true): Answer {
    const { terms } = this.#solver;
    const { sender, writable = terms.anything } = this.question;
    const sending = (keys: DeclaredKeys | undefined): Answer =>
      this.#answer([terms.all([sender, keys?.of(sender) ?? sender, writable]), term]);
    const answer = sending(this.#declaredKeys);
    const generous = this.#declaredKeys?.generous;
    return answer.outcome.status === 'none' && mayBorrowKeys && generous ? sending(generous) : answer;
  }

  #answer(parts: readonly Term[]): Answer {
    const term = this.#solver.terms.all(parts);
    return { term, outcome: this.#solver.find(term) };
  }

  #add(change: PairFinding<Change>): void {
    const cause = causeText(change.cause);
    const key = JSON.stringify([change.path, change.message, cause]);
    this.#causes.add(cause);
    if (this.#changes.get(key)?.verdict !== 'breaking') this.#changes.set(key, change);
  }

  #confirmed(answer: Answer): { value: unknown } | undefined {
    let { outcome } = answer;
    for (let tries = 0; outcome.status === 'found' && tries <= OTHER_EXAMPLES; tries++) {
      const value = fresh(outcome.value);
      if (this.question.confirms(value)) return { value };
      outcome = this.#solver.vary(answer.term);
    }
    return undefined;
  }

  #changeOf(visit: Visit<PartLink>, fault: Fault, answer: Answer): PairFinding<Change> {
    const solver = this.#solver;
    const [sender, receiver] = [visit.pair.sender.term, visit.pair.receiver.term];
    const example = this.#confirmed(answer);
    const seen =
      example &&
      solver.bounded(() => {
        const { path, value } = locate(visit, example.value, fault.failing, solver);
        const whole = solver.terms.all([sender, this.#senderAt(example.value, path)]);
        return { path, sender: whole, sent: this.#applying(whole, value), example: { value } };
      });
    const { path: start, ...scene } = seen ?? { path: visit.path, sender, sent: demandsOf(sender) };
    const { role } = this.comparer;
    const { message, keys = [] } = wordingOf(fault.demand, {
      ...scene,
      role,
      solver,
      receiver,
      member: fault.member,
    });
    const [path, cause] = [[...start, ...keys], within(visit.origin, fault.cause)];
    if (example) return { verdict: 'breaking', path, message, example: example.value, cause };

    const { outcome } = answer;
    const reason =
      outcome.status === 'unknown' ? outcome.reason : 'the value that was built for it did not show it';
    const subject = fault.demand.id === solver.terms.anything.id ? 'the schema changed' : message;
    return undecided({ path, message: subject, cause }, reason);
  }

  /** The demands of a term, with those of the members and branches that a value of it takes. */
  #applying(term: Term, value: unknown): Resolved[] {
    const { fits } = this.#solver;
    return demandsOf(term).flatMap((demand) => {
      if (demand.kind === 'if')
        return this.#applying(demand.parts[fits(demand.parts[0], value) ? 1 : 2], value);
      const member = demand.kind === 'any' && demand.parts.find((part) => fits(part, value));
      return member ? this.#applying(member, value) : demand;
    });
  }

  #senderAt(root: unknown, path: Path): Term {
    const { terms, fits } = this.#solver;
    let [term, value] = [this.question.sender, root];
    for (const key of path) {
      term = terms.all(termsAt(this.#applying(term, value), key, fits));
      value = (value as Entries)[key];
    }
    return term;
  }
}

import { fresh, type Entries, type Path } from '@shapewright/core/internal';
import type { Outcome } from '../solver/outcome.js';
import type { Solver } from '../solver/solver.js';
import { termsAt } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term } from '../terms/term.js';
import type { Change, Role } from './change.js';
import type { DeclaredKeys } from './declared-keys.js';
import { Inspection, type Fault } from './faults.js';
import { Place } from './place.js';
import { wordingOf } from './wording.js';

const MOST_CHANGES = 200;
const MOST_PLACES = 5000;
const OTHER_EXAMPLES = 8;

/** The question whether all that a sender may send is accepted by a receiver. */
export interface Question {
  readonly role: Role;
  readonly sender: Term;
  readonly receiver: Term;
  /** Absent when the sender may send any key. */
  readonly declaredKeys: DeclaredKeys | undefined;
  /** Whether core's validator finds that the sender accepts the value, and that the receiver refuses it. */
  readonly confirms: (value: unknown) => boolean;
}

class Comparison {
  readonly #changes = new Map<string, Change>();
  readonly #sendable: Term;

  constructor(
    private readonly question: Question,
    private readonly solver: Solver,
  ) {
    const { sender, declaredKeys } = question;
    const declared = solver.terms.all([sender, declaredKeys?.of(sender) ?? sender]);
    // A schema that has no value without other keys is not taken at its word.
    this.#sendable = solver.find(declared).status === 'none' ? sender : declared;
  }

  /** The verdict rests on one question about the whole value. The rest is to find where the changes are. */
  changes(): Change[] {
    const { sender, receiver } = this.question;
    const { terms } = this.solver;
    const root = new Place(this.solver, sender, receiver);
    const overall = this.#ask(root, terms.not(receiver));
    if (overall.status === 'none') return [];

    const isWhole = this.#explore(root);
    const isShown = [...this.#changes.values()].some(({ verdict }) => verdict === 'breaking');
    if (this.#changes.size === 0 || (!isShown && overall.status === 'found')) {
      const failing = terms.not(receiver);
      const change = this.#changeOf({ place: root, demand: resolve(terms.anything), failing }, overall);
      if (this.#changes.size === 0 || change.verdict === 'breaking') this.#add(change);
    }
    if (!isWhole && isShown)
      this.#add({ verdict: 'unknown', path: [], message: 'there may be more changes than are listed' });
    return [...this.#changes.values()];
  }

  /** Nearest places first. It says whether it came to the end. */
  #explore(root: Place): boolean {
    const { solver } = this;
    const places = [root];
    let isWhole = true;
    let inspected = 0;
    for (const place of places) {
      if (inspected >= MOST_PLACES || this.#changes.size >= MOST_CHANGES || solver.budget.isSpent)
        return false;
      if (place.isRepeated || this.#ask(place, solver.terms.not(place.receiver)).status === 'none') continue;
      inspected++;
      const inspection = solver.bounded(() => new Inspection(place, solver));
      isWhole &&= inspection !== undefined;
      for (const fault of inspection?.faults ?? []) {
        const outcome = this.#ask(place, fault.failing);
        if (outcome.status !== 'none') this.#add(this.#changeOf(fault, outcome));
        if (solver.budget.isSpent) return false;
      }
      for (const next of inspection?.places ?? []) places.push(next);
    }
    return isWhole;
  }

  /** A whole value that can be sent, and whose part at `place` fits `term`. */
  #ask(place: Place, term: Term): Outcome {
    const { solver } = this;
    // The part alone is a smaller question, and its answer serves wherever else the two schemas meet.
    const alone = solver.find(solver.terms.all([place.sender, term]));
    return alone.status === 'none'
      ? alone
      : solver.find(solver.terms.all([this.#sendable, place.whole(term)]));
  }

  #add(change: Change): void {
    const key = JSON.stringify([change.path, change.message]);
    if (this.#changes.get(key)?.verdict !== 'breaking') this.#changes.set(key, change);
  }

  #confirmed({ place, failing }: Fault, first: Outcome): { value: unknown } | undefined {
    const { solver } = this;
    let outcome = first;
    for (let tries = 0; outcome.status === 'found' && tries <= OTHER_EXAMPLES; tries++) {
      const value = fresh(outcome.value);
      if (this.question.confirms(value)) return { value };
      outcome = solver.vary(solver.terms.all([this.#sendable, place.whole(failing)]));
    }
    return undefined;
  }

  #changeOf(fault: Fault, outcome: Outcome): Change {
    const { place, demand, failing } = fault;
    const { solver } = this;
    const example = this.#confirmed(fault, outcome);
    const seen =
      example &&
      solver.bounded(() => {
        const { path, value } = place.locate(example.value, failing);
        const sender = solver.terms.all([place.sender, this.#senderAt(example.value, path)]);
        return { path, sender, sent: this.#applying(sender, value), example: { value } };
      });
    const { path, ...scene } = seen ?? {
      path: place.path,
      sender: place.sender,
      sent: demandsOf(place.sender),
    };
    const { role } = this.question;
    const { message, keys = [] } = wordingOf(demand, {
      ...scene,
      role,
      terms: solver.terms,
      receiver: place.receiver,
    });
    if (example) return { verdict: 'breaking', path: [...path, ...keys], message, example: example.value };

    const reason =
      outcome.status === 'unknown' ? outcome.reason : 'the value that was built for it did not show it';
    const subject = demand.id === solver.terms.anything.id ? 'the schema changed' : message;
    return {
      verdict: 'unknown',
      path: [...path, ...keys],
      message: `${subject}, and whether that breaks is not known: ${reason}`,
    };
  }

  /** The demands of a term, with those of the members and branches that a value of it takes. */
  #applying(term: Term, value: unknown): Resolved[] {
    const { fits } = this.solver;
    return demandsOf(term).flatMap((demand) => {
      if (demand.kind === 'if')
        return this.#applying(demand.parts[fits(demand.parts[0], value) ? 1 : 2], value);
      const member = demand.kind === 'any' && demand.parts.find((part) => fits(part, value));
      return member ? this.#applying(member, value) : demand;
    });
  }

  #senderAt(root: unknown, path: Path): Term {
    const { terms, fits } = this.solver;
    let [term, value] = [this.question.sender, root];
    for (const key of path) {
      term = terms.all(termsAt(this.#applying(term, value), key, fits));
      value = (value as Entries)[key];
    }
    return term;
  }
}

/** The changes that break, or may. There are none only when it is proved that the receiver takes all that is sent. */
export function compare(question: Question, solver: Solver): Change[] {
  return question.sender.id === question.receiver.id ? [] : new Comparison(question, solver).changes();
}

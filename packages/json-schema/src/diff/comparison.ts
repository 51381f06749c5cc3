import { fresh, type Entries, type Path } from '@shapewright/core/internal';
import type { Outcome } from '../solver/outcome.js';
import type { Solver } from '../solver/solver.js';
import { termsAt } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term } from '../terms/term.js';
import { undecided, type Change, type Role } from './change.js';
import type { DeclaredKeys } from './declared-keys.js';
import { Inspection, type Fault } from './faults.js';
import { Place } from './place.js';
import { forbidsOverlap } from './unions.js';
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

/** What the solver said of a term. */
interface Answer {
  readonly term: Term;
  readonly outcome: Outcome;
}

class Comparison {
  readonly #changes = new Map<string, Change>();
  /** A schema that has no value without other keys is not taken at its word. */
  #declaredKeys: DeclaredKeys | undefined;

  constructor(
    private readonly question: Question,
    private readonly solver: Solver,
  ) {
    this.#declaredKeys = question.declaredKeys;
    if (this.#send(solver.terms.anything, true).outcome.status === 'none') this.#declaredKeys = undefined;
  }

  /** The verdict rests on one question about the whole value. The rest is to find where the changes are. */
  changes(): Change[] {
    const { sender, receiver } = this.question;
    const { terms } = this.solver;
    const root = new Place(this.solver, sender, receiver);
    const failing = terms.not(receiver);
    if (this.#ask(root, failing, true).outcome.status === 'none') return [];

    const isWhole = this.#explore(root);
    const overall = this.#ask(root, failing, !isWhole);
    if (this.#changes.size === 0 && overall.outcome.status === 'none') return [];
    const isShown = [...this.#changes.values()].some(({ verdict }) => verdict === 'breaking');
    if (this.#changes.size === 0 || (!isShown && overall.outcome.status === 'found')) {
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
      if (
        place.isRepeated ||
        this.#ask(place, solver.terms.not(place.receiver), true).outcome.status === 'none'
      )
        continue;
      inspected++;
      const inspection = solver.bounded(() => new Inspection(place, solver));
      isWhole &&= inspection !== undefined;
      for (const fault of inspection?.faults ?? []) {
        // With borrowed keys, any new key of one member would make some value fit two.
        const answer = this.#ask(place, fault.failing, !forbidsOverlap(fault.demand));
        if (answer.outcome.status !== 'none') this.#add(this.#changeOf(fault, answer));
        if (solver.budget.isSpent) return false;
      }
      for (const next of inspection?.places ?? []) places.push(next);
    }
    return isWhole;
  }

  /** A whole value that can be sent, and whose part at `place` fits `term`. */
  #ask(place: Place, term: Term, mayBorrowKeys: boolean): Answer {
    // The part alone is a smaller question, and its answer serves wherever else the two schemas meet.
    const alone = this.#answer([place.sender, term]);
    return alone.outcome.status === 'none' ? alone : this.#send(place.whole(term), mayBorrowKeys);
  }

  /** A value of `term` that can be sent. */
  #send(term: Term, mayBorrowKeys: boolean): Answer {
    const { sender } = this.question;
    const { terms } = this.solver;
    const sending = (keys: DeclaredKeys | undefined): Answer =>
      this.#answer([terms.all([sender, keys?.of(sender) ?? sender]), term]);
    const answer = sending(this.#declaredKeys);
    const generous = this.#declaredKeys?.generous;
    return answer.outcome.status === 'none' && mayBorrowKeys && generous ? sending(generous) : answer;
  }

  #answer(parts: readonly Term[]): Answer {
    const term = this.solver.terms.all(parts);
    return { term, outcome: this.solver.find(term) };
  }

  #add(change: Change): void {
    const key = JSON.stringify([change.path, change.message]);
    if (this.#changes.get(key)?.verdict !== 'breaking') this.#changes.set(key, change);
  }

  #confirmed(answer: Answer): { value: unknown } | undefined {
    let { outcome } = answer;
    for (let tries = 0; outcome.status === 'found' && tries <= OTHER_EXAMPLES; tries++) {
      const value = fresh(outcome.value);
      if (this.question.confirms(value)) return { value };
      outcome = this.solver.vary(answer.term);
    }
    return undefined;
  }

  #changeOf({ place, demand, failing }: Fault, answer: Answer): Change {
    const { solver } = this;
    const example = this.#confirmed(answer);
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
      solver,
      receiver: place.receiver,
    });
    if (example) return { verdict: 'breaking', path: [...path, ...keys], message, example: example.value };

    const { outcome } = answer;
    const reason =
      outcome.status === 'unknown' ? outcome.reason : 'the value that was built for it did not show it';
    const subject = demand.id === solver.terms.anything.id ? 'the schema changed' : message;
    return undecided({ path: [...path, ...keys], message: subject }, reason);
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

import { remember } from '@shapewright/core/internal';
import { Solver } from '../../solver/solver.js';
import { ConstraintsReader } from '../../terms/read-constraints.js';
import { resolve, type Term } from '../../terms/term.js';
import { Terms } from '../../terms/terms.js';
import { withNewCauses } from '../causes.js';
import { undecided, type Change, type PairFinding, type Notice, type Role } from '../change.js';
import { Comparer } from '../comparison.js';
import { DeclaredKeys } from '../declared-keys.js';
import { NoticeFinder } from '../notices.js';
import { componentsOf, sideOf, type Sides } from '../sides.js';
import type { SchemaPair } from './api-change.js';
import { hasFields } from './media-types.js';
import type { SchemaSet } from './schema-set.js';
import { otherReadings, withoutHarmlessText, writableIn } from './text-forms.js';

const BOUNDS = { total: 60_000_000, perQuestion: 2_000_000 };
/** So that a few hard schemas leave work for the others. */
const STEPS_PER_PAIR = 6_000_000;

export type SchemaSets = Readonly<Record<Role, Readonly<Record<keyof Sides, SchemaSet>>>>;

type PairTerms = Readonly<Record<keyof Sides, Term>>;

/** Paths and causes start at the schema. */
interface Compared {
  readonly changes: readonly PairFinding<Change>[];
  /** The edits that would be changes, but that only a value shows which cannot be written. */
  readonly unwritable: readonly PairFinding<Notice>[];
}

function accepts(sets: SchemaSets, pair: SchemaPair, side: keyof Sides, value: unknown): boolean {
  const place = pair[side];
  return place === undefined || sets[pair.role][side].accepts(place, value);
}

/** Whether core's validator finds that the sender accepts the value, and that the receiver refuses it. */
export function confirms(sets: SchemaSets, pair: SchemaPair, value: unknown): boolean {
  return accepts(sets, pair, 'sender', value) && !accepts(sets, pair, 'receiver', value);
}

/** A fast path for the bulk of most documents: the inline schemas that nobody has touched. */
export function isUntouched(sets: SchemaSets, { role, sender, receiver }: SchemaPair): boolean {
  const text = sender && sets[role].sender.textAt(sender);
  return text !== undefined && receiver !== undefined && text === sets[role].receiver.textAt(receiver);
}

/** Reads the schemas of all pairs into one `Terms`. */
function readPairs(
  pairs: readonly SchemaPair[],
  sets: SchemaSets,
  terms: Terms,
  annotations: boolean,
): (pair: SchemaPair) => PairTerms {
  const readers = new Map<SchemaSet, ConstraintsReader>();
  const read = (pair: SchemaPair, side: keyof Sides): Term => {
    const [place, set] = [pair[side], sets[pair.role][side]];
    const reader = remember(
      readers,
      set,
      () => new ConstraintsReader(terms, { annotations, nameOf: set.nameOf }),
    );
    if (place) return reader.read(set.constraintsAt(place));
    const isText = pair.encoding === 'text' || pair.encoding === 'bytes';
    return side === 'sender' && isText ? terms.type('string') : terms.anything;
  };
  const all = new Map(
    pairs.map((pair) => [pair, { sender: read(pair, 'sender'), receiver: read(pair, 'receiver') }]),
  );
  terms.finishReading();
  return (pair) => all.get(pair) as PairTerms;
}

function byRole<T>(make: (role: Role) => T): Record<Role, T> {
  return { request: make('request'), response: make('response') };
}

/** The notices of each pair. They have terms of their own, so that an annotation makes no proof harder. */
export function noticesOf(
  pairs: readonly SchemaPair[],
  sets: SchemaSets,
): Map<SchemaPair, PairFinding<Notice>[]> {
  const solver = new Solver(new Terms(), BOUNDS);
  const termsOf = readPairs(pairs, sets, solver.terms, true);
  const finders = byRole((role) => new NoticeFinder(role, solver));
  const find = (pair: SchemaPair): PairFinding<Notice>[] => {
    const { sender, receiver } = termsOf(pair);
    solver.budget.renew(STEPS_PER_PAIR);
    const isXml = pair.location.mediaType?.includes('xml');
    const notices = finders[pair.role].notices(sender, receiver, pair.isOptional);
    return notices.filter(({ cause }) => isXml || cause.keyword !== 'xml');
  };
  return new Map(pairs.map((pair) => [pair, pair.sender && pair.receiver ? find(pair) : []]));
}

/** Compares the schemas of two documents, with one memory for all, since operations share their components. */
export class SchemaPairs {
  readonly #solver = new Solver(new Terms(), BOUNDS);
  readonly #termsOf: (pair: SchemaPair) => PairTerms;
  readonly #comparers: Record<Role, Comparer>;
  /** By the receiver itself, not its id: equal schemas may refer to components of different names. */
  readonly #known = new Map<Term, Map<string, Compared>>();

  constructor(
    pairs: readonly SchemaPair[],
    private readonly sets: SchemaSets,
    sendsAnyKey: boolean,
  ) {
    const solver = this.#solver;
    this.#termsOf = readPairs(pairs, sets, solver.terms, false);
    const declaredKeys = sendsAnyKey ? undefined : new DeclaredKeys(solver);
    this.#comparers = byRole((role) => new Comparer(role, solver, declaredKeys));
  }

  /** Whether the sender has no list or object to send. */
  isScalar(pair: SchemaPair): boolean {
    const { terms, budget } = this.#solver;
    budget.renew(STEPS_PER_PAIR);
    const containers = terms.all([this.#termsOf(pair).sender, terms.type('array', 'object')]);
    return this.#solver.find(containers).status === 'none';
  }

  compare(pair: SchemaPair): Compared {
    const { sender, receiver } = this.#termsOf(pair);
    if (sender.id === receiver.id) return { changes: [], unwritable: [] };
    const names = [sender, receiver].map((term) => componentsOf(sideOf(term)));
    const key = JSON.stringify([sender.id, names, pair.role, pair.encoding, pair.location.in === 'path']);
    const known = remember(this.#known, resolve(receiver), () => new Map<string, Compared>());
    return remember(known, key, () => this.#compare(pair, sender, receiver));
  }

  #compare(pair: SchemaPair, sender: Term, receiver: Term): Compared {
    const { role, encoding } = pair;
    this.#solver.budget.renew(STEPS_PER_PAIR);
    if (encoding === 'text' || hasFields(encoding)) return this.#compareAsText(pair, sender, receiver);
    const changes = this.#comparers[role].changes({
      sender,
      receiver,
      confirms: (value) => confirms(this.sets, pair, value),
    });
    return {
      changes: encoding === 'json' ? changes : changes.map((each) => this.#asBytes(pair, each)),
      unwritable: [],
    };
  }

  #compareAsText(pair: SchemaPair, sent: Term, taken: Term): Compared {
    const solver = this.#solver;
    const { terms } = solver;
    // No path has an empty segment, and a parameter that is `null` is left out.
    const sender = terms.all([
      sent,
      terms.limit('minLength', pair.location.in === 'path' ? 1 : undefined),
      pair.encoding === 'text' ? terms.not(terms.type('null')) : terms.anything,
    ]);
    const receiver = solver.bounded(() => withoutHarmlessText(sender, taken, solver)) ?? taken;
    const changesAmong = (writable: Term): PairFinding<Change>[] =>
      this.#comparers[pair.role]
        .changes({ sender, receiver, writable, confirms: (value) => confirms(this.sets, pair, value) })
        .map((change) => this.#asText(pair, change));

    const all = changesAmong(terms.anything);
    const writable = writableIn(pair.encoding, terms);
    if (all.length === 0 || solver.find(terms.all([sender, writable])).status !== 'found')
      return { changes: all, unwritable: [] };
    const changes = changesAmong(writable);
    const unwritable = withNewCauses(all, changes).map(({ path, message, cause }) => ({
      path,
      message: `${message}, but text cannot carry such a value`,
      cause,
    }));
    return { changes, unwritable };
  }

  /** In text, 5 and "5" are one value, so an example that the receiver can read in another way shows nothing. */
  #asText(pair: SchemaPair, change: PairFinding<Change>): PairFinding<Change> {
    const readings = change.verdict === 'breaking' ? otherReadings(change.example, change.path) : [];
    // Only a parameter or a field is also a list of one.
    const possible = readings.filter((value) => pair.encoding !== 'bytes' || !Array.isArray(value));
    const isTaken = possible.some((value) => accepts(this.sets, pair, 'receiver', value));
    return isTaken ? undecided(change, 'the value travels as text') : change;
  }

  /** No rule says how an object, a list or `null` is written in such a body, so none of those is an example. */
  #asBytes(pair: SchemaPair, change: PairFinding<Change>): PairFinding<Change> {
    return typeof change.example === 'object'
      ? undecided(change, 'the body is not JSON')
      : this.#asText(pair, change);
  }
}

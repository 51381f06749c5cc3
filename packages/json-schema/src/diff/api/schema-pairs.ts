import { remember } from '@shapewright/core/internal';
import { Solver } from '../../solver/solver.js';
import { ConstraintsReader } from '../../terms/read-constraints.js';
import type { Term } from '../../terms/term.js';
import { Terms } from '../../terms/terms.js';
import type { Change, Role } from '../change.js';
import { compare } from '../comparison.js';
import { DeclaredKeys } from '../declared-keys.js';
import type { ApiChange, SchemaPair } from './contract.js';
import type { SchemaSet } from './schema-set.js';
import { otherReadings } from './text-forms.js';

const BOUNDS = { total: 60_000_000, perQuestion: 2_000_000 };
/** So that a few hard schemas leave work for the others. */
const STEPS_PER_PAIR = 6_000_000;

export type SchemaSets = Readonly<Record<Role, { readonly sender: SchemaSet; readonly receiver: SchemaSet }>>;

/** Compares the schemas of two documents, with one memory for all, since operations share their components. */
export class SchemaPairs {
  readonly #terms = new Terms();
  readonly #solver = new Solver(this.#terms, BOUNDS);
  readonly #read = new Map<SchemaPair, { sender: Term; receiver: Term }>();
  readonly #known = new Map<string, Change[]>();
  readonly #declaredKeys: DeclaredKeys | undefined;

  constructor(
    pairs: readonly SchemaPair[],
    private readonly sets: SchemaSets,
    sendsAnyKey: boolean,
  ) {
    const terms = this.#terms;
    const reader = new ConstraintsReader(terms, false);
    for (const pair of pairs) {
      const read = (side: 'sender' | 'receiver'): Term => {
        const place = pair[side];
        if (place) return reader.read(sets[pair.role][side].constraintsAt(place));
        return side === 'sender' && pair.encoding !== 'json' && pair.encoding !== 'fields'
          ? terms.type('string')
          : terms.anything;
      };
      this.#read.set(pair, { sender: read('sender'), receiver: read('receiver') });
    }
    terms.finishReading();
    this.#declaredKeys = sendsAnyKey ? undefined : new DeclaredKeys(terms, this.#solver.fits);
  }

  /** Whether the sender has no list or object to send. */
  isScalar(pair: SchemaPair): boolean {
    const terms = this.#terms;
    const { sender } = this.#read.get(pair) as { sender: Term };
    return this.#solver.find(terms.all([sender, terms.type('array', 'object')])).status === 'none';
  }

  changes(pair: SchemaPair): ApiChange[] {
    const { location, role, encoding } = pair;
    const { sender, receiver } = this.#read.get(pair) as { sender: Term; receiver: Term };
    if (sender.id === receiver.id) return [];
    const key = [sender.id, receiver.id, role, encoding, location.in === 'path'].join();
    const changes = remember(this.#known, key, () => this.#compare(pair, sender, receiver));
    return changes.map(({ verdict, path, ...rest }) => ({
      verdict,
      ...location,
      path: [...location.path, ...path],
      ...rest,
    }));
  }

  #accepts(pair: SchemaPair, side: 'sender' | 'receiver', value: unknown): boolean {
    const place = pair[side];
    return place === undefined || this.sets[pair.role][side].accepts(place, value);
  }

  #compare(pair: SchemaPair, sent: Term, taken: Term): Change[] {
    const [terms, solver] = [this.#terms, this.#solver];
    const { role, encoding, location } = pair;
    solver.budget.renew(STEPS_PER_PAIR);
    // No path has an empty segment, and whoever takes any text takes a number's too.
    const sender = terms.all([sent, terms.limit('minLength', location.in === 'path' ? 1 : undefined)]);
    const takesAnyText =
      encoding === 'text' &&
      solver.find(terms.all([terms.type('string'), terms.not(taken)])).status === 'none';
    const sendable = terms.all([
      sender,
      takesAnyText ? terms.not(terms.type('number', 'boolean')) : terms.anything,
    ]);
    const confirms = (value: unknown): boolean =>
      this.#accepts(pair, 'sender', value) && !this.#accepts(pair, 'receiver', value);
    const changes = compare(
      { role, sender: sendable, receiver: taken, declaredKeys: this.#declaredKeys, confirms },
      solver,
    );
    return encoding === 'text' || encoding === 'fields'
      ? changes.map((change) => this.#asText(pair, change))
      : changes;
  }

  /** In text, 5 and "5" are one value, so an example that the receiver can read in another way shows nothing. */
  #asText(pair: SchemaPair, change: Change): Change {
    const { example, path, message } = change;
    if (
      !otherReadings(example, path).some(
        (value) => example !== undefined && this.#accepts(pair, 'receiver', value),
      )
    )
      return change;
    return {
      verdict: 'unknown',
      path,
      message: `${message}, and whether that breaks is not known: the value travels as text`,
    };
  }
}

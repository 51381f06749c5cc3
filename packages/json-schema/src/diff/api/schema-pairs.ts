import { remember } from '@shapewright/core/internal';
import { Solver } from '../../solver/solver.js';
import { ConstraintsReader } from '../../terms/read-constraints.js';
import type { Term } from '../../terms/term.js';
import { Terms } from '../../terms/terms.js';
import { undecided, type Change, type Role } from '../change.js';
import { compare } from '../comparison.js';
import { DeclaredKeys } from '../declared-keys.js';
import type { SchemaPair } from './contract.js';
import type { SchemaSet } from './schema-set.js';
import { otherReadings, withoutHarmlessText } from './text-forms.js';

const BOUNDS = { total: 60_000_000, perQuestion: 2_000_000 };
/** So that a few hard schemas leave work for the others. */
const STEPS_PER_PAIR = 6_000_000;

export type SchemaSets = Readonly<Record<Role, { readonly sender: SchemaSet; readonly receiver: SchemaSet }>>;

function accepts(sets: SchemaSets, pair: SchemaPair, side: 'sender' | 'receiver', value: unknown): boolean {
  const place = pair[side];
  return place === undefined || sets[pair.role][side].accepts(place, value);
}

/** Whether core's validator finds that the sender accepts the value, and that the receiver refuses it. */
export function confirms(sets: SchemaSets, pair: SchemaPair, value: unknown): boolean {
  return accepts(sets, pair, 'sender', value) && !accepts(sets, pair, 'receiver', value);
}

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
    this.#declaredKeys = sendsAnyKey ? undefined : new DeclaredKeys(this.#solver);
  }

  /** Whether the sender has no list or object to send. */
  isScalar(pair: SchemaPair): boolean {
    const terms = this.#terms;
    const { sender } = this.#read.get(pair) as { sender: Term };
    this.#solver.budget.renew(STEPS_PER_PAIR);
    return this.#solver.find(terms.all([sender, terms.type('array', 'object')])).status === 'none';
  }

  /** Their paths start at the schema. */
  changes(pair: SchemaPair): Change[] {
    const { sender, receiver } = this.#read.get(pair) as { sender: Term; receiver: Term };
    if (sender.id === receiver.id) return [];
    const key = [sender.id, receiver.id, pair.role, pair.encoding, pair.location.in === 'path'].join();
    return remember(this.#known, key, () => this.#compare(pair, sender, receiver));
  }

  #compare(pair: SchemaPair, sent: Term, taken: Term): Change[] {
    const [terms, solver] = [this.#terms, this.#solver];
    const { role, encoding, location } = pair;
    solver.budget.renew(STEPS_PER_PAIR);
    // No path has an empty segment, and a parameter that is `null` is left out.
    const sender = terms.all([
      sent,
      terms.limit('minLength', location.in === 'path' ? 1 : undefined),
      encoding === 'text' ? terms.not(terms.type('null')) : terms.anything,
    ]);
    const isText = encoding === 'text' || encoding === 'fields';
    const receiver = (isText && solver.bounded(() => withoutHarmlessText(sender, taken, solver))) || taken;
    const question = { role, sender, receiver, declaredKeys: this.#declaredKeys };
    const changes = compare({ ...question, confirms: (value) => confirms(this.sets, pair, value) }, solver);
    return isText ? changes.map((change) => this.#asText(pair, change)) : changes;
  }

  /** In text, 5 and "5" are one value, so an example that the receiver can read in another way shows nothing. */
  #asText(pair: SchemaPair, change: Change): Change {
    const readings = change.verdict === 'breaking' ? otherReadings(change.example, change.path) : [];
    const isTaken = readings.some((value) => accepts(this.sets, pair, 'receiver', value));
    return isTaken ? undecided(change, 'the value travels as text') : change;
  }
}

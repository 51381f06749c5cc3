import { createHash } from 'node:crypto';
import { isPlainObject, readKey } from '@shapewright/core/internal';
import type { Caller, Manner, Outcome } from './caller.js';
import { responsesOf } from './check-response.js';
import { isAccepted } from './judge.js';
import type { KnownValues } from './known-values.js';
import type { Operation, RequestValues } from './operations.js';
import { fingerprint, type Change, type Samples } from './samples.js';

export interface Settings {
  readonly known: KnownValues;
  readonly samples: Samples;
  readonly seed: number | string;
  readonly count: number | undefined;
  /** Whether it is also called without credentials. */
  readonly isGuarded: boolean;
}

export const MOST_REQUESTS = 1000;
const FIRST_TRIES = 12;
const RETRIES = 2;
const MIXED_REQUESTS = 8;

type Step = () => Promise<unknown>;

/** The first of each list, then the second of each, so that a small `count` has some of every kind. */
function interleave<T>(lists: readonly (readonly T[])[]): T[] {
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => lists.flatMap((list) => list.slice(index, index + 1))).flat();
}

/** `base`, with the values that `other` has for its keys. */
function withValuesOf(other: unknown, base: unknown): unknown {
  if (!isPlainObject(base) || !isPlainObject(other)) return other ?? base;
  return Object.fromEntries(
    Object.entries(base).map(([key, own]) => [key, withValuesOf(readKey(other, key), own)]),
  );
}

const hasWorked = (outcome: Outcome | undefined): boolean =>
  outcome !== undefined && isAccepted(outcome.answer);

/** Chooses the requests of one operation: first one that succeeds, and then that one changed in every way. */
export class OperationTest {
  /** Whether requests were left out for the sake of a limit that the user has not set. */
  isCutShort = false;
  /** The last plain request that has succeeded. */
  #base: RequestValues;
  /** Counts up for other known values and other made-up ones. */
  #turn = 0;
  #isGuardTested: boolean;
  readonly #isUpdate: boolean;

  constructor(
    readonly operation: Operation,
    readonly caller: Caller,
    private readonly settings: Settings,
  ) {
    this.#base = this.#sample('edge');
    this.#isUpdate = operation.method === 'PUT' || operation.method === 'PATCH';
    this.#isGuardTested = !settings.isGuarded;
  }

  /** Looks for a request that succeeds. It is worth another call once other operations have made more things. */
  async findSuccess(): Promise<void> {
    const tried = new Set<string | undefined>();
    // Half of a small count is kept for the awkward requests.
    const limit = Math.ceil((this.settings.count ?? Infinity) / 2);
    for (let attempt = 0; attempt < FIRST_TRIES && this.caller.count < limit; attempt++) {
      const turn = Math.floor(attempt / 3);
      const plain = attempt % 3 === 0 ? this.#sample('edge') : this.#sample('full', turn);
      const request = this.#fill(plain, turn, attempt % 3 === 2);
      if (attempt === 0) this.#base = request;
      if (tried.has(fingerprint(request))) continue;
      tried.add(fingerprint(request));
      await this.#testGuard(request);
      if (!hasWorked(await this.#call(request))) continue;
      this.#base = request;
      return;
    }
  }

  async tryVariations(): Promise<void> {
    const edges = this.#changes('edge');
    const steps = interleave([
      edges.map((change) => () => this.#tryEdge(change)),
      this.#changes('invalid').map((change) => () => this.#call(change(this.#base))),
      this.#otherForms(),
      this.#eachKnownValue(),
      this.#withKnownIds(),
    ]);
    for (const step of steps) await step();
    const canMix = this.operation.inputs.some(({ part }) => part !== 'params');
    const mixed = this.settings.count ?? (canMix ? MIXED_REQUESTS : 0);
    for (let index = 0; index < mixed && this.#hasRoom(); index++) await this.#call(this.#mix(edges, index));
  }

  /** Uses what other operations have made or shown since its own turn. */
  async tryNewValues(): Promise<void> {
    if (!this.caller.hasSucceeded) {
      await this.findSuccess();
      if (this.caller.hasSucceeded) await this.tryVariations();
      return;
    }
    for (const step of this.#withKnownIds()) await step();
  }

  async revisit(): Promise<void> {
    for (const step of this.#eachKnownValue()) await step();
  }

  /** A refusal may be for the rest of the request, such as a name that is taken by now, so that is varied too. */
  async #tryEdge(change: Change): Promise<void> {
    // An update goes to another thing each time, so that the reads after it find every value stored.
    let base = this.#isUpdate ? this.#fill(this.#base, this.#turn++) : this.#base;
    const tried = new Set<string | undefined>();
    for (let attempt = 0; attempt <= RETRIES; attempt++) {
      const request = change(base);
      if (tried.has(fingerprint(request))) return;
      tried.add(fingerprint(request));
      const outcome = await this.#call(request);
      if (hasWorked(outcome)) this.#base = base;
      if (outcome?.validity !== 'valid' || hasWorked(outcome) || outcome.answer.end === 'timeout') return;
      if (!this.caller.hasSucceeded) return;
      const turn = ++this.#turn;
      const other = this.#sample(attempt === 0 ? 'full' : 'typical', turn);
      base = this.#fill(withValuesOf(other, this.#base) as RequestValues, turn);
    }
  }

  /** An optional key or a longer list brings made-up ids with it, so such a change is also made with known ones. */
  #withKnownIds(): Step[] {
    const plain = fingerprint(this.#fill(this.#base, 0));
    const bringsIds = (change: Change): boolean => {
      const request = change(this.#fill(this.#base, 0));
      return ![plain, fingerprint(request)].includes(fingerprint(this.#fill(request, 0)));
    };
    return this.#changes('edge')
      .filter(bringsIds)
      .map((change, turn) => () => this.#tryEdge((base) => this.#fill(change(base), turn)));
  }

  #changes(kind: 'edge' | 'invalid'): Change[] {
    return interleave(this.operation.inputs.map((input) => this.settings.samples.changes(input, kind)));
  }

  /** With every key, with no body, and in each media type of the request and of the answer. */
  #otherForms(): Step[] {
    const { bodyTypes, inputs } = this.operation;
    const full = (turn: number, everyKey = false): RequestValues =>
      this.#fill(this.#sample('full', turn), turn, everyKey);
    const offered = Object.entries(responsesOf(this.operation))
      .filter(([status]) => status.startsWith('2'))
      .flatMap(([, { content = {} }]) => Object.keys(content));
    const manners: Manner[] = [
      ...bodyTypes.slice(1).map((bodyType) => ({ bodyType })),
      ...(offered.length > 1 ? offered.map((accept) => ({ accept })) : []),
    ];
    return [
      ...(inputs.length > 0 ? [() => this.#call(full(0)), () => this.#call(full(1, true))] : []),
      ...(bodyTypes.length > 0 ? [() => this.#call({ ...this.#base, body: undefined })] : []),
      ...manners.flatMap((manner) => [
        () => this.#call(this.#base, manner),
        () => this.#call(full(2), manner),
      ]),
    ];
  }

  /** What was stored with an awkward value may break only the operation that uses it. */
  #eachKnownValue(): Step[] {
    const base = this.#base;
    const { turns } = this.settings.known.fill(this.operation, base, 0);
    // The edge values of an update go to one thing after another already.
    const length = Math.min(Math.max(turns, 1), this.#isUpdate ? FIRST_TRIES : Infinity);
    return Array.from({ length }, (_, turn) => async () => {
      const request = this.#fill(base, turn);
      await this.#testGuard(request);
      await this.#call(request);
    });
  }

  /** Some faults take two awkward values at once. */
  #mix(edges: readonly Change[], index: number): RequestValues {
    const dice = createHash('sha256')
      .update(`${this.settings.seed} ${this.operation.name} ${index}`)
      .digest();
    const picked = [0, 4].flatMap((offset) => edges[dice.readUInt32BE(offset) % edges.length] ?? []);
    const plain = this.#sample(index % 2 === 0 ? 'full' : 'typical', index >> 1);
    return this.#fill(
      picked.reduce((request, change) => change(request), plain),
      index,
    );
  }

  /** It goes before the user's own request, which may use up the thing that it names. */
  async #testGuard(request: RequestValues): Promise<void> {
    if (this.#isGuardTested) return;
    const outcome = await this.#call(request, { identity: 'stranger' });
    this.#isGuardTested = hasWorked(outcome) || [401, 403].includes(outcome?.answer.status ?? 0);
  }

  #hasRoom(): boolean {
    const { count } = this.settings;
    const hasRoom = this.caller.count < (count ?? MOST_REQUESTS);
    this.isCutShort ||= !hasRoom && count === undefined;
    return hasRoom && !this.caller.keepsHanging;
  }

  async #call(request: RequestValues, manner?: Manner): Promise<Outcome | undefined> {
    return this.#hasRoom() ? this.caller.call(request, manner) : undefined;
  }

  #sample(kind: 'edge' | 'full' | 'typical', index = 0): RequestValues {
    return this.settings.samples.request(this.operation.inputs, kind, index);
  }

  #fill(request: RequestValues, turn: number, everyKey = false): RequestValues {
    return this.settings.known.fill(this.operation, request, turn, everyKey).request;
  }
}

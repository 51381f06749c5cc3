import type { Caller, CallOutcome } from './caller.js';
import { isAccepted } from './judge.js';
import type { KnownValues } from './known-values.js';
import type { TestedOperation, RequestValues } from './operations.js';
import type { RequestKind, Samples } from './samples.js';
import {
  combinations,
  fingerprint,
  interleave,
  otherManners,
  roll,
  withValuesOf,
  type Mutation,
  type Manner,
} from './variations.js';

interface Settings {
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
const FEW_TURNS = 8;

type Step = () => Promise<unknown>;

const hasWorked = (outcome: CallOutcome | undefined): boolean =>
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

  constructor(
    readonly operation: TestedOperation,
    readonly caller: Caller,
    private readonly settings: Settings,
  ) {
    this.#base = this.#sample('plain');
    this.#isGuardTested = !settings.isGuarded;
  }

  /** Looks for a request that succeeds. It is worth another call once other operations have made more things. */
  async findSuccess(): Promise<void> {
    const tried = new Set<string | undefined>();
    // Half of a small count is kept for the awkward requests.
    const limit = Math.ceil((this.settings.count ?? Infinity) / 2);
    for (let attempt = 0; attempt < FIRST_TRIES && this.caller.count < limit; attempt++) {
      const turn = Math.floor(attempt / 3);
      const plain = attempt % 3 === 0 ? this.#sample('plain') : this.#sample('full', turn);
      const request = this.#fill(plain, turn, attempt % 3 === 2);
      if (attempt === 0) this.#base = request;
      if (tried.has(fingerprint(request))) continue;
      tried.add(fingerprint(request));
      await this.#testGuard(request);
      await this.#call(request);
      if (this.caller.hasSucceeded) return;
    }
  }

  async tryVariations(): Promise<void> {
    const { operation, settings } = this;
    const seed = `${settings.seed} ${operation.name}`;
    const edges = this.#changes('edge');
    const full =
      (turn: number, everyKey: boolean): Step =>
      () =>
        this.#call(this.#fill(this.#sample('full', turn), turn, everyKey));
    const steps = interleave([
      ...[{}, ...otherManners(operation)].map((manner) =>
        edges.map((change) => () => this.#tryValid(change, manner)),
      ),
      this.#changes('invalid').map((change) => () => this.#call(change(this.#base))),
      combinations(operation, seed).map((change) => () => this.#tryValid(change)),
      operation.inputs.length > 0 ? [full(0, false), full(1, true)] : [],
      operation.bodyTypes.length > 0 ? [() => this.#call({ ...this.#base, body: undefined })] : [],
      // An action such as a cancellation would leave nothing open for the operations after it.
      this.#eachKnownValue((turns) => (this.changesThings ? Math.min(turns / 3, FEW_TURNS) : turns)),
      this.#withKnownIds(),
    ]);
    for (const step of steps) await step();
    const canMix = operation.inputs.some(({ part }) => part !== 'params');
    const mixed = settings.count ?? (canMix ? MIXED_REQUESTS : 0);
    for (let index = 0; index < mixed && this.#hasRoom(); index++) {
      // Some faults take two awkward values at once.
      const picked = [0, 1].flatMap((nth) => edges[roll(`${seed} ${index} ${nth}`, edges.length)] ?? []);
      const plain = this.#sample(index % 2 === 0 ? 'full' : 'typical', index >> 1);
      await this.#call(
        this.#fill(
          picked.reduce((request, change) => change(request), plain),
          index,
        ),
      );
    }
  }

  /** Whether it may change the things that its path names, and leave them there. */
  get changesThings(): boolean {
    const { method, inputs } = this.operation;
    return ['POST', 'PUT', 'PATCH'].includes(method) && inputs.some(({ part }) => part === 'params');
  }

  /** For the ids that operations after it have made. */
  async tryNewIds(): Promise<void> {
    for (const step of this.#withKnownIds()) await step();
  }

  /** Calls it for each known thing again. An action spares the last, for the deletes. */
  async revisit(): Promise<void> {
    for (const step of this.#eachKnownValue((turns) => (this.changesThings ? turns - 1 : turns)))
      await step();
  }

  /** With fewer things than edge values, as at `/settings`, updates overwrite each other. Those are read at once. */
  async updateAndRead(reader: OperationTest): Promise<void> {
    if (!this.caller.hasSucceeded) return;
    const edges = this.#changes('edge');
    const { turns } = this.settings.known.fill(this.operation, this.#base, 0);
    for (const change of edges.filter((_, index) => index + turns <= edges.length)) {
      const request = change(this.#base);
      if (hasWorked(await this.#call(request)))
        await reader.#call({ ...reader.#base, params: request.params });
    }
  }

  /** A refusal may be for the rest of the request, such as a name that is taken by now, so that is varied too. */
  async #tryValid(change: Mutation, manner?: Manner): Promise<void> {
    // An update goes to another thing each time, so that the reads after it find every value stored.
    const isUpdate = ['PUT', 'PATCH'].includes(this.operation.method);
    let base = isUpdate ? this.#fill(this.#base, this.#turn++) : this.#base;
    const tried = new Set<string | undefined>();
    for (let attempt = 0; ; attempt++) {
      const request = change(base);
      if (tried.has(fingerprint(request))) return;
      tried.add(fingerprint(request));
      const outcome = await this.#call(request, manner);
      if (hasWorked(outcome)) this.#base = base;
      if (outcome?.validity !== 'valid' || hasWorked(outcome) || outcome.answer.end === 'timeout') return;
      if (attempt === RETRIES || !this.caller.hasSucceeded) return;
      const turn = ++this.#turn;
      const other = this.#sample(attempt === 0 ? 'full' : 'typical', turn);
      base = this.#fill(withValuesOf(other, this.#base) as RequestValues, turn);
    }
  }

  /** An optional key or a longer list brings made-up ids with it, so such a change is also made with known ones. */
  #withKnownIds(): Step[] {
    const plain = this.#fill(this.#base, 0);
    const bringsIds = (change: Mutation): boolean => {
      const request = change(plain);
      return ![plain, request].map(fingerprint).includes(fingerprint(this.#fill(request, 0)));
    };
    return this.#changes('edge')
      .filter(bringsIds)
      .map((change, turn) => () => this.#tryValid((base) => this.#fill(change(base), turn)));
  }

  /** What was stored with an awkward value may break only the operation that uses it. */
  #eachKnownValue(limit: (turns: number) => number): Step[] {
    const base = this.#base;
    const { turns } = this.settings.known.fill(this.operation, base, 0);
    return Array.from({ length: Math.max(Math.ceil(limit(turns)), 1) }, (_, turn) => async () => {
      const request = this.#fill(base, turn);
      await this.#testGuard(request);
      await this.#call(request);
    });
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

  async #call(request: RequestValues, manner?: Manner): Promise<CallOutcome | undefined> {
    if (!this.#hasRoom()) return undefined;
    const { hasSucceeded } = this.caller;
    const outcome = await this.caller.call(request, manner);
    if (this.caller.hasSucceeded !== hasSucceeded) this.#base = request;
    return outcome;
  }

  /** An operation without inputs has one change, which changes nothing. */
  #changes(kind: 'edge' | 'invalid'): Mutation[] {
    const lists = this.operation.inputs.map((input) => this.settings.samples.changes(input, kind));
    return lists.length === 0 && kind === 'edge' ? [(base) => base] : interleave(lists);
  }

  #sample(kind: RequestKind, index = 0): RequestValues {
    return this.settings.samples.request(this.operation.inputs, kind, index);
  }

  #fill(request: RequestValues, turn: number, everyKey = false): RequestValues {
    return this.settings.known.fill(this.operation, request, turn, everyKey).request;
  }
}

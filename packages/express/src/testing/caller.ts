import { maxHeaderSize } from 'node:http';
import { performance } from 'node:perf_hooks';
import { isStreamType } from '@shapewright/core/internal/http';
import { itemsOf } from './check-response.js';
import { validityOf, type Validity } from './check-request.js';
import type { Reply, Client, HttpRequest } from './client.js';
import type { Credentials } from './credentials.js';
import { isAccepted, isSuccess, judge, judgeRedirects, lateCrash, type Finding } from './judge.js';
import type { KnownValues } from './known-values.js';
import type { TestedOperation, RequestValues } from './operations.js';
import type { Recorder } from './report.js';
import { shrink } from './shrink.js';
import type { Identity, Manner } from './variations.js';
import { writeRequest, type WrittenRequest } from './write-request.js';

/** What all the operations of one test share. */
export interface Run {
  readonly client: Client;
  readonly known: KnownValues;
  readonly recorder: Recorder;
  readonly basePath: string;
  readonly timeout: number;
}

interface Prepared {
  readonly values: RequestValues;
  readonly written: WrittenRequest;
  readonly http: HttpRequest;
  readonly identity: Identity;
  readonly validity: Validity;
}

export interface CallOutcome {
  readonly validity: Validity;
  readonly answer: Reply;
}

interface Exchange {
  readonly prepared: Prepared;
  readonly answer: Reply;
}

interface Fault extends Exchange {
  readonly finding: Finding;
}

const MOST_SHRINK_REQUESTS = 100;
const MOST_SHRINK_STEPS = 2000;
/** How many requests of an operation may get no answer before it is left alone. */
const MOST_TIMEOUTS = 20;
const MOST_TIMEOUTS_TO_SHRINK = 5;

/** Sends the requests of one operation, judges the answers, and records what fails. */
export class Caller {
  /** How many requests have been counted. Those that make a failure smaller are not. */
  count = 0;
  hasSucceeded = false;
  /** Whether it has answered with a stream, and whether any of those had an item. */
  readonly stream = { wasOpened: false, hadItem: false };
  #timeouts = 0;
  #slowest = 0;
  /** The last request without credentials, to compare with the user's. */
  #stranger: Exchange | undefined;
  readonly #causes = new Set<string>();

  constructor(
    private readonly operation: TestedOperation,
    private readonly rivalPaths: readonly RegExp[],
    private readonly credentials: Credentials,
    private readonly run: Run,
  ) {}

  get keepsHanging(): boolean {
    return this.#timeouts >= MOST_TIMEOUTS;
  }

  /** Gives nothing for a request that cannot be sent. */
  async call(values: RequestValues, manner: Manner = {}): Promise<CallOutcome | undefined> {
    const { operation, run } = this;
    const prepared = await this.#prepare(values, manner);
    if (prepared === undefined) return undefined;
    const { answer, findings } = await this.#send(prepared);
    this.count++;
    const hasWorked =
      prepared.identity === 'user' && typeof prepared.validity === 'string' && isAccepted(answer);
    this.hasSucceeded ||= hasWorked;
    if (hasWorked && (answer.isStreaming ?? isStreamType(answer.type))) {
      this.stream.wasOpened = true;
      this.stream.hadItem ||= operation.method === 'HEAD' || itemsOf(answer).length > 0;
    }
    run.recorder.count(operation.name, answer.status, hasWorked);
    for (const finding of findings) {
      if (this.#isFirstOfCause(finding))
        this.#record(await this.#shrink(manner, { prepared, answer, finding }));
    }
    if (prepared.identity === 'stranger') this.#stranger = { prepared, answer };
    else if (this.#stranger?.prepared.values === values && this.credentials.areGiven) {
      const finding = judgeRedirects(this.#stranger.answer, answer);
      if (finding && this.#isFirstOfCause(finding)) this.#record({ ...this.#stranger, finding });
    }
    return { validity: prepared.validity, answer };
  }

  #isFirstOfCause({ check, cause }: Finding): boolean {
    const key = `${check} ${cause}`;
    if (this.#causes.has(key)) return false;
    this.#causes.add(key);
    return true;
  }

  async #prepare(values: RequestValues, manner: Manner): Promise<Prepared | undefined> {
    const { operation, credentials, run } = this;
    const { identity = 'user', bodyType = operation.bodyTypes[0], accept } = manner;
    const plain = await writeRequest(operation, values, bodyType);
    if (plain === undefined || this.rivalPaths.some((pattern) => pattern.test(plain.path))) return undefined;
    // What a failure's `curl` line needs is left in place.
    if (
      operation.method === 'DELETE' &&
      this.hasSucceeded &&
      run.recorder.isNeeded(plain.path, operation.name)
    )
      return undefined;
    const written = accept ? { ...plain, headers: [...plain.headers, ['Accept', accept] as const] } : plain;
    const http = credentials.addTo(written, run.basePath, identity);
    // Node would refuse it before the app saw it. The rest is room for the headers that a client adds.
    if (http.url.length + JSON.stringify(http.headers).length > maxHeaderSize - 512) return undefined;
    return {
      values,
      written,
      http,
      identity,
      validity: validityOf(operation, values, written, credentials.isFixed),
    };
  }

  async #send(prepared: Prepared): Promise<{ answer: Reply; findings: Finding[] }> {
    const { operation, credentials, run } = this;
    const { values, http, identity, validity } = prepared;
    // Other requests have been sent since, so this one is reported as it is.
    const onLateError = (answer: Reply): void => {
      const finding = lateCrash(answer);
      if (this.#isFirstOfCause(finding)) this.#record({ prepared, answer, finding });
    };
    // Only the first request that hangs is reported, so the others need not be waited for as long.
    const timeout =
      this.#timeouts === 0
        ? run.timeout
        : Math.min(run.timeout, Math.max(run.timeout / 10, 5 * this.#slowest));
    const start = performance.now();
    const answer = await run.client.send(http, {
      timeout,
      streamTime: this.hasSucceeded ? 20 : 500,
      onLateError,
    });
    if (answer.end === 'timeout') this.#timeouts++;
    else this.#slowest = Math.max(this.#slowest, performance.now() - start);
    if (isSuccess(answer) && typeof validity === 'string') run.known.learn(operation, values, answer);
    const expected = {
      validity,
      isStranger: identity === 'stranger',
      lacksCredentials: identity === 'stranger' || (credentials.areRequired && !credentials.areGiven),
      isFixed: credentials.isFixed,
    };
    return { answer, findings: judge(operation, expected, answer, run.timeout) };
  }

  async #shrink(manner: Manner, first: Fault): Promise<Fault> {
    const { operation } = this;
    const { check, cause } = first.finding;
    const lastTimeout = this.#timeouts + MOST_TIMEOUTS_TO_SHRINK;
    const tried = new Set<string>();
    let smallest = first;
    let steps = 0;
    await shrink(first.prepared.values, async (candidate) => {
      if (++steps > MOST_SHRINK_STEPS || tried.size >= MOST_SHRINK_REQUESTS || this.#timeouts >= lastTimeout)
        return 'stop';
      const prepared = await this.#prepare(candidate, manner);
      // A valid request stays valid, and stays with the thing that its path names.
      if (prepared === undefined || (first.prepared.validity === 'valid' && prepared.validity !== 'valid'))
        return false;
      if (operation.method !== 'GET' && prepared.written.path !== first.prepared.written.path) return false;
      const key = JSON.stringify([
        prepared.http.url,
        prepared.http.headers,
        prepared.http.body?.toString('latin1'),
      ]);
      if (tried.has(key)) return false;
      tried.add(key);
      const { answer, findings } = await this.#send(prepared);
      const finding = findings.find((each) => each.check === check && each.cause === cause);
      if (finding) smallest = { prepared, answer, finding };
      return finding !== undefined;
    });
    return smallest;
  }

  #record({ prepared, answer, finding }: Fault): void {
    const { operation, credentials, run } = this;
    const request = credentials.addTo(prepared.written, run.basePath, prepared.identity, true);
    run.recorder.fail({
      operation: operation.name,
      check: finding.check,
      message: finding.message,
      thrownAt: finding.thrownAt,
      status: answer.status,
      request,
      path: prepared.written.path,
    });
  }
}

import { escapePattern, printable } from '@shapewright/core/internal';
import { unescapePercents } from '../request/pairs.js';
import type { HttpRequest } from './client.js';
import { MASK } from './credentials.js';
import { toCurl } from './curl.js';

/** One cause of failure, with the smallest request that was found to show it. Credentials are `***`. */
export interface ApiFailure {
  /** As in the document: `'GET /users/{id}'`. */
  readonly operation: string;
  readonly check: 'crash' | 'response' | 'refusal' | 'security';
  readonly message: string;
  /** There is none if no answer began. */
  readonly status: number | undefined;
  readonly request: {
    readonly method: string;
    /** The path and the query. */
    readonly url: string;
    readonly headers: Readonly<Record<string, string>>;
    /** As text. `curl` has the exact bytes. */
    readonly body?: string;
  };
  /** A line for a POSIX shell that sends the request to `http://127.0.0.1:3000`. */
  readonly curl: string;
}

/** What `testApi` has found. */
export interface ApiReport {
  readonly failures: ApiFailure[];
  /** For each operation, how often it answered with each status. */
  readonly operations: Record<string, Record<number, number>>;
  /** The same for people, with the operations that never succeeded. */
  readonly text: string;
}

interface Failed extends Omit<ApiFailure, 'request' | 'curl'> {
  readonly request: HttpRequest;
  readonly thrownAt: string | undefined;
  /** From the root of the API. */
  readonly path: string;
}

const LONGEST_MESSAGE = 500;
/** Shorter text, such as the number of a tenant, is found in many places by chance. */
const SHORTEST_SECRET = 3;
/** In a request, which must still run, a shorter one is masked only where it is a whole value. */
const SHORTEST_SECRET_INSIDE_VALUE = 8;

/** Finds a text as a segment of a path, as the value of a field, a header or a cookie, or as a string in JSON. */
function asWholeValue(text: string): RegExp {
  return new RegExp(`(?<=^|[/=,"\\n])${escapePattern(text)}(?=$|[/?&;,\\r]|"(?!:))`, 'g');
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [[title, ...lines.map((line) => `  ${printable(line)}`)].join('\n')] : [];
}

/** Collects what happens in a test, and words it. */
export class Recorder {
  /** An error may quote a credential, and an answer may show one that is then used as a known value. */
  readonly secrets = new Set<string>();
  readonly #failed: Failed[] = [];
  readonly #statuses: ApiReport['operations'];
  readonly #unsuccessful: Set<string>;
  #requests = 0;

  constructor(operations: readonly string[]) {
    this.#statuses = Object.fromEntries(operations.map((name) => [name, {}]));
    this.#unsuccessful = new Set(operations);
  }

  count(operation: string, status: number | undefined, hasWorked: boolean): void {
    this.#requests++;
    const statuses = this.#statuses[operation];
    if (statuses && status !== undefined) statuses[status] = (statuses[status] ?? 0) + 1;
    if (hasWorked) this.#unsuccessful.delete(operation);
  }

  fail(failed: Failed): void {
    this.#failed.push(failed);
  }

  /** Whether a failure of another operation has this path, or one under it. */
  isNeeded(path: string, operation: string): boolean {
    return this.#failed.some(
      (each) => each.operation !== operation && `${each.path}/`.startsWith(`${path}/`),
    );
  }

  /** `notes` say what was not tested as it should be, and why. */
  report(notes: readonly string[]): ApiReport {
    const failures = this.#failed.map((failed) => this.#publish(failed));
    const operations = this.#statuses;
    const totals = `${counted(Object.keys(operations).length, 'operation')}, ${counted(this.#requests, 'request')}`;
    const unsuccessful = [...this.#unsuccessful].map((name) => {
      const counts = Object.entries(operations[name] ?? {}).map(([status, count]) => `${count} × ${status}`);
      return `${name}: ${counts.join(', ') || 'no answer'}`;
    });
    const text = [
      `${totals}, ${failures.length > 0 ? counted(failures.length, 'failure') : 'no failure'}.`,
      ...failures.flatMap(({ operation, check, message, curl }, index) => {
        const thrownAt = this.#failed[index]?.thrownAt;
        return section(`${operation} (${check})`, [message, ...(thrownAt ? [`at ${thrownAt}`] : []), curl]);
      }),
      ...section(
        'These never succeeded, so they were hardly tested. For a 4xx, give `headers` or `values`:',
        unsuccessful,
      ),
      ...section(
        'Notes:',
        notes.map((note) => this.#mask(note)),
      ),
    ].join('\n\n');
    return { failures, operations, text };
  }

  #publish({ operation, check, message, status, request }: Failed): ApiFailure {
    const mask = (text: string): string => this.#mask(text, SHORTEST_SECRET_INSIDE_VALUE);
    const headers = Object.fromEntries(
      Object.entries(request.headers).map(([name, value]) => [
        name,
        name === 'Content-Type' ? value : mask(value),
      ]),
    );
    const head = { method: request.method, url: mask(request.url), headers };
    const body = request.body && Buffer.from(mask(request.body.toString('latin1')), 'latin1');
    const words = this.#mask(message);
    return {
      operation,
      check,
      message: printable(words.length > LONGEST_MESSAGE ? `${words.slice(0, LONGEST_MESSAGE)}…` : words),
      status,
      request: body ? { ...head, body: body.toString() } : head,
      curl: toCurl({ ...head, body }),
    };
  }

  #mask(text: string, shortestInsideValue = 0): string {
    return [...this.secrets]
      .filter(({ length }) => length >= SHORTEST_SECRET)
      .flatMap((secret) => [secret, encodeURIComponent(secret), unescapePercents(secret)])
      .sort((a, b) => b.length - a.length)
      .reduce(
        (masked, secret) =>
          masked.replaceAll(secret.length < shortestInsideValue ? asWholeValue(secret) : secret, MASK),
        text,
      );
  }
}

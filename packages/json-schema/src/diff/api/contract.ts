import { isObject, quote } from '@shapewright/core/internal';
import type { DescribedOperation } from '../../description/operations.js';
import type { ApiObject } from '../../description/api-object.js';
import type { Role } from '../change.js';
import { removalWording } from '../wording.js';
import type { Location } from './api-change.js';
import { compareContent, compareField, comparePresence } from './content.js';
import { fieldWithin, Findings, partWithin, type OperationPart } from './findings.js';
import { lostWays, waysOf } from './security.js';

const rangeOf = (status: string): string => `${status.charAt(0)}XX`;

/** Whether a client cannot do without a status. Without a 2xx, a redirect or the `default` is the success. */
function isSuccess(status: string, all: readonly string[]): boolean {
  if (status.startsWith('2')) return true;
  return !/^[45]/.test(status) && !all.some((other) => other.startsWith('2'));
}

/** The paths of an operation's servers. Hosts differ from one deployment to the next, and are not compared. */
function basePathsOf(operation: ApiObject, root: ApiObject): string[] {
  const servers: unknown[] = [operation.fields.servers ?? root.fields.servers ?? []].flat();
  const urls = servers.flatMap((server) =>
    isObject(server) && typeof server.url === 'string' ? server.url : [],
  );
  return [...new Set(urls.map((url) => url.replace(/^([^/]*\/\/)?[^/]*/, '').replace(/\/$/, '') || '/'))];
}

/** Compares two versions of an operation, in all but their schemas, which it lists. */
class Contract {
  constructor(
    private readonly before: DescribedOperation,
    private readonly after: DescribedOperation,
    private readonly roots: readonly [ApiObject, ApiObject],
    private readonly findings: Findings,
  ) {}

  compare(): void {
    const { before, after } = this;
    this.#operationId();
    if (before.isReversed) this.#parameters(after, before, 'response');
    else {
      this.#servers();
      this.#security();
      this.#parameters(before, after, 'request');
    }
    this.#removedParameters();
    this.#body(before.isReversed ? 'response' : 'request');
    this.#responses(before.isReversed ? 'request' : 'response');
  }

  /** Generated clients name their methods after it. */
  #operationId(): void {
    const [was, is] = [this.before.part.fields.operationId, this.after.part.fields.operationId];
    if (typeof was !== 'string' || was === is) return;
    const what =
      typeof is === 'string' ? `went from ${quote(was)} to ${quote(is)}` : `${quote(was)} was removed`;
    this.findings.notice(this.findings.operation, 'operationId', `operationId ${what}`);
  }

  #servers(): void {
    const [old, next] = [
      basePathsOf(this.before.part, this.roots[0]),
      basePathsOf(this.after.part, this.roots[1]),
    ];
    const lost = old.filter((path) => !next.includes(path));
    if (lost.length === 0 || next.length === 0) return;
    const message = `the base path went from ${lost.map(quote).join(', ')} to ${next.map(quote).join(', ')}`;
    this.findings.notice(this.#writtenIn('servers', this.findings.operation), 'servers', message);
  }

  #security(): void {
    const { before, after, roots, findings } = this;
    const subject = this.#writtenIn('security', partWithin(findings.operation, { in: 'security' }, ''));
    for (const { message, schemes } of lostWays(
      waysOf(before.part, roots[0]),
      waysOf(after.part, roots[1]),
    )) {
      const origin =
        schemes === undefined ? subject.origin : { component: `securitySchemes/${schemes}`, path: '' };
      findings.change({ ...subject, origin }, 'security', message);
    }
  }

  /** A field that neither version of the operation has is that of the whole document. */
  #writtenIn(field: string, subject: OperationPart): OperationPart {
    const isInherited = (this.before.part.fields[field] ?? this.after.part.fields[field]) === undefined;
    return isInherited ? { ...subject, origin: { path: '' } } : subject;
  }

  #subjectOf({ fields }: ApiObject): OperationPart {
    return fieldWithin(this.findings.operation, fields.in as Location['in'], fields.name as string);
  }

  #parameters(caller: DescribedOperation, called: DescribedOperation, role: Role): void {
    const { findings } = this;
    for (const [key, taken] of called.parameters) {
      const sent = caller.parameters.get(key);
      const [was, is] = role === 'request' ? [sent, taken] : [taken, sent];
      const subject = was && is ? findings.shared(this.#subjectOf(was), was, is) : this.#subjectOf(taken);
      // A path has its parameters whether or not the document lists them.
      if (taken.fields.in !== 'path') comparePresence(subject, sent, taken, role, findings);
      if (sent) compareField(subject, sent, taken, role, findings);
    }
  }

  /** Nothing refuses a request for a parameter that is no longer read. */
  #removedParameters(): void {
    const { before, after, findings } = this;
    const onlyIn = (one: DescribedOperation, other: DescribedOperation): ApiObject[] =>
      [...one.parameters].flatMap(([key, part]) =>
        other.parameters.has(key) || part.fields.in === 'path' ? [] : part,
      );
    const [removed, added] = [onlyIn(before, after), onlyIn(after, before)];
    for (const was of removed) {
      if (before.isReversed && was.fields.required === true) continue;
      const namesOf = (parts: ApiObject[]): string[] =>
        parts.flatMap(({ fields }) => (fields.in === was.fields.in ? (fields.name as string) : []));
      const own = this.#subjectOf(was);
      // A shared parameter that was renamed is one edit.
      const subject = added.map((is) => findings.shared(own, was, is)).find((each) => each !== own) ?? own;
      findings.notice(subject, 'removed', removalWording(namesOf(removed), namesOf(added)));
    }
  }

  #body(role: Role): void {
    const { findings } = this;
    const [was, is] = [this.before.part.at('requestBody'), this.after.part.at('requestBody')];
    const own = partWithin(findings.operation, { in: 'body' }, ' body');
    if (was && !is) return findings.change(own, 'removed', 'was removed');
    const subject = was && is ? findings.shared(own, was, is) : own;
    const [sent, taken] = role === 'request' ? [was, is] : [is, was];
    comparePresence(subject, sent, taken, role, findings);
    if (was && is) compareContent(subject, was, is, role, findings);
  }

  #responses(role: Role): void {
    const { findings } = this;
    const [old, next] = [this.before, this.after].map(({ part }) => {
      const responses = part.each('responses', { extensible: true });
      return new Map(responses.map(([status, response]) => [status.replace('xx', 'XX'), response]));
    }) as [Map<string, ApiObject>, Map<string, ApiObject>];
    const subjectOf = (status: string): OperationPart =>
      partWithin(findings.operation, { in: 'response', status }, ` ${status}`);
    let hasLostSuccess = false;
    for (const [status, was] of old) {
      const is = next.get(status) ?? next.get(rangeOf(status));
      const isNarrowed = [...next.keys()].some((other) => !old.has(other) && rangeOf(other) === status);
      if (is) this.#response(subjectOf(status), was, is, role);
      else if (isNarrowed) continue;
      else if (isSuccess(status, [...old.keys()])) {
        findings.change(subjectOf(status), 'removed', 'the status was removed');
        hasLostSuccess ||= status.startsWith('2');
      } else findings.notice(subjectOf(status), 'removed', 'the status was removed');
    }
    for (const [status, is] of role === 'response' ? next : []) {
      if (old.has(status)) continue;
      const was = old.get(rangeOf(status)) ?? (status.startsWith('2') ? undefined : old.get('default'));
      if (was) this.#response(subjectOf(status), was, is, role);
      else if (
        status.startsWith('2') &&
        !hasLostSuccess &&
        ![...old.keys()].some((each) => rangeOf(each) === status)
      ) {
        const message = 'the status is new, and a client may not take it for a success';
        findings.change(subjectOf(status), 'added', message, { verdict: 'unknown' });
      }
    }
  }

  #response(own: OperationPart, before: ApiObject, after: ApiObject, role: Role): void {
    const { findings } = this;
    const subject = findings.shared(own, before, after);
    const [old, next] = [before, after].map(
      (response) => new Map(response.each('headers').map((entry) => [entry[0].toLowerCase(), entry])),
    );
    for (const [key, [name, taken]] of (role === 'response' ? old : next) ?? []) {
      if (key === 'content-type') continue;
      const sent = (role === 'response' ? next : old)?.get(key)?.[1];
      const header = fieldWithin(subject, 'header', name);
      const [was, is] = role === 'request' ? [sent, taken] : [taken, sent];
      const written = was && is ? findings.shared(header, was, is) : header;
      if (!sent && role === 'response') findings.change(header, 'removed', 'was removed');
      else comparePresence(written, sent, taken, role, findings);
      if (sent) compareField(written, sent, taken, role, findings);
    }
    compareContent(subject, before, after, role, findings);
  }
}

/** `roots` are those of the two documents. */
export function compareOperation(
  before: DescribedOperation,
  after: DescribedOperation | undefined,
  roots: readonly [ApiObject, ApiObject],
): Findings {
  const findings = new Findings(before);
  if (after) new Contract(before, after, roots, findings).compare();
  else findings.change(findings.operation, 'removed', 'the operation was removed');
  return findings;
}

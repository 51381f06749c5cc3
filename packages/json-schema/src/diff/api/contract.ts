import { quote, type Entries, type Place } from '@shapewright/core/internal';
import { essenceOf } from '@shapewright/core/internal/http';
import type { Change, Role } from '../change.js';
import type { Part } from './api-document.js';
import { contentFor, encodingOf, takesPartTypes, type Encoding } from './media-types.js';
import type { Operation } from './operations.js';
import { lostWays, waysOf } from './security.js';

/** A change of one operation. */
export interface ApiChange extends Change {
  /** Such as `'POST /users'`. */
  readonly operation: string;
  /** For a parameter or a response's header, `path` starts with its name, and `example` is its value. */
  readonly in: 'operation' | 'security' | 'path' | 'query' | 'header' | 'cookie' | 'body' | 'response';
  /** For a response, as the document has it: `'200'`, `'4XX'` or `'default'`. */
  readonly status?: string;
  readonly mediaType?: string;
}

export type Location = Pick<ApiChange, 'operation' | 'in' | 'status' | 'mediaType' | 'path'>;

/** Two schemas that are yet to be compared. One that a document leaves out takes anything. */
export interface SchemaPair {
  readonly location: Location;
  /** Who sends: with `'request'` the client, which goes by the old document. */
  readonly role: Role;
  readonly sender: Place | undefined;
  readonly receiver: Place | undefined;
  readonly encoding: Encoding;
}

/** How a parameter's list or object is spelt. Every style but those of a path spells a lone value alike. */
function styleOf(fields: Entries): string {
  const {
    in: where = 'query',
    style = where === 'query' || where === 'cookie' ? 'form' : 'simple',
    explode,
  } = fields;
  return `${String(style)}${(explode ?? style === 'form') && style !== 'deepObject' ? ', exploded' : ''}`;
}

const rangeOf = (status: string): string => `${status.charAt(0)}XX`;

/** Compares two versions of an operation, in all but their schemas, which it lists. */
export class Contract {
  /** In the order of the document. `unlessScalar` is for a change that a parameter of one plain value does not feel. */
  readonly findings: (SchemaPair | (ApiChange & { readonly unlessScalar?: SchemaPair }))[] = [];
  readonly #name: string;

  constructor(before: Operation, after: Operation | undefined, roots: readonly [Part, Part]) {
    this.#name = before.name;
    if (after === undefined) {
      this.#breaks(this.#at('operation'), 'the operation was removed');
      return;
    }
    const [asking, answering] = before.isReversed
      ? (['response', 'request'] as const)
      : (['request', 'response'] as const);
    const [caller, called] = before.isReversed ? [after, before] : [before, after];
    if (!before.isReversed) {
      const lost = lostWays(waysOf(before.part, roots[0]), waysOf(after.part, roots[1]));
      for (const message of lost) this.#breaks(this.#at('security'), message);
    }
    this.#parameters(caller, called, asking);
    this.#body(before.part.at('requestBody'), after.part.at('requestBody'), asking);
    this.#responses(before.part, after.part, answering);
  }

  #at(where: Location['in'], more: Partial<Location> = {}): Location {
    return { operation: this.#name, in: where, path: [], ...more };
  }

  #breaks(location: Location, message: string): void {
    this.findings.push({ verdict: 'breaking', ...location, message });
  }

  #parameters(caller: Operation, called: Operation, role: Role): void {
    for (const [key, taken] of called.parameters) {
      const where = taken.fields.in as Location['in'];
      const sent = caller.parameters.get(key);
      const location = this.#at(where, { path: [(sent ?? taken).fields.name as string] });
      // A path has its parameters whether or not the document lists them.
      if (where !== 'path') this.#presence(location, sent, taken, role);
      if (sent) this.#field(location, sent, taken, role);
    }
  }

  #presence(location: Location, sent: Part | undefined, taken: Part | undefined, role: Role): void {
    if (taken?.fields.required !== true || sent?.fields.required === true) return;
    const removal = sent ? 'is no longer required' : 'was removed';
    this.#breaks(location, role === 'request' ? 'is now required' : removal);
  }

  /** A parameter or a header. */
  #field(location: Location, sent: Part, taken: Part, role: Role): void {
    const [sentAs, takenAs] = [sent, taken].map((part) => part.each('content')[0]);
    const [sender, receiver] = [
      (sentAs?.[1] ?? sent).placeOf('schema'),
      (takenAs?.[1] ?? taken).placeOf('schema'),
    ];
    const pair: SchemaPair = {
      location,
      role,
      sender,
      receiver,
      encoding: sentAs ? encodingOf(sentAs[0]) : 'text',
    };
    const styles = [
      sentAs ? essenceOf(sentAs[0]) : styleOf(sent.fields),
      takenAs ? essenceOf(takenAs[0]) : styleOf(taken.fields),
    ];
    if (styles[0] !== styles[1]) {
      const [was, is] = role === 'request' ? styles : styles.toReversed();
      const isAlwaysFelt = styles.some((style) => /^(label|matrix)|\//.test(style));
      const message = `style went from "${was}" to "${is}"`;
      this.findings.push({
        verdict: 'breaking',
        ...location,
        message,
        ...(!isAlwaysFelt && { unlessScalar: pair }),
      });
    }
    this.findings.push(pair);
  }

  #body(before: Part | undefined, after: Part | undefined, role: Role): void {
    const location = this.#at('body');
    if (before && !after) return this.#breaks(location, 'was removed');
    const [sent, taken] = role === 'request' ? [before, after] : [after, before];
    this.#presence(location, sent, taken, role);
    if (before && after) this.#content(location, before, after, role);
  }

  #content(at: Location, before: Part, after: Part, role: Role): void {
    const [old, next] = [before.each('content'), after.each('content')];
    const compare = (mediaType: string, was: Part, is: Part): void => {
      const [sent, taken] = role === 'request' ? [was, is] : [is, was];
      const schemas = { sender: sent.placeOf('schema'), receiver: taken.placeOf('schema') };
      const location = { ...at, mediaType };
      this.findings.push({ location, role, ...schemas, encoding: encodingOf(mediaType) });
      if (encodingOf(mediaType) === 'fields') this.#formFields(location, was, is, role);
    };
    for (const [mediaType, was] of old) {
      const is = contentFor(mediaType, next);
      // A client that takes a whole range is content with any type in it.
      const isNarrowed = role === 'response' && next.some(([name]) => contentFor(name, old) === was);
      if (is) compare(mediaType, was, is);
      else if (!isNarrowed)
        this.#breaks({ ...at, mediaType }, `the media type ${essenceOf(mediaType)} was removed`);
    }
    for (const [mediaType, is] of next) {
      const was = contentFor(mediaType, old);
      if (was && !old.some(([name]) => contentFor(name, next) === is)) compare(mediaType, was, is);
    }
  }

  /** A form's fields have styles, as a query's have, and its files have media types. */
  #formFields(at: Location, before: Part, after: Part, role: Role): void {
    if ((before.at('encoding') ?? after.at('encoding')) === undefined) return;
    const sender = role === 'request' ? before : after;
    // A field that the sender does not know of is not sent, whatever the receiver asks of it.
    const declared = Object.keys(sender.at('schema')?.at('properties')?.fields ?? {});
    for (const name of new Set([...declared, ...sender.each('encoding').map(([key]) => key)])) {
      const location = { ...at, path: [name] };
      const [was = {}, is = {}] = [before, after].map((form) => form.at('encoding')?.at(name)?.fields);
      const [sent, taken] = role === 'request' ? [was, is] : [is, was];
      if (!takesPartTypes(sent.contentType, taken.contentType)) {
        const [from, to] = [was, is].map(({ contentType }) =>
          typeof contentType === 'string' ? quote(contentType) : 'any',
        );
        this.#breaks(location, `contentType went from ${from} to ${to}`);
      }
      const [from, to] = [styleOf(was), styleOf(is)];
      if (from !== to)
        this.findings.push({
          verdict: 'unknown',
          ...location,
          message: `style went from "${from}" to "${to}"`,
        });
    }
  }

  #responses(before: Part, after: Part, role: Role): void {
    const [old, next] = [before, after].map((operation) => {
      const responses = operation.each('responses', { extensible: true });
      return new Map(responses.map(([status, part]) => [status.replace('xx', 'XX'), part]));
    }) as [Map<string, Part>, Map<string, Part>];
    let hasLostSuccess = false;
    for (const [status, was] of old) {
      const is = next.get(status) ?? next.get(rangeOf(status));
      const isNarrowed = [...next.keys()].some((other) => !old.has(other) && rangeOf(other) === status);
      if (is) this.#response(status, was, is, role);
      else if (!isNarrowed) {
        this.#breaks(this.#at('response', { status }), 'the status was removed');
        hasLostSuccess ||= status.startsWith('2');
      }
    }
    for (const [status, is] of role === 'response' ? next : []) {
      if (old.has(status)) continue;
      const was = old.get(rangeOf(status)) ?? (status.startsWith('2') ? undefined : old.get('default'));
      if (was) this.#response(status, was, is, role);
      else if (
        status.startsWith('2') &&
        !hasLostSuccess &&
        ![...old.keys()].some((each) => rangeOf(each) === status)
      ) {
        const message = 'the status is new, and a client may not take it for a success';
        this.findings.push({ verdict: 'unknown', ...this.#at('response', { status }), message });
      }
    }
  }

  #response(status: string, before: Part, after: Part, role: Role): void {
    const [old, next] = [before, after].map(
      (response) => new Map(response.each('headers').map((entry) => [entry[0].toLowerCase(), entry])),
    );
    for (const [key, [name, taken]] of (role === 'response' ? old : next) ?? []) {
      if (key === 'content-type') continue;
      const sent = (role === 'response' ? next : old)?.get(key)?.[1];
      const location = this.#at('header', { status, path: [name] });
      if (!sent && role === 'response') this.#breaks(location, 'was removed');
      else this.#presence(location, sent, taken, role);
      if (sent) this.#field(location, sent, taken, role);
    }
    this.#content(this.#at('response', { status }), before, after, role);
  }
}

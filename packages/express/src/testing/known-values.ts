import { validate } from '@shapewright/core';
import {
  isPlainObject,
  nodeIn,
  readKey,
  remember,
  schemaFor,
  writeKey,
  type Node,
} from '@shapewright/core/internal';
import { shapeOf, type Shape } from '@shapewright/core/internal/http';
import { unescapePercents } from '../request/pairs.js';
import { namesIn, type PlainPath } from '../routing/route-path.js';
import type { Answer } from './client.js';
import type { Operation, RequestValues } from './operations.js';
import { publicSchema } from './samples.js';

/** Values that were seen together, such as a member's id and that of its team, by their plain names. */
type Row = Map<string, unknown>;

interface Sighting {
  readonly value: unknown;
  readonly row: Row;
  /** How many values of this name the same operation had shown before. */
  readonly rank: number;
}

const MOST_VALUES_OF_A_NAME = 300;
const ID = /(?:^|[_-])(?:id|uuid)s?$|[a-z](?:Id|ID|Uuid)s?$/;
/** Keys that hold a page of results, and so do not say what those are. */
const ENVELOPE = /^(?:data|items|results?|rows|records|content|nodes?|edges|list)$/;

/** One spelling for `teamId` and `team_ids`, and one for `category` and `categories`. */
function plain(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=..)(?:ies|es|s|e|y)$/, '');
}

/** What the path is about, up to a parameter: `team` for the `id` of `/teams/:id/members`. */
function resourceOf(path: PlainPath, parameter?: string): string {
  const end = path.findIndex((token) => 'name' in token && token.name === parameter);
  const texts = path.slice(0, end < 0 ? undefined : end).map((token) => ('text' in token ? token.text : ''));
  return plain(texts.join('').split('/').findLast(Boolean) ?? '');
}

/** The names under which a key's value may have been seen, the likeliest first. */
function namesFor(key: string, owner: string): string[] {
  if (!ID.test(key)) return [owner + plain(key), plain(key), `${plain(key)}id`];
  // `fromAccountId` is an `accountId`, and that is an `id`.
  const words = key.split(/[_-]|(?<=[a-z])(?=[A-Z])/);
  const endings = words.map((_, index) => words.slice(index).map(plain).join(''));
  return [owner + plain(key), plain(key), ...endings, 'id'];
}

/** The value in a form that the shape takes: an id is text in a header, and may be a number in a body. */
function fitted(value: unknown, shape: Shape): unknown {
  const forms = [value];
  if (typeof value === 'number') forms.push(String(value));
  if (typeof value === 'string' && String(Number(value)) === value) forms.push(Number(value));
  const schema = schemaFor(shape.nodes[0] as Node);
  return forms.find((form) => validate(form, schema));
}

export interface Filled {
  readonly request: RequestValues;
  /** How many turns it takes to use each of the likeliest values. */
  readonly turns: number;
}

/** The values that the user has given, and those that successful requests and their answers have shown. */
export class KnownValues {
  readonly #seen = new Map<string, Map<unknown, Sighting>>();
  readonly #ranks = new Map<string, number>();
  readonly #given: Map<string, readonly unknown[]>;
  /** The given names that no request has had a place for. */
  readonly unused: Set<string>;

  constructor(given: Readonly<Record<string, readonly unknown[]>>) {
    this.#given = new Map(Object.entries(given));
    this.unused = new Set(this.#given.keys());
  }

  given(name: string): readonly unknown[] {
    this.unused.delete(name);
    return this.#given.get(name) ?? [];
  }

  learn({ name: source, method, path }: Operation, request: RequestValues, answer: Answer): void {
    const resource = resourceOf(path);
    const isWrite = method === 'POST' || method === 'PUT';
    const context: Row = new Map();

    const note = (row: Row, owner: string, key: string, value: unknown, isCandidate = true): void => {
      if (typeof value !== 'number' && typeof value !== 'string') return;
      for (const name of [owner + plain(key), plain(key)]) {
        row.set(name, value);
        const seen = remember(this.#seen, name, () => new Map<unknown, Sighting>());
        const rank = this.#ranks.get(`${source} ${name}`) ?? 0;
        if (!isCandidate || seen.has(value) || rank >= MOST_VALUES_OF_A_NAME) continue;
        seen.set(value, { value, row, rank });
        this.#ranks.set(`${source} ${name}`, rank + 1);
      }
    };

    const visit = (value: unknown, owner: string, outer: Row): void => {
      if (Array.isArray(value)) return value.forEach((item) => visit(item, owner, outer));
      if (!isPlainObject(value)) return note(new Map(outer), owner, 'id', value);
      const row = new Map(outer);
      const entries = Object.entries(value);
      for (const [key, part] of entries) note(row, owner, key, part);
      for (const [key, part] of entries) {
        if (typeof part === 'object') visit(part, ENVELOPE.test(key) ? owner : plain(key), row);
      }
    };

    for (const [key, value] of Object.entries(request.params ?? {})) {
      note(context, resourceOf(path, key), key, value, isWrite);
    }
    visit(answer.json, resource, context);
    if (isWrite && isPlainObject(request.body)) visit(request.body, resource, context);
    const [, last] = /([^/?#]+)\/?(?:[?#]|$)/.exec(answer.headers.location ?? '') ?? [];
    if (answer.status === 201 && last !== undefined && answer.json === undefined)
      visit(unescapePercents(last), resource, context);
  }

  /**
   * The request with known values in the place of made-up ones: in its path, in keys that are named like ids, and
   * in those that the user has given values for. With `everyKey`, in any key whose name has been seen.
   * Each `turn` takes other values.
   */
  fill({ inputs, path }: Operation, request: RequestValues, turn: number, everyKey = false): Filled {
    const rows: Row[] = [];
    const uses = new Map<string, number>();
    let turns = 0;

    const choose = (key: string, names: readonly string[], shape: Shape): unknown => {
      const given = (this.#given.get(key) ?? []).filter((value) => fitted(value, shape) !== undefined);
      if (given.length > 0) this.unused.delete(key);
      const lists = [...new Set(names)].map((name) => ({ name, seen: this.#fitting(name, shape) }));
      const best = lists.find(({ seen }) => seen.length > 0);
      const options = [...given.map((value) => ({ value, row: new Map() })), ...(best?.seen ?? [])];
      turns = Math.max(turns, options.length);
      // Two places of one kind, such as the ends of a transfer, get two values.
      const kind = best?.name ?? key;
      const earlier = uses.get(kind) ?? 0;
      uses.set(kind, earlier + 1);
      const related = earlier === 0 && kind !== 'id' && rows.find((row) => row.has(kind));
      if (related && (given.length === 0 || turn > 0)) return fitted(related.get(kind), shape);
      const chosen = options[(turn + earlier) % options.length];
      if (chosen) rows.push(chosen.row);
      return chosen && fitted(chosen.value, shape);
    };

    const fillKey = (value: unknown, shape: Shape, key: string, owner: string): unknown => {
      if (Array.isArray(value) && !this.#given.get(key)?.some(Array.isArray))
        return value.map((item, index) => fillKey(item, shape.item(index), key, owner));
      // An `id` at the top of a body is that of something new.
      const isSought = !shape.takesContainer && (everyKey || ID.test(key)) && (key !== 'id' || owner !== '');
      const known = value === null ? null : choose(key, isSought ? namesFor(key, owner) : [], shape);
      return known ?? fillObject(value, shape, plain(key));
    };

    const fillObject = (value: unknown, shape: Shape, owner: string): unknown => {
      if (Array.isArray(value)) return value.map((item, index) => fillObject(item, shape.item(index), owner));
      if (!isPlainObject(value)) return value;
      const filled = { ...value };
      for (const key of shape.names) {
        const own = readKey(value, key);
        if (own !== undefined || (this.#given.has(key) && shape.requires(key)))
          writeKey(filled, key, fillKey(own, shape.field(key), key, owner));
      }
      return filled;
    };

    const filled: Record<string, unknown> = { ...request };
    const shapes = inputs.map((input) => ({ part: input.part, shape: shapeOf(nodeIn(publicSchema(input))) }));
    // The last parameter goes first, since what it names has come with the ids of its parents.
    for (const key of namesIn(path).reverse()) {
      const { shape } = shapes.findLast((each) => each.part === 'params' && each.shape.names.has(key)) ?? {};
      const owner = resourceOf(path, key);
      const known = shape && choose(key, [...namesFor(key, owner), `${owner}id`], shape.field(key));
      if (known !== undefined) filled.params = Object.assign({}, filled.params, { [key]: known });
    }
    for (const { part, shape } of shapes) {
      if (part !== 'params')
        filled[part] = fillObject(filled[part], shape, part === 'body' ? '' : resourceOf(path));
    }
    return { request: filled, turns };
  }

  /** Operations take turns, so that a few tries reach the ids of each. */
  #fitting(name: string, shape: Shape): Sighting[] {
    return [...(this.#seen.get(name)?.values() ?? [])]
      .filter(({ value }) => fitted(value, shape) !== undefined)
      .sort((a, b) => a.rank - b.rank);
  }
}

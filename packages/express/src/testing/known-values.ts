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
import { namesIn } from '../routing/route-path.js';
import type { Reply } from './client.js';
import type { TestedOperation, RequestValues } from './operations.js';
import { publicSchema } from './samples.js';
import { ENVELOPE, ID, namesFor, plain, subjectOfPath, resourcesByKey } from './value-names.js';
import { fingerprint } from './variations.js';

/** Values that were seen together, such as a member's id and that of its team, by their plain names. */
type Row = Map<string, unknown>;

interface Sighting {
  readonly value: unknown;
  readonly row: Row;
  /** How many values of this name the same operation had shown before. */
  readonly rank: number;
}

const MOST_VALUES_OF_A_NAME = 300;

/** The value in a form that the shape takes: an id is text in a header, and may be a number in a body. */
function fitted(value: unknown, shape: Shape): unknown {
  const forms = [value];
  if (typeof value === 'number') forms.push(String(value));
  if (typeof value === 'string' && String(Number(value)) === value) forms.push(Number(value));
  const schema = schemaFor(shape.nodes[0] as Node);
  try {
    return forms.find((form) => validate(form, schema));
  } catch {
    // A guard of the user's has thrown.
    return undefined;
  }
}

interface Filled {
  readonly request: RequestValues;
  /** How many turns it takes to use each of the likeliest values. */
  readonly turns: number;
}

/** The values that the user has given, and those that successful requests and their answers have shown. */
export class KnownValues {
  readonly #seen = new Map<string, Map<unknown, Sighting>>();
  readonly #fittingCache = new Map<Shape, Map<string, Sighting[]>>();
  readonly #ranks = new Map<string, number>();
  readonly #resources: ReadonlyMap<string, ReadonlySet<string>>;
  readonly #given: Map<string, readonly unknown[]>;
  /** The given names that no request has had a place for. */
  readonly unused: Set<string>;

  constructor(given: Readonly<Record<string, readonly unknown[]>>, operations: readonly TestedOperation[]) {
    this.#resources = resourcesByKey(operations.map(({ path }) => path));
    this.#given = new Map(Object.entries(given));
    this.unused = new Set(this.#given.keys());
  }

  given(name: string): readonly unknown[] {
    this.unused.delete(name);
    return this.#given.get(name) ?? [];
  }

  learn({ name: source, method, path }: TestedOperation, request: RequestValues, answer: Reply): void {
    const resource = subjectOfPath(path);
    const isWrite = method === 'POST' || method === 'PUT';
    const context: Row = new Map();

    const note = (row: Row, owner: string, key: string, value: unknown, isCandidate = true): void => {
      if (typeof value !== 'number' && typeof value !== 'string') return;
      const bare = plain(key);
      for (const name of [owner + bare, bare]) {
        row.set(name, value);
        const seen = remember(this.#seen, name, () => new Map<unknown, Sighting>());
        if (!isCandidate || seen.has(value)) continue;
        const rank = this.#ranks.get(`${source} ${name}`) ?? 0;
        if (rank >= MOST_VALUES_OF_A_NAME) continue;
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
      note(context, subjectOfPath(path, key), key, value, isWrite);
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
  fill({ inputs, path }: TestedOperation, request: RequestValues, turn: number, everyKey = false): Filled {
    const rows: Row[] = [];
    const uses = new Map<string, number>();
    const replaced = new Map<string, unknown>();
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

    const namesSought = (key: string, owner: string): string[] => {
      // An `id` at the top of a body is that of something new.
      if (everyKey || ID.test(key)) return key === 'id' && owner === '' ? [] : namesFor(key, owner);
      const resources = [...(this.#resources.get(plain(key)) ?? [])];
      return resources.includes(subjectOfPath(path))
        ? []
        : resources.map((resource) => resource + plain(key));
    };

    const fillKey = (value: unknown, shape: Shape, key: string, owner: string): unknown => {
      if (Array.isArray(value) && !this.#given.get(key)?.some(Array.isArray))
        return value.map((item, index) => fillKey(item, shape.item(index), key, owner));
      const names = shape.takesContainer ? [] : namesSought(key, owner);
      if (value === null || (names.length === 0 && !this.#given.has(key)))
        return fillObject(value, shape, plain(key));
      // Items that were equal stay so.
      const known = remember(replaced, `${owner} ${key} ${fingerprint(value)}`, () =>
        choose(key, names, shape),
      );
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
      const owner = subjectOfPath(path, key);
      const known = shape && choose(key, [...namesFor(key, owner), `${owner}id`], shape.field(key));
      if (known !== undefined) filled.params = Object.assign({}, filled.params, { [key]: known });
    }
    for (const { part, shape } of shapes) {
      if (part !== 'params')
        filled[part] = fillObject(filled[part], shape, part === 'body' ? '' : subjectOfPath(path));
    }
    return { request: filled, turns };
  }

  /** Operations take turns, so that a few tries reach the ids of each. */
  #fitting(name: string, shape: Shape): Sighting[] {
    const seen = this.#seen.get(name);
    if (seen === undefined) return [];
    const lists = remember(this.#fittingCache, shape, () => new Map<string, Sighting[]>());
    return remember(lists, `${name} ${seen.size}`, () =>
      [...seen.values()]
        .filter(({ value }) => fitted(value, shape) !== undefined)
        .sort((a, b) => a.rank - b.rank),
    );
  }
}

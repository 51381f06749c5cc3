import { combineSchema, defineObjectSchema, field, SchemaError, type Schema } from '@shapewright/core';
import { isPlainObject } from '@shapewright/core/internal';
import { pathText } from '../text/path-text.js';
import { formatOf, hasFormat, type TellingFormat } from './string-formats.js';

/** The default `maxDepth`: a deeper sample would not pass its own schema. */
const DEEPEST = 256;

/** What has been seen at one place in the samples. */
interface Seen {
  count: number;
  null?: true;
  boolean?: true;
  number?: 'integer' | 'number';
  string?: { format: TellingFormat | undefined };
  items?: Seen;
  object?: { count: number; readonly keys: Map<string, Seen> };
}

function nameOf(value: unknown): string {
  if (typeof value === 'number' || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  return `an instance of ${(value as object).constructor?.name || 'a class'}`;
}

function membersOf(seen: Seen): Schema[] {
  const { string, number, boolean, items, object } = seen;
  const members: Schema[] = [];
  if (string) members.push(field.string(string));
  if (number) members.push(field[number]());
  if (boolean) members.push(field.boolean());
  if (items) members.push(field.array(schemaOf(items)));
  if (object) {
    const fields = [...object.keys].map(([key, each]) => {
      const schema = schemaOf(each);
      return [key, each.count < object.count ? schema.optional() : schema] as const;
    });
    members.push(defineObjectSchema(Object.fromEntries(fields)));
  }
  return members;
}

function schemaOf(seen: Seen): Schema {
  const [first, ...more] = membersOf(seen);
  if (first === undefined) return seen.null ? field.null() : field.unknown();
  if (more.length === 0) return seen.null ? first.nullable() : first;
  return combineSchema.anyOf([first, ...more, ...(seen.null ? [field.null()] : [])]);
}

/** Merges samples one at a time and keeps none, so its size follows the number of distinct keys alone. */
export class SampleMerger {
  readonly #root: Seen = { count: 0 };
  readonly #path: (string | number)[] = [];
  readonly #ancestors = new Set<object>();

  /** `refuse` is given the cause, with its path, when a sample is not JSON. */
  constructor(private readonly refuse: (cause: string) => never) {}

  get count(): number {
    return this.#root.count;
  }

  add(sample: unknown): void {
    this.#note(sample, this.#root);
  }

  toSchema(): Schema {
    if (this.count === 0) throw new SchemaError('There are no samples to infer a schema from.');
    return schemaOf(this.#root);
  }

  #note(value: unknown, seen: Seen): void {
    seen.count++;
    if (value === null) seen.null = true;
    else if (typeof value === 'boolean') seen.boolean = true;
    else if (Number.isInteger(value)) seen.number ??= 'integer';
    else if (Number.isFinite(value)) seen.number = 'number';
    else if (typeof value === 'string') {
      const { format } = (seen.string ??= { format: formatOf(value) });
      if (format !== undefined && !hasFormat(value, format)) seen.string.format = undefined;
    } else if (Array.isArray(value) || isPlainObject(value)) this.#enter(value, seen);
    else this.#refuseHere(`is ${nameOf(value)}, which JSON cannot hold`);
  }

  #enter(value: object, seen: Seen): void {
    if (this.#ancestors.has(value)) this.#refuseHere('contains itself');
    if (this.#ancestors.size === DEEPEST) this.#refuseHere(`is nested more than ${DEEPEST} levels deep`);
    this.#ancestors.add(value);
    if (Array.isArray(value)) {
      const items = (seen.items ??= { count: 0 });
      for (let index = 0; index < value.length; index++) this.#noteAt(index, value[index], items);
    } else {
      const object = (seen.object ??= { count: 0, keys: new Map<string, Seen>() });
      object.count++;
      for (const [key, item] of Object.entries(value)) {
        if (item === undefined) continue;
        let known = object.keys.get(key);
        if (known === undefined) object.keys.set(key, (known = { count: 0 }));
        this.#noteAt(key, item, known);
      }
    }
    this.#ancestors.delete(value);
  }

  #noteAt(key: string | number, value: unknown, seen: Seen): void {
    this.#path.push(key);
    this.#note(value, seen);
    this.#path.pop();
  }

  #refuseHere(cause: string): never {
    return this.refuse(`${pathText(this.#path)} ${cause}`);
  }
}

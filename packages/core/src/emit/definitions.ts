import type { Draft, JSONSchema } from '../model/json-schema.js';
import { SchemaError } from '../issues/schema-error.js';
import { Fingerprints } from '../values/fingerprints.js';
import { withKeywords } from './target.js';

/** The shared parts of one document, and the references to them. */
export class Definitions {
  readonly #names = new Map<unknown, string>();
  readonly #taken: Set<string>;
  readonly #unwritten: [name: string, write: () => JSONSchema][] = [];
  readonly #references = new Map<JSONSchema, string>();
  readonly #keyword: string;

  /** `reserved` are the names that the user gave, which no made-up name may take. */
  constructor(
    private readonly draft: Draft,
    reserved: readonly string[],
  ) {
    this.#taken = new Set(reserved);
    this.#keyword = draft === 'draft-07' ? 'definitions' : '$defs';
  }

  /** A reference to `part` under exactly this name. */
  named(part: unknown, name: string, write: () => JSONSchema): JSONSchema {
    if (!this.#names.has(part)) {
      this.#names.set(part, name);
      this.#unwritten.push([name, write]);
    }
    const reference = { $ref: `#/${this.#keyword}/${name}` };
    this.#references.set(reference, name);
    return reference;
  }

  /** A reference to `part` under `stem`, with a number added if that is taken. */
  unnamed(part: unknown, stem: string, write: () => JSONSchema): JSONSchema {
    let name = this.#names.get(part);
    if (name === undefined) {
      name = stem;
      for (let suffix = 2; this.#taken.has(name); suffix++) name = `${stem}${suffix}`;
      this.#taken.add(name);
    }
    return this.named(part, name, write);
  }

  /** The whole document. A root that is only a reference gives way to what it refers to, as a person would write it. */
  complete(root: JSONSchema): JSONSchema {
    const written = this.#writeAll();
    const name = Object.keys(root).length === 1 ? this.#references.get(root) : undefined;
    const body = name === undefined ? undefined : written.get(name);
    if (name !== undefined && body !== undefined) {
      written.delete(name);
      for (const [reference, to] of this.#references) if (to === name) reference.$ref = '#';
    }
    const shared = written.size === 0 ? {} : { [this.#keyword]: Object.fromEntries(written) };
    return withKeywords(body ?? root, shared, this.draft);
  }

  #writeAll(): Map<string, JSONSchema> {
    const written = new Map<string, JSONSchema>();
    const prints = new Fingerprints();
    // Writing one definition adds those it uses to the list, so a long chain of them needs no stack.
    for (const [name, write] of this.#unwritten) {
      const schema = write();
      const first = written.get(name);
      if (first === undefined) written.set(name, schema);
      else if (prints.of(first, Infinity) !== prints.of(schema, Infinity)) {
        throw new SchemaError(`Two different schemas are named "${name}". Give one of them another name.`);
      }
    }
    return written;
  }
}

import type { Draft, JSONSchema } from '../model/json-schema.js';
import { SchemaError } from '../issues/schema-error.js';
import { Fingerprints } from '../values/fingerprints.js';
import { PairMap, remember } from '../values/memo.js';
import { withKeywords } from './target.js';

/** The shared parts of one document, and the references to them. */
export class Definitions {
  readonly #names = new Map<unknown, string>();
  readonly #taken: Set<string>;
  readonly #parts = new PairMap<true>();
  /** Each with the name that an error gives for it. */
  readonly #unwritten: [name: string, write: () => JSONSchema, shown: string][] = [];
  /** The generated names that the definition being written has used so far. */
  #used: string[] = [];
  /** While a second schema of one name is written: that name, and the generated names that the first one used. */
  #namesake: [name: string, used: string[]] | undefined;
  readonly #references = new Map<JSONSchema, string>();
  readonly #keyword: string;

  /** `reserved` are the names that the user gave, which no generated name may take. */
  constructor(
    private readonly draft: Draft,
    reserved: readonly string[],
  ) {
    this.#taken = new Set(reserved);
    this.#keyword = draft === 'draft-07' ? 'definitions' : '$defs';
  }

  /** A reference to `part` under exactly this name. */
  named(part: unknown, name: string, write: () => JSONSchema, shown = name): JSONSchema {
    remember(this.#parts.row(name), part, () => (this.#unwritten.push([name, write, shown]), true));
    const reference = { $ref: `#/${this.#keyword}/${name}` };
    this.#references.set(reference, name);
    return reference;
  }

  /** A reference to `part` under `stem`, with a number added if that is taken. */
  unnamed(part: unknown, stem: string, write: () => JSONSchema): JSONSchema {
    // If the two are alike, so are the parts that they use in the same order, which are then compared in turn.
    const expected = this.#namesake?.[1][this.#used.length];
    const known = remember(this.#names, part, () => expected ?? this.#freeName(stem));
    const name = expected ?? known;
    this.#used.push(name);
    return this.named(part, name, write, expected && this.#namesake?.[0]);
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

  #freeName(stem: string): string {
    let name = stem;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${stem}${suffix}`;
    this.#taken.add(name);
    return name;
  }

  #writeAll(): Map<string, JSONSchema> {
    const written = new Map<string, JSONSchema>();
    const usedBy = new Map<string, string[]>();
    const prints = new Fingerprints();
    // Writing one definition adds those it uses to the list, so a long chain of them needs no stack.
    for (const [name, write, shown] of this.#unwritten) {
      const used = usedBy.get(name);
      [this.#used, this.#namesake] = [[], used && [shown, used]];
      const schema = write();
      remember(usedBy, name, () => this.#used);
      const first = remember(written, name, () => schema);
      if (first !== schema && prints.of(first, Infinity) !== prints.of(schema, Infinity)) {
        throw new SchemaError(`Two different schemas are named "${shown}". Give one of them another name.`);
      }
    }
    return written;
  }
}

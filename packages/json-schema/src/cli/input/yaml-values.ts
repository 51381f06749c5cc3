import { isObject, writeKey, type Entries, type Path } from '@shapewright/core/internal';
import type * as Yaml from 'yaml';

/** What stops the reading of a document, and where. */
export class YamlFault extends Error {
  constructor(
    readonly offset: number,
    /** Reads after the name of the value, and before the place. */
    readonly verdict: string,
    cause: string,
  ) {
    super(cause);
  }
}

/** How much the aliases of one file may still add to it, in characters. */
export interface Allowance {
  left: number;
}

/** What one value counts for, besides its text. */
const VALUE_SIZE = 10;
const NOT_JSON = 'has no JSON form';

/** Pasted from a page, it looks like indentation or the space after a colon, and YAML reads it as a letter. */
const NO_BREAK_SPACE = /^(-|[\w$.-]+:)?\u00a0/;

export function noBreakSpace(offset: number): YamlFault {
  return new YamlFault(offset, 'is not YAML', 'a no-break space, where YAML needs a plain one');
}

/**
 * Makes the JSON value of a parsed document. The parser's own conversion makes dates and sets, respells keys
 * such as `1.0`, and searches the whole document for each alias.
 */
export class YamlValues {
  /** While an anchor's value is still being read, it has no size. */
  readonly #anchors = new Map<string, { value?: unknown; size?: number }>();
  /** Where each key or item of an object or array is. */
  readonly #offsets = new Map<unknown, Map<string | number, number>>();
  #size = 0;

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly allowance: Allowance,
  ) {}

  /** Where the deepest part on the path is written, if any. */
  offsetOf(root: unknown, path: Path): number | undefined {
    let [value, found]: [unknown, number | undefined] = [root, undefined];
    for (const key of path) {
      const offset = this.#offsets.get(value)?.get(key);
      if (offset === undefined) break;
      [value, found] = [(value as Entries)[key], offset];
    }
    return found;
  }

  read(node: Yaml.ParsedNode | null): unknown {
    if (node === null) return null;
    if (this.yaml.isAlias(node)) return this.#alias(node);
    const [anchor, before] = [{}, this.#size];
    if (node.anchor !== undefined) this.#anchors.set(node.anchor, anchor);
    this.#size += VALUE_SIZE;
    const value = this.yaml.isScalar(node)
      ? this.#scalar(node)
      : this.yaml.isMap(node)
        ? this.#object(node)
        : this.#array(node);
    Object.assign(anchor, { value, size: this.#size - before });
    return value;
  }

  #alias({ source, range: [offset] }: Yaml.Alias.Parsed): unknown {
    const anchor = this.#anchors.get(source);
    if (anchor === undefined) {
      const cause = `*${source} has no &${source} before it; text that starts with "*" needs quotes`;
      throw new YamlFault(offset, 'is not YAML', cause);
    }
    if (anchor.size === undefined) throw new YamlFault(offset, NOT_JSON, `*${source} is inside itself`);
    if (anchor.size > this.allowance.left)
      throw new YamlFault(offset, 'is too large', `with *${source}, aliases repeat too much of the file`);
    this.allowance.left -= anchor.size;
    this.#size += anchor.size;
    return anchor.value;
  }

  #scalar({ value, source, type, range: [offset] }: Yaml.Scalar.Parsed): unknown {
    this.#size += source.length;
    if (type === 'PLAIN' && NO_BREAK_SPACE.test(source))
      throw noBreakSpace(offset + source.indexOf('\u00a0'));
    if (typeof value === 'number' && !Number.isFinite(value))
      throw new YamlFault(offset, NOT_JSON, `${source} is not a finite number; if it is text, quote it`);
    // A date, or binary data, is text in JSON.
    return value === null || ['string', 'number', 'boolean'].includes(typeof value) ? value : source;
  }

  #array(node: Yaml.YAMLSeq.Parsed): unknown[] {
    const items = node.items.map((item) => this.read(item));
    this.#offsets.set(items, new Map(node.items.map((item, index) => [index, item.range[0]])));
    return items;
  }

  #object(node: Yaml.YAMLMap.Parsed): Entries {
    const [object, offsets, written] = [{}, new Map<string | number, number>(), new Set<string>()];
    this.#offsets.set(object, offsets);
    for (const { key, value } of node.items) {
      const [name, offset] = [this.#key(key), key.range[0]];
      if (name === '<<' && this.yaml.isScalar(key) && key.type === 'PLAIN') {
        this.#merge(object, offsets, [this.read(value)].flat(), offset);
        continue;
      }
      if (written.has(name))
        throw new YamlFault(offset, 'is not YAML', `the key ${JSON.stringify(name)} is repeated`);
      written.add(name);
      offsets.set(name, offset);
      writeKey(object, name, this.read(value));
    }
    return object;
  }

  /** A key is the text that was written: `200`, `1.0`, `on`. */
  #key(node: Yaml.ParsedNode): string {
    if (this.yaml.isScalar(node)) {
      node.value = node.source;
      return this.read(node) as string;
    }
    const value = this.read(node);
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    const cause = 'a key that is not text; a template such as {{ name }} needs quotes';
    throw new YamlFault(node.range[0], NOT_JSON, cause);
  }

  #merge(object: Entries, offsets: Map<string | number, number>, sources: unknown[], offset: number): void {
    for (const source of sources) {
      if (!isObject(source)) throw new YamlFault(offset, 'is not YAML', '"<<" merges only mappings');
      for (const [key, value] of Object.entries(source)) {
        if (offsets.has(key)) continue;
        offsets.set(key, this.#offsets.get(source)?.get(key) ?? offset);
        writeKey(object, key, value);
      }
    }
  }
}

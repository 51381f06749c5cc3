import { isPlainObject, remember } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import type { Pair } from './pairs.js';

export const MOST_BRACKETS = 32;

/** Thrown for a name with more than `MOST_BRACKETS` pairs of brackets. */
export class TooDeep extends Error {}

/** All that was sent under one name, before the schema says whether that is a list, an object or one value. */
export class FieldTree {
  readonly values: Pair[] = [];
  readonly children = new Map<string, FieldTree>();
  /** It was sent as `name[]`, or another parser has made a list of it. */
  isList = false;

  #child(key: string): FieldTree {
    return remember(this.children, key, () => new FieldTree());
  }

  add(keys: readonly string[], pair: Pair, depth = 0): void {
    if (depth > MOST_BRACKETS + 1) throw new TooDeep();
    const key = keys[depth];
    if (key === undefined) return this.#addValue(pair, depth);
    if (key !== '' || depth === 0) return this.#child(key).add(keys, pair, depth + 1);
    this.isList = true;
    if (depth === keys.length - 1) return this.#addValue(pair, depth);
    // In `a[][b]=1&a[][c]=2&a[][b]=3`, an item ends where one of its keys comes again.
    const last = this.children.get(`${this.children.size - 1}`);
    const goesOn = last !== undefined && !(depth === keys.length - 2 && last.children.has(keys.at(-1) ?? ''));
    (goesOn ? last : this.#child(`${this.children.size}`)).add(keys, pair, depth + 1);
  }

  #addValue(pair: Pair, depth: number): void {
    const { name, value } = pair;
    if (!Array.isArray(value) && !isPlainObject(value)) return void this.values.push(pair);
    const isFlat = Array.isArray(value) && !value.some((item) => Array.isArray(item) || isPlainObject(item));
    this.isList ||= Array.isArray(value);
    for (const [key, part] of Object.entries<unknown>(value)) {
      if (isFlat) this.values.push({ name, value: part });
      else this.#child(key).add([], { name, value: part }, depth + 1);
    }
  }
}

const BRACKETS = /^([^[\]]+)((?:\[[^[\]]*\])+)$/;

/** `a[b][]` is three keys, unless the schema has a key of that very name or takes no container under `a`. */
function keysOf(name: string, shape: Shape): string[] {
  const [, head, brackets = ''] = (name.endsWith(']') && !shape.names.has(name) && BRACKETS.exec(name)) || [];
  if (head === undefined) return [name];
  const { takesContainer, takesAnything } = shape.field(head);
  return takesContainer || takesAnything || shape.names.has(head)
    ? [head, ...brackets.slice(1, -1).split('][')]
    : [name];
}

export function treeOf(pairs: readonly Pair[], shape: Shape): FieldTree {
  const root = new FieldTree();
  for (const pair of pairs) root.add(keysOf(pair.name, shape), pair);
  return root;
}

import { attempt } from './attempt.js';
import { isPlainObject, ownValue, prototypeOf } from './prototypes.js';
import { isObjectLike } from './brand-checks.js';
import { checkArgument } from './type-names.js';
import { typeOf, type TypeName } from './type-of.js';

/** One value in the result of `describeTypes`. */
export interface TypeTree {
  /** The `typeOf` name, or `'getter'` for an accessor, which is not run. */
  type: TypeName | 'getter';
  /** Present where it says more than `type`. */
  className?: string;
  /** Own enumerable properties, and the items of a Set or the entries of a Map by position. */
  children?: Record<string, TypeTree>;
  /** The path at which this very object is described; `''` is the root. */
  sameAs?: string;
  /** The object lies at `maxDepth`, or refused to be read. */
  truncated?: true;
}

export interface DescribeOptions {
  /** Gives one record of dotted paths in place of a tree. */
  flatten?: boolean | undefined;
  /** How many levels to open; 256 unless given. */
  maxDepth?: number | undefined;
}

type Visit = [node: TypeTree, value: unknown, path: string, depth: number];

/** Quotes the keys that would let two properties share a path. */
const childPath = (path: string, key: string): string =>
  (path && `${path}.`) + (/^$|[."]/.test(key) ? JSON.stringify(key) : key);

function addClassName(node: TypeTree, value: object): void {
  const prototype = !isPlainObject(value) && prototypeOf(value);
  const owner = prototype && ownValue(prototype, 'constructor');
  const name = owner && ownValue(owner, 'name');
  if (name && typeof name === 'string' && name.toLowerCase() !== node.type) node.className = name;
}

function propertiesOf(value: object, type: string): [string, PropertyDescriptor | undefined][] {
  if (ArrayBuffer.isView(value)) return [];
  const items = type === 'map' || type === 'set' ? [...(value as Iterable<unknown>)] : [];
  return [items, value].flatMap((owner) =>
    Object.keys(owner).map((key): [string, PropertyDescriptor | undefined] => [
      key,
      Object.getOwnPropertyDescriptor(owner, key),
    ]),
  );
}

/**
 * The types in a live object, without its values. No getter is run. An object that occurs twice, in a cycle
 * or not, is described where it is nearest the root, and referred to by `sameAs` elsewhere.
 *
 * @example
 * describeTypes({ ids: [7] }, { flatten: true }); // { '': 'object', ids: 'array', 'ids.0': 'number' }
 */
export function describeTypes(
  value: unknown,
  options: DescribeOptions & { flatten: true },
): Record<string, string>;
export function describeTypes(
  value: unknown,
  options?: DescribeOptions & { flatten?: false | undefined },
): TypeTree;
export function describeTypes(value: unknown, options?: DescribeOptions): TypeTree | Record<string, string>;
export function describeTypes(
  root: unknown,
  { flatten, maxDepth = 256 }: DescribeOptions = {},
): TypeTree | Record<string, string> {
  checkArgument('maxDepth', maxDepth, 'uint|infinite');
  const tree: TypeTree = { type: typeOf(root) };
  const visits: Visit[] = [[tree, root, '', 0]];
  const paths = new Map<object, string>();

  const open = ([node, value, path, depth]: Visit): boolean => {
    if (!isObjectLike(value)) return true;
    addClassName(node, value);
    const earlier = paths.get(value);
    if (earlier !== undefined) {
      node.sameAs = earlier;
      return true;
    }
    paths.set(value, path);
    const properties = propertiesOf(value, node.type);
    if (!properties.length) return true;
    if (depth >= maxDepth) return false;
    node.children = Object.fromEntries(
      properties.map(([key, property]) => {
        const child: TypeTree = { type: property?.get ? 'getter' : typeOf(property?.value) };
        visits.push([child, property?.value, childPath(path, key), depth + 1]);
        return [key, child];
      }),
    );
    return true;
  };

  // The list grows as it is read, so the walk is breadth first and needs no recursion.
  for (const visit of visits) if (!attempt(open, visit)) visit[0].truncated = true;
  if (!flatten) return tree;
  return Object.fromEntries(
    visits.map(([{ type, className, sameAs, truncated }, , path]) => [
      path,
      (className ?? type) +
        (truncated ? ' (truncated)' : sameAs === undefined ? '' : ` (same as ${sameAs || 'root'})`),
    ]),
  );
}

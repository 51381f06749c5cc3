import { builtInName, isPlainObject, prototypeOf } from './prototypes.js';
import { isObjectLike, slotTag, timeOf, typedArrayKind } from './brand-checks.js';
import { typeOf } from './type-of.js';

type Pair = [unknown, unknown];
type Properties = Record<PropertyKey, unknown>;
type Collection = Map<unknown, unknown> | Set<unknown>;

/** Yields each pair it depends on and is sent the verdict, so that depth costs heap and not call stack. */
type Comparison = Generator<Pair, boolean, boolean>;

// Getters and proxies can make up an endlessly deep value, and each open level holds about a kilobyte.
const MAX_DEPTH = 250_000;

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'];

/** SameValueZero. */
export const equal = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** Built-in classes go by name, so that they match across realms; others by their prototype. */
function classOf(value: object): unknown {
  if (isPlainObject(value)) return 'Object';
  const prototype = prototypeOf(value);
  return (prototype && builtInName(prototype)) ?? prototype;
}

const keysOf = (value: object): PropertyKey[] =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));

/** The numbers held by a typed array, a view or a buffer. */
function elementsOf(value: object): Uint8Array {
  if (typedArrayKind(value)) return value as Uint8Array;
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/** What an object holds outside its enumerable properties. */
function stateOf(value: Properties, type: string, className: unknown): unknown {
  if (type === 'array' || type === 'arguments') return value.length;
  if (type === 'map' || type === 'set') return value.size;
  if (type === 'date') return timeOf(value);
  if (type === 'regexp') return [value.source, value.flags];
  if (type === 'error') return [value.name, value.message, value.cause, value.errors];
  if (className === 'Object') return undefined;
  // Promises, weak collections and their like cannot be looked into: each gets a state that nothing equals.
  if (type !== 'object') return Symbol();
  if (BOXES.includes(Object.prototype.toString.call(value).slice(8, -1))) return value.valueOf();
  if (slotTag(value) || Object.keys(value).length) return undefined;
  // A host object keeps its state private. Some, such as a URL, show it as text.
  const text = (value as { toString(): string }).toString();
  return text.startsWith('[object ') ? Symbol() : text;
}

/** Pairs off the entries of two collections of one size, in any order. */
function* compareEntries(a: Collection, b: Collection): Comparison {
  const isMap = 'get' in b;
  const unmatched = new Set([...b.entries()].filter(([key]) => isObjectLike(key) && (isMap || !a.has(key))));
  entries: for (const entry of a.entries()) {
    const [key, value] = entry;
    if (!isObjectLike(key)) {
      if (b.has(key) && (!isMap || (yield [value, b.get(key)]))) continue;
      return false;
    }
    if (!isMap && b.has(key)) continue;
    for (const candidate of unmatched) {
      if ((yield [key, candidate[0]]) && (yield [value, candidate[1]])) {
        unmatched.delete(candidate);
        continue entries;
      }
    }
    return false;
  }
  return true;
}

function* compare(a: object, b: object): Comparison {
  const type = typeOf(a);
  const className = classOf(a);
  if (type !== typeOf(b) || className !== classOf(b)) return false;
  if (ArrayBuffer.isView(a) || type.endsWith('buffer')) {
    const [left, right] = [elementsOf(a), elementsOf(b)];
    return left.length === right.length && left.every((element, index) => equal(element, right[index]));
  }
  if (!(yield [stateOf(a as Properties, type, className), stateOf(b as Properties, type, className)]))
    return false;
  const keys = keysOf(a);
  if (keys.length !== keysOf(b).length) return false;
  for (const key of keys) {
    if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!(yield [(a as Properties)[key], (b as Properties)[key]])) return false;
  }
  return (type !== 'map' && type !== 'set') || (yield* compareEntries(a as Collection, b as Collection));
}

/** Structural equality. May throw on a hostile value. */
export function deepEqual(first: unknown, second: unknown): boolean {
  // A pair counts as equal from the moment its comparison starts, which is what ends a cycle. If it then
  // fails, every verdict reached since may depend on that, and is forgotten.
  const verdicts = new Map<object, Map<object, boolean>>();
  const assumed: [Map<object, boolean>, object][] = [];
  const running: [Comparison, number][] = [];

  /** The verdict if it is known; otherwise starts a comparison, which ignores the first value it is sent. */
  const open = ([a, b]: Pair): boolean => {
    if (a === b || !isObjectLike(a) || !isObjectLike(b)) return equal(a, b);
    const row = verdicts.get(a) ?? new Map<object, boolean>();
    const known = row.get(b);
    if (known !== undefined) return known;
    verdicts.set(a, row.set(b, true));
    running.push([compare(a, b), assumed.push([row, b]) - 1]);
    return true;
  };

  let verdict = open([first, second]);
  for (let top; (top = running.at(-1));) {
    if (running.length > MAX_DEPTH) return false;
    const step = top[0].next(verdict);
    if (!step.done) {
      verdict = open(step.value);
      continue;
    }
    running.pop();
    verdict = step.value;
    if (!verdict)
      assumed.splice(top[1]).forEach(([row, b], index) => (index ? row.delete(b) : row.set(b, false)));
  }
  return verdict;
}

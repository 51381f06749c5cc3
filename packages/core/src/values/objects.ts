export type Entries = Record<string, unknown>;

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** What JSON Schema calls an object: any container but an array. */
export function isObject(value: unknown): value is Entries {
  return isContainer(value) && !Array.isArray(value);
}

/** An object of any realm that no class made. Query parsers put an empty object in the prototype's place. */
export function isPlainObject(value: unknown): value is Entries {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The name that the runtime gives to the kind of an object, in any realm: `Date`, `File`, `Object`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

const OPAQUE =
  /^(Date|RegExp|String|Number|Boolean|(Weak)?(Map|Set)|Promise|(Shared)?ArrayBuffer|FormData|URLSearchParams|Headers|Placeholder|Refusal)$/;

/** A Date, a Map or their like: its content is not in its keys, and its `size` or `length` is no field. */
export function isOpaque(value: object): boolean {
  return !isPlainObject(value) && (ArrayBuffer.isView(value) || OPAQUE.test(tagOf(value)));
}

/** `constructor`, `__proto__` and the other keys that every object seems to have. */
export function isInheritedKey(key: string): boolean {
  return key in Object.prototype;
}

/** Reads a key as the engine does: through the prototype, for getters, but for the keys all objects inherit. */
export function readKey(object: object, key: string | number): unknown {
  const value = (object as Entries)[key];
  const isData =
    value === undefined || typeof key !== 'string' || Object.hasOwn(object, key) || !isInheritedKey(key);
  return isData ? value : undefined;
}

/** Sets an own key, where plain assignment of `__proto__` would replace the prototype. */
export function writeKey(object: object, key: string | number, value: unknown): void {
  if (key === '__proto__') return defineKey(object, key, value);
  try {
    (object as Entries)[key] = value;
  } catch {
    // Where `Object.prototype` is frozen, its keys cannot be assigned to any object.
    defineKey(object, key, value);
  }
}

function defineKey(object: object, key: string | number, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Counts the keys that are not set to `undefined`, and stops at `enough`. */
export function countKeys(object: Entries, keys: readonly string[], enough: number): number {
  let count = 0;
  for (const key of keys) {
    if (count >= enough) break;
    if (object[key] !== undefined) count++;
  }
  return count;
}

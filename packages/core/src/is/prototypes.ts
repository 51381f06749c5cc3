// Where JavaScript has no brand check, the next best evidence is a prototype that the engine itself made,
// in any realm. These functions may throw on a hostile value; their callers go through `attempt`.

import { hasSlots, isObjectLike, noop, slotTag } from './brand-checks.js';

// A proxy can make up a prototype chain that never ends.
const MAX_ANCESTORS = 1000;

export const prototypeOf = (value: unknown): object | null => Object.getPrototypeOf(value) as object | null;

/** Reads an own data property without running a getter. */
export const ownValue = (owner: unknown, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(owner, key)?.value;

const sourceOf = (fn: unknown): string =>
  typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';

/** The name the engine gave a built-in function. Written code cannot have this source: it does not parse. */
const nativeName = (fn: unknown): string | undefined =>
  /^\s*function ([\w ]*)\(\) \{\s*\[native code\]\s*\}\s*$/.exec(sourceOf(fn))?.[1];

/** The name of the built-in class, of any realm, whose prototype this is. */
export function builtInName(prototype: object): string | undefined {
  const owner = ownValue(prototype, 'constructor');
  const name = nativeName(owner);
  return name && ownValue(owner, 'prototype') === prototype ? name : undefined;
}

function findAncestor(value: unknown, test: (prototype: object) => boolean): object | undefined {
  let prototype = prototypeOf(value);
  for (let left = MAX_ANCESTORS; prototype && left--; prototype = prototypeOf(prototype)) {
    if (test(prototype)) return prototype;
  }
  return undefined;
}

const builtInAncestor = (value: unknown, className: string): object | undefined =>
  findAncestor(value, (prototype) => builtInName(prototype) === className);

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObjectLike(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  const prototype = prototypeOf(value);
  return (
    (!prototype || prototype === Object.prototype || builtInName(prototype) === 'Object') &&
    (slotTag(value) ?? '[object Object]') === '[object Object]'
  );
}

export function isError(value: unknown): boolean {
  if (!isObjectLike(value)) return false;
  const tag = slotTag(value);
  if (tag) return tag === '[object Error]';
  return (
    ((Error as { isError?: (value: unknown) => boolean }).isError?.(value) ??
      (Object.hasOwn(value, 'stack') && !!builtInAncestor(value, 'Error'))) ||
    hasSlots(value, 'DOMException', 'code', 'message')
  );
}

export const isErrorOf = (value: unknown, className: string): boolean =>
  isError(value) && !!builtInAncestor(value, className);

export function isPromise(value: unknown): boolean {
  const prototype = isObjectLike(value) && 'then' in value && builtInAncestor(value, 'Promise');
  if (!prototype) return false;
  // `Promise.resolve` returns a real promise untouched, its rejection still unhandled, but it calls the `then`
  // of anything else. That is harmless only when `then` is the built-in one, which just refuses.
  if (value.then !== ownValue(prototype, 'then')) return true;
  const resolved = Promise.resolve.call(value.constructor, value);
  if (resolved === value) return true;
  resolved.catch(noop);
  return false;
}

/** A generator's parent is its function's `prototype`, which is not a generator, so the search starts above it. */
export const isGeneratorOf = (value: unknown, tag: string): boolean =>
  isObjectLike(value) &&
  'next' in value &&
  !!findAncestor(
    prototypeOf(value) ?? value,
    (prototype) =>
      ownValue(prototype, Symbol.toStringTag) === tag && nativeName(ownValue(prototype, 'next')) === 'next',
  );

/** The source has to agree with the prototype, except for a bound function, which shows none. */
const isFunctionOf = (value: unknown, className: string, opening: RegExp): boolean =>
  typeof value === 'function' &&
  (opening.test(sourceOf(value)) || nativeName(value) !== undefined) &&
  !!builtInAncestor(value, className);

export const isAsyncFunction = (value: unknown): boolean => isFunctionOf(value, 'AsyncFunction', /^async/);

// A generator's `*` comes before the parameters, unless a comment gets in the way.
export const isGeneratorFunction = (value: unknown): boolean =>
  isFunctionOf(value, 'GeneratorFunction', /^[^(=]*[*/]/);

export const isAsyncGeneratorFunction = (value: unknown): boolean =>
  isFunctionOf(value, 'AsyncGeneratorFunction', /^async[^(=]*[*/]/);

/** A method named `class` starts with the same word, but has no `prototype`. */
export const isClass = (value: unknown): boolean =>
  /^class\b/.test(sourceOf(value)) && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

import { attempt } from './attempt.js';
import type { PredicateName } from './guarded-types.js';
import {
  isAsyncFunction,
  isAsyncGeneratorFunction,
  isClass,
  isError,
  isErrorOf,
  isGeneratorFunction,
  isGeneratorOf,
  isPlainObject,
  isPromise,
  prototypeOf,
} from './prototypes.js';
import {
  hasSlots,
  isAnyDate,
  isIntl,
  isObjectLike,
  slotTag,
  timeOf,
  typedArrayKind,
} from './brand-checks.js';

export type Predicate = (value: unknown) => boolean;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const isInteger = (value: unknown): value is number => Number.isInteger(value);

const read = (value: unknown, key: PropertyKey): unknown =>
  (value as Record<PropertyKey, unknown> | null)?.[key];

// These may throw; `predicates` below is the same table made safe. The order is that of `typesOf`.
const tests: Record<PredicateName, Predicate> = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number' && !Number.isNaN(value),
  boolean: (value) => typeof value === 'boolean',
  bigint: (value) => typeof value === 'bigint',
  symbol: (value) => typeof value === 'symbol',
  null: (value) => value === null,
  undefined: (value) => value === undefined,
  nullish: (value) => value === null || value === undefined,
  defined: (value) => value !== undefined,
  primitive: (value) => !isObjectLike(value) && typeof value !== 'function',
  truthy: (value) => !!value,
  falsy: (value) => !value,

  nan: (value) => Number.isNaN(value),
  finite: (value) => Number.isFinite(value),
  infinite: (value) => value === Infinity || value === -Infinity,
  integer: isInteger,
  safeInteger: (value) => Number.isSafeInteger(value),
  uint: (value) => isInteger(value) && value >= 0,
  float: (value) => Number.isFinite(value) && !isInteger(value),
  odd: (value) => isInteger(value) && value % 2 !== 0,
  even: (value) => isInteger(value) && value % 2 === 0,
  numeric: (value) => Number.isFinite(typeof value === 'string' && DECIMAL.test(value) ? +value : value),

  emptyString: (value) => value === '',
  blankString: (value) => typeof value === 'string' && !value.trim(),
  nonEmptyString: (value) => typeof value === 'string' && value !== '',
  json: (value) => typeof value === 'string' && JSON.parse(value) !== undefined,

  object: isObjectLike,
  plainObject: isPlainObject,
  emptyObject: (value) => isPlainObject(value) && !Reflect.ownKeys(value).length,
  empty: (value) =>
    typeof value === 'string' || Array.isArray(value) || typedArrayKind(value)
      ? read(value, 'length') === 0
      : tests.emptyObject(value) || ((tests.map(value) || tests.set(value)) && read(value, 'size') === 0),
  array: (value) => Array.isArray(value),
  emptyArray: (value) => Array.isArray(value) && value.length === 0,
  nonEmptyArray: (value) => Array.isArray(value) && value.length > 0,
  arrayLike: (value) => {
    const length = typeof value !== 'function' && read(value, 'length');
    return tests.safeInteger(length) && tests.uint(length);
  },
  arguments: (value) => isObjectLike(value) && slotTag(value) === '[object Arguments]',
  iterable: (value) => typeof read(value, Symbol.iterator) === 'function',
  asyncIterable: (value) => typeof read(value, Symbol.asyncIterator) === 'function',
  date: (value) => isAnyDate(value) && !Number.isNaN(timeOf(value)),
  regExp: (value) => hasSlots(value, 'RegExp', 'global', 'exec'),
  map: (value) => hasSlots(value, 'Map', 'size', 'get'),
  set: (value) => hasSlots(value, 'Set', 'size', 'add'),
  weakMap: (value) => hasSlots(value, 'WeakMap', 'has', 'get'),
  weakSet: (value) => hasSlots(value, 'WeakSet', 'has', 'add'),
  weakRef: (value) => hasSlots(value, 'WeakRef', 'deref'),
  finalizationRegistry: (value) => hasSlots(value, 'FinalizationRegistry', 'unregister'),
  promise: isPromise,
  thenable: (value) => !tests.primitive(value) && typeof read(value, 'then') === 'function',
  globalThis: (value) => value === globalThis,
  // Node 24's methods do not throw on a forgery. Node keeps the state in own keys, of which a browser has none.
  eventTarget: (value) =>
    hasSlots(value, 'EventTarget', 'removeEventListener') &&
    Reflect.ownKeys(new EventTarget()).every((key) => key in (value as object)),
  element: (value) => hasSlots(value, 'Element', 'tagName'),

  intlCollator: (value) => isIntl(value, 'Collator'),
  intlDateTimeFormat: (value) => isIntl(value, 'DateTimeFormat'),
  intlDisplayNames: (value) => isIntl(value, 'DisplayNames'),
  intlDurationFormat: (value) => isIntl(value, 'DurationFormat'),
  intlListFormat: (value) => isIntl(value, 'ListFormat'),
  intlLocale: (value) => isIntl(value, 'Locale', 'baseName'),
  intlNumberFormat: (value) => isIntl(value, 'NumberFormat'),
  intlPluralRules: (value) => isIntl(value, 'PluralRules'),
  intlRelativeTimeFormat: (value) => isIntl(value, 'RelativeTimeFormat'),
  intlSegmenter: (value) => isIntl(value, 'Segmenter'),

  function: (value) => typeof value === 'function',
  syncFunction: (value) =>
    typeof value === 'function' && !isAsyncFunction(value) && !isAsyncGeneratorFunction(value),
  asyncFunction: isAsyncFunction,
  class: isClass,
  generator: (value) => isGeneratorOf(value, 'Generator'),
  generatorFunction: isGeneratorFunction,
  asyncGenerator: (value) => isGeneratorOf(value, 'AsyncGenerator'),
  asyncGeneratorFunction: isAsyncGeneratorFunction,

  error: isError,
  evalError: (value) => isErrorOf(value, 'EvalError'),
  rangeError: (value) => isErrorOf(value, 'RangeError'),
  referenceError: (value) => isErrorOf(value, 'ReferenceError'),
  syntaxError: (value) => isErrorOf(value, 'SyntaxError'),
  typeError: (value) => isErrorOf(value, 'TypeError'),
  uriError: (value) => isErrorOf(value, 'URIError'),

  // The value's own class is asked, so that no Node global is needed and a browser's Buffer package counts.
  buffer: (value) =>
    tests.uint8Array(value) &&
    (prototypeOf(value)?.constructor as { isBuffer?: Predicate }).isBuffer?.(value) === true,
  arrayBuffer: (value) => !ArrayBuffer.isView(value) && hasSlots(value, 'ArrayBuffer', 'byteLength'),
  sharedArrayBuffer: (value) =>
    !ArrayBuffer.isView(value) && hasSlots(value, 'SharedArrayBuffer', 'byteLength'),
  dataView: (value) => ArrayBuffer.isView(value) && !typedArrayKind(value),
  typedArray: (value) => !!typedArrayKind(value),
  int8Array: (value) => typedArrayKind(value) === 'Int8Array',
  uint8Array: (value) => typedArrayKind(value) === 'Uint8Array',
  uint8ClampedArray: (value) => typedArrayKind(value) === 'Uint8ClampedArray',
  int16Array: (value) => typedArrayKind(value) === 'Int16Array',
  uint16Array: (value) => typedArrayKind(value) === 'Uint16Array',
  int32Array: (value) => typedArrayKind(value) === 'Int32Array',
  uint32Array: (value) => typedArrayKind(value) === 'Uint32Array',
  float16Array: (value) => typedArrayKind(value) === 'Float16Array',
  float32Array: (value) => typedArrayKind(value) === 'Float32Array',
  float64Array: (value) => typedArrayKind(value) === 'Float64Array',
  bigInt64Array: (value) => typedArrayKind(value) === 'BigInt64Array',
  bigUint64Array: (value) => typedArrayKind(value) === 'BigUint64Array',
};

function makeSafe(): Readonly<Record<PredicateName, Predicate>> {
  const table = Object.create(null) as Record<string, Predicate>;
  for (const [name, test] of Object.entries(tests)) table[name] = (value) => attempt(test, value);
  return Object.freeze(table);
}

/** Every one-argument predicate by name. None throws, and the table inherits nothing: any text can be looked up. */
export const predicates = /* @__PURE__ */ makeSafe();

/** An instance of a class that the user's `lib` and `types` settings may not declare. */
type InstanceIn<Scope, Name extends string, Otherwise = object> =
  Scope extends Record<Name, { prototype: infer Instance }>
    ? unknown extends Instance
      ? Scope extends Record<Name, abstract new (...args: never) => infer Made>
        ? Made
        : Otherwise
      : Instance
    : Otherwise;

type Global<Name extends string, Otherwise = object> = InstanceIn<typeof globalThis, Name, Otherwise>;
type IntlClass<Name extends string> = InstanceIn<typeof Intl, Name>;
type NodeBuffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer B } }
  ? B
  : Uint8Array;

/** Anything but `null` and `undefined`. */
export type NonNullish = NonNullable<unknown>;

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- `never` only under an older `lib`
  | Global<'Float16Array', never>
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** For each one-argument predicate, the plain type of a value that passes it. */
export interface GuardedTypes {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  null: null;
  undefined: undefined;
  nullish: null | undefined;
  defined: NonNullish | null;
  primitive: string | number | boolean | bigint | symbol | null | undefined;
  truthy: NonNullish;
  /** `NaN` has no type but `number`. */
  falsy: false | number | 0n | '' | null | undefined;

  nan: number;
  finite: number;
  infinite: number;
  integer: number;
  safeInteger: number;
  uint: number;
  float: number;
  odd: number;
  even: number;
  numeric: number | string;

  emptyString: '';
  blankString: string;
  nonEmptyString: string;
  json: string;

  object: object;
  plainObject: Record<string, unknown>;
  emptyObject: Record<string, never>;
  empty: '' | [] | Record<string, never> | Map<unknown, unknown> | Set<unknown> | TypedArray;
  array: unknown[];
  emptyArray: [];
  nonEmptyArray: [unknown, ...unknown[]];
  arrayLike: ArrayLike<unknown>;
  arguments: IArguments;
  iterable: Iterable<unknown>;
  asyncIterable: AsyncIterable<unknown>;
  date: Date;
  regExp: RegExp;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  weakMap: WeakMap<object, unknown>;
  weakSet: WeakSet<object>;
  weakRef: Global<'WeakRef'>;
  finalizationRegistry: Global<'FinalizationRegistry'>;
  promise: Promise<unknown>;
  thenable: PromiseLike<unknown>;
  globalThis: typeof globalThis;
  eventTarget: Global<'EventTarget'>;
  element: Global<'Element'>;

  intlCollator: Intl.Collator;
  intlDateTimeFormat: Intl.DateTimeFormat;
  intlDisplayNames: IntlClass<'DisplayNames'>;
  intlDurationFormat: IntlClass<'DurationFormat'>;
  intlListFormat: IntlClass<'ListFormat'>;
  intlLocale: Intl.Locale;
  intlNumberFormat: Intl.NumberFormat;
  intlPluralRules: Intl.PluralRules;
  intlRelativeTimeFormat: Intl.RelativeTimeFormat;
  intlSegmenter: IntlClass<'Segmenter'>;

  function: (...args: unknown[]) => unknown;
  syncFunction: (...args: unknown[]) => unknown;
  asyncFunction: (...args: unknown[]) => Promise<unknown>;
  class: new (...args: unknown[]) => object;
  generator: Generator<unknown, unknown, unknown>;
  generatorFunction: (...args: unknown[]) => Generator<unknown, unknown, unknown>;
  asyncGenerator: AsyncGenerator<unknown, unknown, unknown>;
  asyncGeneratorFunction: (...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>;

  error: Error;
  evalError: EvalError;
  rangeError: RangeError;
  referenceError: ReferenceError;
  syntaxError: SyntaxError;
  typeError: TypeError;
  uriError: URIError;

  buffer: NodeBuffer;
  arrayBuffer: ArrayBuffer;
  sharedArrayBuffer: SharedArrayBuffer;
  dataView: DataView;
  typedArray: TypedArray;
  int8Array: Int8Array;
  uint8Array: Uint8Array;
  uint8ClampedArray: Uint8ClampedArray;
  int16Array: Int16Array;
  uint16Array: Uint16Array;
  int32Array: Int32Array;
  uint32Array: Uint32Array;
  float16Array: Global<'Float16Array', ArrayBufferView>;
  float32Array: Float32Array;
  float64Array: Float64Array;
  bigInt64Array: BigInt64Array;
  bigUint64Array: BigUint64Array;
}

/** The name of a built-in one-argument predicate. */
export type PredicateName = keyof GuardedTypes;

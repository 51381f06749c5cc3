import { runInNewContext } from 'node:vm';
import { is, typeOf, typesOf } from './index.js';
import type { PredicateName } from './index.js';

const OBJECT = 'defined truthy object';
const FUNCTION = 'defined truthy function';
const TEXT = 'string defined primitive truthy nonEmptyString arrayLike iterable';
const NUMBER = 'number defined primitive';
const WHOLE = `${NUMBER} finite integer numeric`;
const VIEW = `${OBJECT} typedArray arrayLike iterable`;

/** The source of a value, its `typeOf`, and every predicate that it passes. It fails all the others. */
const table: [source: string, type: string, passes: string][] = [
  ['undefined', 'undefined', 'undefined nullish primitive falsy'],
  ['null', 'null', 'null nullish defined primitive falsy'],
  ['true', 'boolean', 'boolean defined primitive truthy'],
  ['false', 'boolean', 'boolean defined primitive falsy'],
  ['0n', 'bigint', 'bigint defined primitive falsy'],
  ['Symbol()', 'symbol', 'symbol defined primitive truthy'],

  ['0', 'number', `${WHOLE} falsy safeInteger uint even`],
  ['-0', 'number', `${WHOLE} falsy safeInteger uint even`],
  ['-3', 'number', `${WHOLE} truthy safeInteger odd`],
  ['2 ** 53', 'number', `${WHOLE} truthy uint even`],
  ['1.5', 'number', `${NUMBER} truthy finite float numeric`],
  ['-Infinity', 'number', `${NUMBER} truthy infinite`],
  ['NaN', 'nan', 'nan defined primitive falsy'],

  ['""', 'string', 'string defined primitive falsy emptyString blankString empty arrayLike iterable'],
  ['" \\n\\u00a0"', 'string', `${TEXT} blankString`],
  ['"-1.5e3"', 'string', `${TEXT} numeric json`],
  ['"+.5"', 'string', `${TEXT} numeric`],
  ['" 1"', 'string', `${TEXT} json`],
  ['"1e400"', 'string', `${TEXT} json`],
  ['"0x10"', 'string', TEXT],
  ['"12px"', 'string', TEXT],
  ['"null"', 'string', `${TEXT} json`],
  ['"{a:1}"', 'string', TEXT],

  ['new Number(1)', 'object', OBJECT],
  ['new Boolean(false)', 'object', OBJECT],
  ['new String("")', 'object', `${OBJECT} arrayLike iterable`],
  ['Object(1n)', 'object', OBJECT],

  ['{}', 'object', `${OBJECT} plainObject emptyObject empty`],
  ['Object.create(null)', 'object', `${OBJECT} plainObject emptyObject empty`],
  ['{ constructor: 1, length: 0 }', 'object', `${OBJECT} plainObject arrayLike`],
  ['{ length: -1 }', 'object', `${OBJECT} plainObject`],
  ['{ then() {} }', 'object', `${OBJECT} plainObject thenable`],
  ['{ nodeType: 1, tagName: "A" }', 'object', `${OBJECT} plainObject`],
  ['(() => { const a = {}; a.a = a; return a; })()', 'object', `${OBJECT} plainObject`],
  ['Object.create({})', 'object', OBJECT],
  ['Object.create(Object.create(null))', 'object', OBJECT],
  ['new (class Object {})()', 'object', OBJECT],
  ['new (class Map { size = 0; get() {} })()', 'object', OBJECT],

  ['[]', 'array', `${OBJECT} array emptyArray empty arrayLike iterable`],
  ['new Array(3)', 'array', `${OBJECT} array nonEmptyArray arrayLike iterable`],
  ['(function () { return arguments; })()', 'arguments', `${OBJECT} arguments arrayLike iterable`],
  ['new Date(0)', 'date', `${OBJECT} date`],
  ['new Date(NaN)', 'date', OBJECT],
  ['/a/g', 'regexp', `${OBJECT} regExp`],
  ['new Map()', 'map', `${OBJECT} map empty iterable`],
  ['new (class extends Map {})([[1, 2]])', 'map', `${OBJECT} map iterable`],
  ['new Set([1])', 'set', `${OBJECT} set iterable`],
  ['new WeakMap()', 'weakmap', `${OBJECT} weakMap`],
  ['new WeakSet()', 'weakset', `${OBJECT} weakSet`],
  ['new WeakRef({})', 'weakref', `${OBJECT} weakRef`],
  ['new FinalizationRegistry(() => {})', 'finalizationregistry', `${OBJECT} finalizationRegistry`],
  ['Promise.resolve()', 'promise', `${OBJECT} promise thenable`],
  ['(class extends Promise {}).resolve()', 'promise', `${OBJECT} promise thenable`],
  ['(class extends Promise { then() {} }).resolve()', 'promise', `${OBJECT} promise thenable`],

  ['new Intl.Collator()', 'intlcollator', `${OBJECT} intlCollator`],
  ['new Intl.DateTimeFormat()', 'intldatetimeformat', `${OBJECT} intlDateTimeFormat`],
  ['new Intl.DisplayNames("en", { type: "region" })', 'intldisplaynames', `${OBJECT} intlDisplayNames`],
  ['new Intl.ListFormat()', 'intllistformat', `${OBJECT} intlListFormat`],
  ['new Intl.Locale("en")', 'intllocale', `${OBJECT} intlLocale`],
  ['new Intl.NumberFormat()', 'intlnumberformat', `${OBJECT} intlNumberFormat`],
  ['new Intl.PluralRules()', 'intlpluralrules', `${OBJECT} intlPluralRules`],
  ['new Intl.RelativeTimeFormat()', 'intlrelativetimeformat', `${OBJECT} intlRelativeTimeFormat`],
  ['new Intl.Segmenter()', 'intlsegmenter', `${OBJECT} intlSegmenter`],

  ['() => {}', 'function', `${FUNCTION} syncFunction`],
  ['async => async', 'function', `${FUNCTION} syncFunction`],
  ['Map', 'function', `${FUNCTION} syncFunction`],
  ['class {}', 'function', `${FUNCTION} syncFunction class`],
  ['{ class() {} }.class', 'function', `${FUNCTION} syncFunction`],
  ['async () => {}', 'function', `${FUNCTION} asyncFunction`],
  ['(async () => {}).bind(null)', 'function', `${FUNCTION} asyncFunction`],
  ['(class { static async run() {} }).run', 'function', `${FUNCTION} asyncFunction`],
  ['function* () {}', 'function', `${FUNCTION} syncFunction generatorFunction`],
  ['function /* (a) */ * () {}', 'function', `${FUNCTION} syncFunction generatorFunction`],
  ['{ async *run() {} }.run', 'function', `${FUNCTION} asyncGeneratorFunction`],
  ['(function* () {})()', 'generator', `${OBJECT} generator iterable`],
  ['(async function* () {})()', 'asyncgenerator', `${OBJECT} asyncGenerator asyncIterable`],
  ['[].values()', 'object', `${OBJECT} iterable`],

  ['new Error()', 'error', `${OBJECT} error`],
  ['new AggregateError([])', 'error', `${OBJECT} error`],
  ['new EvalError()', 'error', `${OBJECT} error evalError`],
  ['new (class extends RangeError {})()', 'error', `${OBJECT} error rangeError`],
  ['new ReferenceError()', 'error', `${OBJECT} error referenceError`],
  ['new SyntaxError()', 'error', `${OBJECT} error syntaxError`],
  ['new TypeError()', 'error', `${OBJECT} error typeError`],
  ['new URIError()', 'error', `${OBJECT} error uriError`],
  [
    'Object.assign(new (class TypeError extends Error {})(), { name: "TypeError" })',
    'error',
    `${OBJECT} error`,
  ],
  ['{ name: "Error", message: "", stack: "" }', 'object', `${OBJECT} plainObject`],

  ['new ArrayBuffer(1)', 'arraybuffer', `${OBJECT} arrayBuffer`],
  ['new SharedArrayBuffer(1)', 'sharedarraybuffer', `${OBJECT} sharedArrayBuffer`],
  ['new DataView(new ArrayBuffer(1))', 'dataview', `${OBJECT} dataView`],
  ['new Int8Array(0)', 'int8array', `${VIEW} int8Array empty`],
  ['new Uint8Array(1)', 'uint8array', `${VIEW} uint8Array`],
  ['new Uint8ClampedArray(1)', 'uint8clampedarray', `${VIEW} uint8ClampedArray`],
  ['new Int16Array(1)', 'int16array', `${VIEW} int16Array`],
  ['new Uint16Array(1)', 'uint16array', `${VIEW} uint16Array`],
  ['new Int32Array(1)', 'int32array', `${VIEW} int32Array`],
  ['new Uint32Array(1)', 'uint32array', `${VIEW} uint32Array`],
  ['new Float32Array(1)', 'float32array', `${VIEW} float32Array`],
  ['new Float64Array(1)', 'float64array', `${VIEW} float64Array`],
  ['new BigInt64Array(1)', 'bigint64array', `${VIEW} bigInt64Array`],
  ['new BigUint64Array(1)', 'biguint64array', `${VIEW} bigUint64Array`],

  // Forged tags
  ...['Map', 'Date', 'Error', 'Promise', 'Arguments', 'Array', 'Generator', 'Uint8Array'].map(
    (tag): [string, string, string] => [
      `{ [Symbol.toStringTag]: "${tag}" }`,
      'object',
      `${OBJECT} plainObject`,
    ],
  ),
  [
    'Object.defineProperty(new Set([1]), Symbol.toStringTag, { value: "Map" })',
    'set',
    `${OBJECT} set iterable`,
  ],
  ['Object.assign(new TypeError(), { [Symbol.toStringTag]: "Date" })', 'error', `${OBJECT} error typeError`],
  [
    'Object.assign(() => {}, { [Symbol.toStringTag]: "AsyncFunction" })',
    'function',
    `${FUNCTION} syncFunction`,
  ],
  ['Object.create(Object.create({ [Symbol.toStringTag]: "Generator", next() {} }))', 'object', OBJECT],

  // Forged prototypes
  ...[
    'Date',
    'RegExp',
    'WeakMap',
    'WeakSet',
    'WeakRef',
    'TypeError',
    'ArrayBuffer',
    'DataView',
    'Intl.NumberFormat',
  ].map((name): [string, string, string] => [`Object.create(${name}.prototype)`, 'object', OBJECT]),
  ['RegExp.prototype', 'object', `${OBJECT} plainObject`],
  ['Object.create(Map.prototype)', 'object', `${OBJECT} iterable`],
  ['Object.create(Uint8Array.prototype)', 'object', `${OBJECT} iterable`],
  ['Object.create(Array.prototype)', 'object', `${OBJECT} arrayLike iterable`],
  ['Object.create(Promise.prototype)', 'object', `${OBJECT} thenable`],
  ['Object.create(Error.prototype, { [Symbol.toStringTag]: { value: "Error" } })', 'object', OBJECT],
  ['(function* () {}).prototype', 'object', `${OBJECT} iterable`],
  [
    'Object.setPrototypeOf(() => {}, Object.getPrototypeOf(async () => {}))',
    'function',
    `${FUNCTION} syncFunction`,
  ],
  [
    'Object.setPrototypeOf(() => {}, Object.getPrototypeOf(function* () {}))',
    'function',
    `${FUNCTION} syncFunction`,
  ],

  // Values that fight back
  [
    '(() => { const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); return proxy; })()',
    'object',
    OBJECT,
  ],
  ['new Proxy({}, new Proxy({}, { get() { throw 1; } }))', 'object', OBJECT],
  [
    'new Proxy({}, { has: () => true, getPrototypeOf: function endless() { return new Proxy({}, { getPrototypeOf: endless }); } })',
    'object',
    OBJECT,
  ],
  [
    '{ get length() { throw 1; }, get then() { throw 1; }, get [Symbol.iterator]() { throw 1; } }',
    'object',
    `${OBJECT} plainObject`,
  ],
];

const byName: Record<PredicateName, (value: unknown) => boolean> = is;
const notByName: Record<PredicateName, (value: unknown) => boolean> = is.not;

const sorted = (names: string): string[] => names.split(' ').sort();

describe.each([
  ['this realm', (source: string): unknown => (0, eval)(`(${source})`)],
  ['another realm', (source: string): unknown => runInNewContext(`(${source})`)],
])('values from %s', (_realm, make) => {
  it.each(table)('%s', (source, type, passes) => {
    const value = make(source);
    const holds = typesOf(value);
    expect([...holds].sort()).toEqual(sorted(passes));
    expect(typeOf(value)).toBe(type);
    for (const name of holds) expect([byName[name](value), notByName[name](value)]).toEqual([true, false]);
  });
});

describe('host objects', () => {
  it.each<[PredicateName, unknown, unknown]>([
    ['buffer', Buffer.from('a'), Object.create(Buffer.prototype)],
    ['eventTarget', new AbortController().signal, Object.create(EventTarget.prototype)],
    ['eventTarget', new MessageChannel().port1, {}],
    ['eventTarget', performance, { removeEventListener() {} }],
    ['error', new DOMException('stop'), Object.create(DOMException.prototype)],
    ['globalThis', globalThis, { globalThis }],
  ])('tells a real %s from a forged one', (name, real, forged) => {
    expect([byName[name](real), byName[name](forged)]).toEqual([true, false]);
  });

  it('names a Buffer, which is a Uint8Array too', () => {
    expect([typeOf(Buffer.alloc(1)), is.uint8Array(Buffer.alloc(1))]).toEqual(['buffer', true]);
  });

  it('knows an element wherever there is an Element class', () => {
    class Element {
      #tag = 'A';
      get tagName(): string {
        return this.#tag;
      }
    }
    expect(is.element(new Element())).toBe(false);
    Object.assign(globalThis, { Element });
    try {
      expect([is.element(new Element()), is.element(Object.create(Element.prototype))]).toEqual([
        true,
        false,
      ]);
    } finally {
      Reflect.deleteProperty(globalThis, 'Element');
    }
  });
});

describe('checking leaves a value alone', () => {
  it('does not advance a generator', () => {
    const numbers = (function* () {
      yield 1;
    })();
    typesOf(numbers);
    expect([...numbers]).toEqual([1]);
  });

  it('does not call a then method', async () => {
    const then = jest.fn();
    typesOf({ then });
    typesOf(Object.create(Promise.prototype, { then: { value: then } }));
    await new Promise(setImmediate);
    expect(then).not.toHaveBeenCalled();
  });
});

it('tries no brand check, and so throws nothing inside, on everyday values', () => {
  const values = [{ a: 1 }, Object.create(null), [1], Object.create({ inherited: 1 }), 1];
  const get = jest.spyOn(Reflect, 'get');
  values.forEach(typesOf);
  const probes = get.mock.calls.filter((call) => call.length === 3).length;
  is.map(new Map());
  const afterMap = get.mock.calls.filter((call) => call.length === 3).length;
  get.mockRestore();
  expect([probes, afterMap]).toEqual([0, 1]);
});

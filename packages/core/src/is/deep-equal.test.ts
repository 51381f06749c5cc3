import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { is } from './index.js';

const make = (source: string): unknown => runInNewContext(`(${source})`);

class Point {
  x = 1;
}

function nest(depth: number, wrap: (inner: unknown) => unknown, core: unknown): unknown {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

it.each([
  ['{ a: [1, { b: NaN }], c: 0 }', '{ c: -0, a: [1, { b: NaN }] }', true],
  ['{ a: 1 }', 'Object.assign(Object.create(null), { a: 1 })', true],
  ['{ a: undefined }', '{}', false],
  ['{ a: undefined }', '{ b: undefined }', false],
  ['{ [Symbol.iterator]: 1 }', '{ [Symbol.iterator]: 2 }', false],
  ['{ valueOf: 1, toString: 2 }', '{ valueOf: 1, toString: 2 }', true],
  ['[]', '{}', false],
  ['[, 1]', '[undefined, 1]', false],
  ['new Array(2 ** 32 - 1)', 'new Array(2 ** 32 - 1)', true],
  ['new Array(2)', '[]', false],
  ['new Date(1)', 'new Date(2)', false],
  ['new Date(NaN)', 'new Date(NaN)', true],
  ['/a/g', '/a/g', true],
  ['/a/g', '/a/i', false],
  ['Object(1)', 'Object(1)', true],
  ['Object(1)', 'Object(2)', false],
  ['Object(1n)', 'Object(1n)', true],
  ['Object(1)', '1', false],
  ['new Error("a")', 'new Error("a")', true],
  ['new Error("a")', 'new TypeError("a")', false],
  ['new Error("a", { cause: [1] })', 'new Error("a", { cause: [2] })', false],
  ['new Set([1, [2], [3]])', 'new Set([[3], [2], 1])', true],
  ['new Set([[1], [1]])', 'new Set([[1], [2]])', false],
  ['new Set([1])', 'new Set([2])', false],
  ['new Set([1])', 'new Set([1, 2])', false],
  ['new Map([[{}, 1], [{}, 2], ["a", [3]]])', 'new Map([["a", [3]], [{}, 2], [{}, 1]])', true],
  ['new Map([["a", 1]])', 'new Map([["a", 2]])', false],
  ['new Map([["a", undefined]])', 'new Map([["b", undefined]])', false],
  ['Float64Array.of(NaN)', 'Float64Array.of(NaN)', true],
  ['Uint8Array.of(1)', 'Int8Array.of(1)', false],
  ['Uint8Array.of(1).buffer', 'Uint8Array.of(2).buffer', false],
  ['new DataView(Uint8Array.of(1, 2).buffer, 1)', 'new DataView(Uint8Array.of(2).buffer)', true],
  ['new WeakMap()', 'new WeakMap()', false],
  ['Promise.resolve()', 'Promise.resolve()', false],
  ['[1].values()', '[2].values()', false],
  ['() => {}', '() => {}', false],
  ['{ get a() { throw 1; } }', '{ a: 1 }', false],
])('%s and %s, each from a realm of its own: %s', (a, b, verdict) => {
  expect([is.deepEqual(make(a), make(b)), is.deepEqual(make(b), make(a))]).toEqual([verdict, verdict]);
});

it('needs instances to be of one class', () => {
  expect([is.deepEqual(new Point(), new Point()), is.deepEqual(new Point(), { x: 1 })]).toEqual([
    true,
    false,
  ]);
});

it('compares URLs by their text', () => {
  const url = (path: string): URL => new URL(path, 'https://example.com');
  expect([is.deepEqual(url('a'), url('a')), is.deepEqual(url('a'), url('b'))]).toEqual([true, false]);
});

it('follows cycles', () => {
  const ring = (...labels: number[]): unknown => {
    const nodes = labels.map((label) => ({ label, next: new Set<unknown>() }));
    nodes.forEach((node, index) => node.next.add(nodes[(index + 1) % nodes.length]));
    return nodes[0];
  };
  expect(is.deepEqual(ring(1, 2), ring(1, 2))).toBe(true);
  expect(is.deepEqual(ring(1, 2), ring(1, 2, 3))).toBe(false);
});

it('forgets what it assumed during a match that failed', () => {
  const parent = (id: number): { child: object; id: number } => {
    const value = { child: {}, id };
    value.child = { parent: value };
    return value;
  };
  const [a1, a2, b1, b2] = [parent(1), parent(2), parent(1), parent(2)];
  expect(is.deepEqual([new Set([a1, a2]), a1.child], [new Set([b2, b1]), b2.child])).toBe(false);
  expect(is.deepEqual([new Set([a1, a2]), a1.child], [new Set([b2, b1]), b1.child])).toBe(true);
});

it.each([
  ['arrays', (inner: unknown) => [inner], 40_000],
  ['sets', (inner: unknown) => new Set([inner]), 20_000],
  ['shared branches', (inner: unknown) => [inner, inner], 200],
])('reaches the bottom of deeply nested %s', (_kind, wrap, depth) => {
  expect(is.deepEqual(nest(depth, wrap, 1), nest(depth, wrap, 1))).toBe(true);
  expect(is.deepEqual(nest(depth, wrap, 1), nest(depth, wrap, 2))).toBe(false);
});

it("agrees with Node's strict comparison on small nested collections", () => {
  const { value } = fc.letrec((tie) => {
    const items = fc.array(tie('value'), { maxLength: 2 });
    const collections = [
      items,
      items.map((list) => new Set(list)),
      items.map((list) => new Map(list.map((item) => [item, 1]))),
    ];
    return { value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, 2), ...collections) };
  });
  fc.assert(
    fc.property(fc.clone(value, 2), value, ([a, twin], b) => {
      expect(is.deepEqual(a, twin)).toBe(true);
      expect(is.deepEqual(a, b)).toBe(isDeepStrictEqual(a, b));
    }),
    { seed: 7, numRuns: 1000 },
  );
});

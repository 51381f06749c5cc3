import { is } from './index.js';

class Animal {
  get legs(): number {
    return 4;
  }
}
class Dog extends Animal {}

const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

const cases: [name: string, value: unknown, argument: unknown, verdict: boolean][] = [
  ['prefix', 'ab', 'abc', true],
  ['prefix', 'abc', 'ab', false],
  ['prefix', 1, '12', false],
  ['suffix', 'bc', 'abc', true],
  ['suffix', 'ab', 'abc', false],
  ['substring', 'b', 'abc', true],
  ['substring', 'ac', 'abc', false],
  ['oneOf', 1, 'string | uint', true],
  ['oneOf', -1, 'string|uint', false],
  ['instanceOf', new Dog(), Animal, true],
  ['instanceOf', new Animal(), Dog, false],
  ['arrayOf', [], 'string', true],
  ['arrayOf', ['a', 1], 'string|number', true],
  ['arrayOf', ['a', 1], is.string, false],
  ['arrayOf', 'ab', 'string', false],
  ['arrayOf', Object.assign(new Array(2), { 1: 'a' }), 'string', false],
  ['arrayOf', Object.assign(new Array(2), { 1: 'a' }), 'undefined', false],
  ['arrayOf', Object.assign(new Array(2 ** 32 - 1), { 9: 'a' }), 'string|undefined', true],
  ['recordOf', { a: 1 }, is.uint, true],
  ['recordOf', Object.create(null), 'uint', true],
  ['recordOf', JSON.parse('{"__proto__":"a"}'), 'uint', false],
  ['recordOf', [1], 'uint', false],
  ['recordOf', new Map(), 'uint', false],
  ['sameType', [], [1], true],
  ['sameType', {}, null, false],
  ['inArray', NaN, [1, NaN], true],
  ['inArray', '1', [1], false],
  ['hasOwn', { a: undefined }, 'a', true],
  ['hasOwn', {}, 'toString', false],
  ['hasOwn', null, 'a', false],
  ['propertyDefined', { a: [{ b: null }] }, 'a.0.b', true],
  ['propertyDefined', { a: null }, 'a.b', false],
  ['propertyDefined', { a: undefined }, 'a', false],
  ['propertyDefined', new Dog(), 'legs', true],
  ['propertyDefined', {}, 'constructor', false],
  ['propertyDefined', {}, '__proto__', false],
  ['propertyDefined', { constructor: 1 }, 'constructor', true],
  ['equal', NaN, NaN, true],
  ['equal', 0, -0, true],
  ['equal', [], [], false],
];

const call = (form: object, name: string, ...args: unknown[]): unknown => Reflect.get(form, name)(...args);

it.each(cases)('%s, case %#', (name, value, argument, verdict) => {
  expect(call(is, name, value, argument)).toBe(verdict);
  expect(call(is.not, name, value, argument)).toBe(!verdict);
  expect(() => call(is, name, revoked, argument)).not.toThrow();
});

it.each([
  ['oneOf', 'string|nubmer', 'Unknown type name "nubmer"'],
  ['oneOf', 'constructor', 'Unknown type name "constructor"'],
  ['oneOf', ['string'], 'names: expected string, got array'],
  ['arrayOf', 'strnig', 'Unknown type name "strnig"'],
  ['recordOf', undefined, 'item check: expected string|function, got undefined'],
  ['instanceOf', 'Dog', 'class: expected function, got string'],
  ['inArray', 'abc', 'list: expected array, got string'],
  ['prefix', null, 'text: expected string, got null'],
  ['hasOwn', undefined, 'key: expected string|number|symbol, got undefined'],
  ['propertyDefined', 1, 'path: expected string, got number'],
])('%s refuses the argument %p, whatever the value', (name, argument, message) => {
  expect(() => call(is, name, 'a', argument)).toThrow(new TypeError(message));
});

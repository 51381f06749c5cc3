import { expectTypeOf } from 'expect-type';
import { assert, is, warn, type Checked } from './index.js';

declare function some<T>(): T;

interface User {
  name: string;
}
class Dog {
  bark = true;
}

// An unknown value becomes the plain type, and stays unknown otherwise.
{
  const value = some<unknown>();
  if (is.string(value)) expectTypeOf(value).toEqualTypeOf<string>();
  if (is.integer(value)) expectTypeOf(value).toEqualTypeOf<number>();
  else expectTypeOf(value).toBeUnknown();
  if (is.date(value)) expectTypeOf(value).toEqualTypeOf<Date>();
  if (is.array(value)) expectTypeOf(value).toEqualTypeOf<unknown[]>();
  if (is.plainObject(value)) expectTypeOf(value).toEqualTypeOf<Record<string, unknown>>();
  if (is.map(value)) expectTypeOf(value).toEqualTypeOf<Map<unknown, unknown>>();
  if (is.buffer(value)) expectTypeOf(value).toEqualTypeOf<Buffer>();
  if (is.eventTarget(value)) expectTypeOf(value).toEqualTypeOf<EventTarget>();
  if (is.intlSegmenter(value)) expectTypeOf(value).toEqualTypeOf<Intl.Segmenter>();
  if (is.intlListFormat(value)) expectTypeOf(value).toEqualTypeOf<Intl.ListFormat>();
  if (is.function(value)) value(1, 2);
  if (warn.uint(value, 'count')) expectTypeOf(value).toEqualTypeOf<number>();
  if (is.truthy(value)) value.toString();
  else expectTypeOf<0>().toExtend<typeof value>();
}

// `any` never becomes `never`.
{
  const value = JSON.parse('1');
  if (is.integer(value)) expectTypeOf(value).toEqualTypeOf<number>();
  else expectTypeOf(value).toBeAny();
  if (is.defined(value)) expectTypeOf(value).toBeAny();
  else expectTypeOf(value).toBeAny();
  if (is.truthy(value)) expectTypeOf(value).toBeAny();
  else expectTypeOf(value).toBeAny();
  if (is.not.string(value)) expectTypeOf(value).toBeAny();
  else expectTypeOf(value).toBeAny();
}

// A predicate that every value of a type passes narrows both branches.
{
  const value = some<
    string | readonly number[] | Map<string, User> | Promise<User> | ((n: number) => User) | null
  >();
  if (is.string(value)) expectTypeOf(value).toEqualTypeOf<string>();
  else if (is.array(value)) expectTypeOf(value).toEqualTypeOf<readonly number[]>();
  else if (is.map(value)) expectTypeOf(value).toEqualTypeOf<Map<string, User>>();
  else if (is.promise(value)) expectTypeOf(value).toEqualTypeOf<Promise<User>>();
  else if (is.function(value)) expectTypeOf(value).toEqualTypeOf<(n: number) => User>();
  else expectTypeOf(value).toEqualTypeOf<null>();
}
{
  const value = some<Error | ArrayBuffer | User | string>();
  if (is.error(value)) expectTypeOf(value).toEqualTypeOf<Error>();
  else if (is.arrayBuffer(value)) expectTypeOf(value).toEqualTypeOf<ArrayBuffer>();
  else if (is.object(value)) expectTypeOf(value).toExtend<User>();
  else expectTypeOf<string>().toExtend<typeof value>();
}

// A value that fails a stricter predicate keeps its type.
{
  const value = some<number | string | Date>();
  if (is.integer(value)) expectTypeOf(value).toEqualTypeOf<number & Checked<number | string | Date>>();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
  if (is.number(value)) value.toFixed();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
  if (is.date(value)) value.getTime();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
  if (is.nonEmptyString(value)) value.trim();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
  if (is.emptyString(value)) expectTypeOf(value).toEqualTypeOf<''>();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
  if (is.prefix(value, 'text')) value.trim();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
  if (is.falsy(value)) expectTypeOf(value).toExtend<number | ''>();
  else expectTypeOf(value).toEqualTypeOf<number | string | Date>();
}
{
  const value = some<number>();
  if (is.integer(value) && !is.odd(value)) expectTypeOf(value).not.toBeNever();
  const text = some<string>();
  if (is.prefix(text, 'ab') && !is.prefix(text, 'cd')) expectTypeOf(text).not.toBeNever();
}
{
  const value = some<User | string[] | undefined>();
  if (is.plainObject(value)) expectTypeOf(value.name).toEqualTypeOf<string>();
  else expectTypeOf(value).toEqualTypeOf<User | string[] | undefined>();
  if (is.nonEmptyArray(value)) expectTypeOf(value[0]).toEqualTypeOf<string>();
  else expectTypeOf(value).toEqualTypeOf<User | string[] | undefined>();
  if (is.emptyArray(value)) value.push('first');
  if (is.truthy(value)) expectTypeOf(value).toEqualTypeOf<User | string[]>();
  else expectTypeOf(value).toEqualTypeOf<undefined>();
}

// So does one whose type only looks like the guarded one.
{
  const problem = some<{ name: string; message: string }>();
  if (!is.error(problem)) expectTypeOf(problem).toEqualTypeOf<{ name: string; message: string }>();
  const error = some<Error>();
  if (!is.typeError(error)) expectTypeOf(error).toEqualTypeOf<Error>();
  const store = some<Map<object, 1> | WeakMap<object, 1>>();
  if (!is.weakMap(store)) expectTypeOf<Map<object, 1>>().toExtend<typeof store>();
  const wide = some<object>();
  if (!is.object(wide)) expectTypeOf(wide).toEqualTypeOf<object>();
  if (is.plainObject(wide)) expectTypeOf(wide['key']).toBeUnknown();
  const sized = some<{ length: number }>();
  if (!is.truthy(sized)) expectTypeOf(sized).toEqualTypeOf<{ length: number }>();
  const run = some<() => Promise<void>>();
  if (!is.asyncFunction(run)) expectTypeOf(run).toEqualTypeOf<() => Promise<void>>();
  const raw = some<Uint8Array | ArrayBuffer>();
  if (!is.arrayBuffer(raw)) expectTypeOf<Uint8Array>().toExtend<typeof raw>();
  const bytes = some<Uint8Array>();
  if (!is.buffer(bytes)) expectTypeOf(bytes).toEqualTypeOf<Uint8Array>();
}

// Type parameters survive.
function orElse<T>(value: T | undefined, other: T): T {
  return is.defined(value) ? value : other;
}
function present<T extends User>(value: T | null): T | string {
  return is.not.nullish(value) ? value : '';
}
function settle<T>(value: T | number): T | string {
  if (is.integer(value)) return value.toFixed();
  // @ts-expect-error 1.5 is still a number
  return value;
}
function toList<T extends string>(value: T | T[]): T[] {
  return is.array(value) ? value : [value];
}

// Predicates work as callbacks.
{
  const values = some<(string | number | null | undefined)[]>();
  expectTypeOf(values.filter(is.string)).toEqualTypeOf<string[]>();
  expectTypeOf(values.filter(is.integer)).toExtend<number[]>();
  expectTypeOf(values.filter(is.defined)).toEqualTypeOf<(string | number | null)[]>();
  expectTypeOf(values.filter(is.not.nullish)).toEqualTypeOf<(string | number)[]>();
}

// A negation narrows only where both branches stay true.
{
  const value = some<string | number | null>();
  if (is.not.string(value)) expectTypeOf(value).toEqualTypeOf<number | null>();
  else expectTypeOf(value).toEqualTypeOf<string>();
  if (is.not.null(value)) expectTypeOf(value).toEqualTypeOf<string | number>();
  else expectTypeOf(value).toEqualTypeOf<null>();
  if (is.not.integer(value)) expectTypeOf(value).toEqualTypeOf<string | number | null>();
  else expectTypeOf(value).toEqualTypeOf<string | number | null>();
  const wide = some<unknown>();
  if (is.not.string(wide)) expectTypeOf(wide).toBeUnknown();
  else expectTypeOf(wide).toBeUnknown();
  const mixed = some<{ length: number } | number[]>();
  if (!is.not.array(mixed)) expectTypeOf(mixed).not.toBeNever();
  const text = some<'' | 'a' | `b${string}` | number>();
  if (is.not.falsy(text)) expectTypeOf(text).not.toBeNever();
  else expectTypeOf<0>().toExtend<typeof text>();
}

// Assertions narrow to plain types.
{
  const [a, b, c, d] = some<[unknown, string | number, User | null, string | number | Date]>();
  assert.string(a);
  expectTypeOf(a).toEqualTypeOf<string>();
  assert.uint(b, 'count');
  expectTypeOf(b).toEqualTypeOf<number>();
  assert.not.nullish(c, (message) => message.toUpperCase());
  expectTypeOf(c).toEqualTypeOf<User>();
  assert.not.integer(d);
  assert.not.date(d);
  assert.not.number(d);
  expectTypeOf(d).toEqualTypeOf<string | number | Date>();
  assert.not.string(d);
  expectTypeOf(d).toEqualTypeOf<number | Date>();
}

// Predicates with an argument.
{
  const value = some<unknown>();
  if (is.oneOf(value, 'string | uint|null')) expectTypeOf(value).toEqualTypeOf<string | number | null>();
  if (is.instanceOf(value, Dog)) expectTypeOf(value).toEqualTypeOf<Dog>();
  if (is.arrayOf(value, is.string)) expectTypeOf(value).toEqualTypeOf<string[]>();
  if (is.arrayOf(value, is.integer)) expectTypeOf(value).toEqualTypeOf<number[]>();
  if (is.arrayOf(value, 'string|date')) expectTypeOf(value).toEqualTypeOf<(string | Date)[]>();
  if (is.arrayOf(value, (item) => item !== 0)) expectTypeOf(value).toEqualTypeOf<unknown[]>();
  if (is.recordOf(value, 'boolean')) expectTypeOf(value).toEqualTypeOf<Record<string, boolean>>();
  if (is.inArray(value, ['a', 'b'])) expectTypeOf(value).toEqualTypeOf<'a' | 'b'>();
  if (is.hasOwn(value, 'id')) expectTypeOf(value.id).toBeUnknown();
  if (is.oneOf(value, some<string>())) expectTypeOf(value).toBeUnknown();
  // @ts-expect-error a misspelt name
  is.oneOf(value, 'string|nubmer');
  // @ts-expect-error a misspelt name
  is.not.arrayOf(value, 'strnig');
  // @ts-expect-error a misspelt name
  assert.recordOf(value, 'strnig');
  // @ts-expect-error a predicate with an argument is no type name
  is.oneOf(value, 'prefix');
}
{
  const value = some<string | number | boolean>();
  if (is.oneOf(value, 'string|integer')) expectTypeOf(value).toExtend<string | number>();
  else expectTypeOf(value).toEqualTypeOf<number | boolean>();
  if (!is.oneOf(value, some<'string' | 'boolean'>()))
    expectTypeOf(value).toEqualTypeOf<string | number | boolean>();
  if (!is.inArray(value, some<string[]>())) expectTypeOf(value).toEqualTypeOf<string | number | boolean>();
  const list = some<string[] | null>();
  if (!is.arrayOf(list, 'nonEmptyString')) expectTypeOf(list).toEqualTypeOf<string[] | null>();
  if (!is.inArray(list, some<null[]>())) expectTypeOf(list).toEqualTypeOf<string[] | null>();
  const user = some<User>();
  if (!is.hasOwn(user, 'name')) expectTypeOf(user).toEqualTypeOf<User>();
  const dog = some<Dog>();
  if (!is.instanceOf(dog, Dog)) expectTypeOf(dog).toEqualTypeOf<Dog>();
}
{
  const [a, b, c, d, e] = some<[unknown, unknown, unknown, unknown, User]>();
  assert.oneOf(a, 'string|number', 'id');
  expectTypeOf(a).toEqualTypeOf<string | number>();
  assert.arrayOf(b, is.uint);
  expectTypeOf(b).toEqualTypeOf<number[]>();
  assert.instanceOf(c, Dog);
  expectTypeOf(c).toEqualTypeOf<Dog>();
  assert.inArray(d, [1, null]);
  expectTypeOf(d).toEqualTypeOf<1 | null>();
  assert.hasOwn(e, 'age');
  expectTypeOf(e.name).toEqualTypeOf<string>();
  expectTypeOf(e.age).toBeUnknown();
}

import { combineSchema, defineSchema, field, type AnySchema } from '@shapewright/core';
import { jsonWriter } from './body-check.js';

it('writes an everyday response itself, and reads each declared key once and no other', () => {
  const Pet = combineSchema.oneOf([
    defineSchema().const('kind', 'cat'),
    defineSchema().const('kind', 'dog').date('at'),
  ]);
  const User = defineSchema()
    .string('nick', { optional: true })
    .string('email', { format: 'email' })
    .string('password', { writeOnly: true })
    .array('pets', Pet)
    .field('extra', field.record(field.integer()));
  const user = {
    email: 'a@b.c',
    password: 'x',
    pets: [{ kind: 'dog', at: new Date(0) }],
    extra: { a: 1 },
    other: 1,
  };
  const read: unknown[] = [];
  const watched = new Proxy(user, { get: (target, key) => (read.push(key), Reflect.get(target, key)) });
  expect(jsonWriter(User)(watched)).toBe(
    '{"email":"a@b.c","pets":[{"kind":"dog","at":"1970-01-01T00:00:00.000Z"}],"extra":{"a":1}}',
  );
  expect(read).toEqual(['toJSON', 'nick', 'email', 'pets', 'extra']);
});

it('follows a recursive schema, and leaves a value that contains itself to the general way', () => {
  const Chain: AnySchema = defineSchema().field('next', field.lazy(() => Chain).optional());
  const loop: { next?: unknown } = {};
  expect(jsonWriter(Chain)({ next: { next: loop } })).toBe('{"next":{"next":{}}}');
  expect(jsonWriter(Chain)(Object.assign(loop, { next: loop }))).toBeUndefined();
});

it("calls no function of the user's", () => {
  const called = jest.fn();
  const text = field.string();
  for (const a of [
    text.refine(called),
    text.transform(called),
    text.preprocess(called),
    text.default(called),
  ]) {
    expect(jsonWriter(defineSchema().field('a', a))({ a: 'b' })).toBeUndefined();
  }
  expect(called).not.toHaveBeenCalled();
});

it('writes text, numbers and keys as JSON.stringify does', () => {
  const Row = defineSchema().array('texts', 'string').array('numbers', 'number').boolean('"\u2028').null('1');
  const texts = ['', 'a"b', 'a\\b', '\n\0\x1f\x7f', '\ud800', '\udc00', '💡é'];
  const row = {
    texts: [...texts, ...texts.map((text) => text.padStart(40))],
    numbers: [-0, 1e21, 1e-7, -1.5],
    '"\u2028': true,
    1: null,
  };
  expect(jsonWriter(Row)(row)).toBe(JSON.stringify(row));
  expect(jsonWriter(Row)({ ...row, numbers: [NaN] })).toBeUndefined();
});

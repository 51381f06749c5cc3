// Named imports, since a bundler cannot shake the default export.
import * as Type from 'typebox';
import { Compile } from 'typebox/schema';

export function guard(schema) {
  const validator = Compile(schema);
  return (value) => validator.Check(value);
}

export function parser(schema) {
  const validator = Compile(schema);
  return (value) => validator.Parse(value);
}

export function reporter(schema) {
  const validator = Compile(schema);
  return (value) => validator.Errors(value)[1];
}

export const flat = () =>
  Type.Object({
    a: Type.Number(),
    b: Type.Number(),
    c: Type.Number(),
    name: Type.String(),
    text: Type.String(),
    on: Type.Boolean(),
    inner: Type.Object({ s: Type.String(), n: Type.Number(), f: Type.Boolean() }),
  });

export const signup = () =>
  Type.Object({
    id: Type.String({ format: 'uuid' }),
    name: Type.String({ minLength: 1, maxLength: 64 }),
    email: Type.String({ format: 'email' }),
    handle: Type.String({ pattern: '^[a-z0-9_]+$' }),
    age: Type.Integer({ minimum: 13, maximum: 130 }),
    role: Type.Enum(['admin', 'editor', 'viewer']),
    bio: Type.Optional(Type.String({ maxLength: 2000 })),
    createdAt: Type.String({ format: 'date-time' }),
  });

export function order() {
  const Line = Type.Object({
    sku: Type.String({ minLength: 3, maxLength: 32 }),
    title: Type.String({ maxLength: 200 }),
    quantity: Type.Integer({ minimum: 1 }),
    price: Type.Number({ minimum: 0 }),
    gift: Type.Optional(Type.Boolean()),
  });
  return Type.Object({
    id: Type.String({ format: 'uuid' }),
    placedAt: Type.String({ format: 'date-time' }),
    customer: Type.Object({
      name: Type.String({ minLength: 1, maxLength: 80 }),
      email: Type.String({ format: 'email' }),
    }),
    lines: Type.Array(Line, { minItems: 1, maxItems: 500 }),
    payment: Type.Union([
      Type.Object({ kind: Type.Literal('card'), last4: Type.String({ pattern: '^[0-9]{4}$' }) }),
      Type.Object({ kind: Type.Literal('bank'), account: Type.String({ minLength: 8 }) }),
      Type.Object({ kind: Type.Literal('voucher'), code: Type.String() }),
    ]),
  });
}

export const events = () =>
  Type.Union(
    Array.from({ length: 20 }, (_, kind) =>
      Type.Object({
        kind: Type.Literal(`event_${kind}`),
        at: Type.Integer({ minimum: 0 }),
        [`name${kind}`]: Type.String({ maxLength: 40 }),
        [`value${kind}`]: Type.Number(),
      }),
    ),
  );

export function tree() {
  const Tree = Type.Object({
    id: Type.Integer({ minimum: 1 }),
    label: Type.String({ maxLength: 40 }),
    children: Type.Array(Type.Ref('Tree')),
  });
  return Type.Cyclic({ Tree }, 'Tree');
}

export function settings() {
  const nullable = (type) => Type.Union([type, Type.Null()]);
  return Type.Object(
    {
      owner: nullable(Type.String({ minLength: 1 })),
      theme: Type.Enum(['light', 'dark', 'system']),
      timeout: nullable(Type.Integer({ minimum: 0 })),
      note: Type.Optional(nullable(Type.String({ maxLength: 200 }))),
      quotas: Type.Record(Type.String(), Type.Integer({ minimum: 0 })),
    },
    { additionalProperties: false },
  );
}

export function search() {
  const Filter = Type.Union([
    Type.Object({ field: Type.String(), values: Type.Array(Type.String(), { uniqueItems: true }) }),
    Type.Object({ field: Type.String(), min: Type.Number(), max: Type.Number() }),
    Type.Object({ ids: Type.Array(Type.Integer(), { uniqueItems: true }) }),
  ]);
  return Type.Object({ query: Type.String({ minLength: 1 }), filters: Type.Array(Filter) });
}

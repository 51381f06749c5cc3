import * as v from 'valibot';

export const guard = (schema) => (value) => v.is(schema, value);
export const parser = (schema) => (value) => v.parse(schema, value);
export const reporter = (schema) => (value) => v.safeParse(schema, value).issues ?? [];

const text = (...actions) => v.pipe(v.string(), ...actions);
const integer = (...actions) => v.pipe(v.number(), v.integer(), ...actions);

export const flat = () =>
  v.object({
    a: v.number(),
    b: v.number(),
    c: v.number(),
    name: v.string(),
    text: v.string(),
    on: v.boolean(),
    inner: v.object({ s: v.string(), n: v.number(), f: v.boolean() }),
  });

export const signup = () =>
  v.object({
    id: text(v.uuid()),
    name: text(v.minLength(1), v.maxLength(64)),
    email: text(v.email()),
    handle: text(v.regex(/^[a-z0-9_]+$/)),
    age: integer(v.minValue(13), v.maxValue(130)),
    role: v.picklist(['admin', 'editor', 'viewer']),
    bio: v.optional(text(v.maxLength(2000))),
    createdAt: text(v.isoTimestamp()),
  });

export function order() {
  const Line = v.object({
    sku: text(v.minLength(3), v.maxLength(32)),
    title: text(v.maxLength(200)),
    quantity: integer(v.minValue(1)),
    price: v.pipe(v.number(), v.minValue(0)),
    gift: v.optional(v.boolean()),
  });
  return v.object({
    id: text(v.uuid()),
    placedAt: text(v.isoTimestamp()),
    customer: v.object({ name: text(v.minLength(1), v.maxLength(80)), email: text(v.email()) }),
    lines: v.pipe(v.array(Line), v.minLength(1), v.maxLength(500)),
    payment: v.variant('kind', [
      v.object({ kind: v.literal('card'), last4: text(v.regex(/^[0-9]{4}$/)) }),
      v.object({ kind: v.literal('bank'), account: text(v.minLength(8)) }),
      v.object({ kind: v.literal('voucher'), code: v.string() }),
    ]),
  });
}

export const events = () =>
  v.variant(
    'kind',
    Array.from({ length: 20 }, (_, kind) =>
      v.object({
        kind: v.literal(`event_${kind}`),
        at: integer(v.minValue(0)),
        [`name${kind}`]: text(v.maxLength(40)),
        [`value${kind}`]: v.number(),
      }),
    ),
  );

export function tree() {
  const Tree = v.object({
    id: integer(v.minValue(1)),
    label: text(v.maxLength(40)),
    children: v.array(v.lazy(() => Tree)),
  });
  return Tree;
}

export const settings = () =>
  v.strictObject({
    owner: v.nullable(text(v.minLength(1))),
    theme: v.picklist(['light', 'dark', 'system']),
    timeout: v.nullable(integer(v.minValue(0))),
    note: v.nullish(text(v.maxLength(200))),
    quotas: v.record(v.string(), integer(v.minValue(0))),
  });

export function search() {
  const unique = (item) =>
    v.pipe(
      v.array(item),
      v.check((items) => new Set(items).size === items.length),
    );
  const Filter = v.union([
    v.object({ field: v.string(), values: unique(v.string()) }),
    v.object({ field: v.string(), min: v.number(), max: v.number() }),
    v.object({ ids: unique(integer()) }),
  ]);
  return v.object({ query: text(v.minLength(1)), filters: v.array(Filter) });
}

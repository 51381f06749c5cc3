import * as z from 'zod';

export const guard = (schema) => (value) => z.validate(schema, value);
export const parser = (schema) => (value) => schema.parse(value);
export const reporter = (schema) => (value) => schema.safeParse(value).error?.issues ?? [];

export const flat = () =>
  z.object({
    a: z.number(),
    b: z.number(),
    c: z.number(),
    name: z.string(),
    text: z.string(),
    on: z.boolean(),
    inner: z.object({ s: z.string(), n: z.number(), f: z.boolean() }),
  });

export const signup = () =>
  z.object({
    id: z.uuid(),
    name: z.string().min(1).max(64),
    email: z.email(),
    handle: z.string().regex(/^[a-z0-9_]+$/),
    age: z.int().min(13).max(130),
    role: z.enum(['admin', 'editor', 'viewer']),
    bio: z.string().max(2000).optional(),
    createdAt: z.iso.datetime({ offset: true }),
  });

export function order() {
  const Line = z.object({
    sku: z.string().min(3).max(32),
    title: z.string().max(200),
    quantity: z.int().min(1),
    price: z.number().min(0),
    gift: z.boolean().optional(),
  });
  return z.object({
    id: z.uuid(),
    placedAt: z.iso.datetime({ offset: true }),
    customer: z.object({ name: z.string().min(1).max(80), email: z.email() }),
    lines: z.array(Line).min(1).max(500),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), last4: z.string().regex(/^[0-9]{4}$/) }),
      z.object({ kind: z.literal('bank'), account: z.string().min(8) }),
      z.object({ kind: z.literal('voucher'), code: z.string() }),
    ]),
  });
}

export const events = () =>
  z.discriminatedUnion(
    'kind',
    Array.from({ length: 20 }, (_, kind) =>
      z.object({
        kind: z.literal(`event_${kind}`),
        at: z.int().min(0),
        [`name${kind}`]: z.string().max(40),
        [`value${kind}`]: z.number(),
      }),
    ),
  );

export function tree() {
  const Tree = z.object({
    id: z.int().min(1),
    label: z.string().max(40),
    get children() {
      return z.array(Tree);
    },
  });
  return Tree;
}

export const settings = () =>
  z.strictObject({
    owner: z.string().min(1).nullable(),
    theme: z.enum(['light', 'dark', 'system']),
    timeout: z.int().min(0).nullable(),
    note: z.string().max(200).nullish(),
    quotas: z.record(z.string(), z.int().min(0)),
  });

export function search() {
  const unique = (item) => z.array(item).refine((items) => new Set(items).size === items.length);
  const Filter = z.union([
    z.object({ field: z.string(), values: unique(z.string()) }),
    z.object({ field: z.string(), min: z.number(), max: z.number() }),
    z.object({ ids: unique(z.int()) }),
  ]);
  return z.object({ query: z.string().min(1), filters: z.array(Filter) });
}

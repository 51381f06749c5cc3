// Ajv as a careful user has it, with `discriminator` on. It has no parser: its options for stripping and defaults
// change the input.
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

export const callsWith = (options) => ({
  guard: (schema) => addFormats(new Ajv(options)).compile(schema),
  reporter(schema) {
    const check = addFormats(new Ajv({ ...options, allErrors: true })).compile(schema);
    return (value) => (check(value) ? [] : check.errors);
  },
});

export const { guard, reporter } = callsWith({ discriminator: true });

const byKind = { type: 'object', discriminator: { propertyName: 'kind' } };
const object = (required, optional) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
const of = (type, keywords) => ({ type, ...keywords });

export const flat = () =>
  object({
    a: of('number'),
    b: of('number'),
    c: of('number'),
    name: of('string'),
    text: of('string'),
    on: of('boolean'),
    inner: object({ s: of('string'), n: of('number'), f: of('boolean') }),
  });

export const signup = () =>
  object(
    {
      id: of('string', { format: 'uuid' }),
      name: of('string', { minLength: 1, maxLength: 64 }),
      email: of('string', { format: 'email' }),
      handle: of('string', { pattern: '^[a-z0-9_]+$' }),
      age: of('integer', { minimum: 13, maximum: 130 }),
      role: of('string', { enum: ['admin', 'editor', 'viewer'] }),
      createdAt: of('string', { format: 'date-time' }),
    },
    { bio: of('string', { maxLength: 2000 }) },
  );

export function order() {
  const line = object(
    {
      sku: of('string', { minLength: 3, maxLength: 32 }),
      title: of('string', { maxLength: 200 }),
      quantity: of('integer', { minimum: 1 }),
      price: of('number', { minimum: 0 }),
    },
    { gift: of('boolean') },
  );
  return object({
    id: of('string', { format: 'uuid' }),
    placedAt: of('string', { format: 'date-time' }),
    customer: object({
      name: of('string', { minLength: 1, maxLength: 80 }),
      email: of('string', { format: 'email' }),
    }),
    lines: of('array', { items: line, minItems: 1, maxItems: 500 }),
    payment: {
      ...byKind,
      oneOf: [
        object({ kind: of('string', { const: 'card' }), last4: of('string', { pattern: '^[0-9]{4}$' }) }),
        object({ kind: of('string', { const: 'bank' }), account: of('string', { minLength: 8 }) }),
        object({ kind: of('string', { const: 'voucher' }), code: of('string') }),
      ],
    },
  });
}

export const events = () => ({
  ...byKind,
  oneOf: Array.from({ length: 20 }, (_, kind) =>
    object({
      kind: of('string', { const: `event_${kind}` }),
      at: of('integer', { minimum: 0 }),
      [`name${kind}`]: of('string', { maxLength: 40 }),
      [`value${kind}`]: of('number'),
    }),
  ),
});

export const tree = () =>
  object({
    id: of('integer', { minimum: 1 }),
    label: of('string', { maxLength: 40 }),
    children: of('array', { items: { $ref: '#' } }),
  });

export const settings = () => ({
  ...object(
    {
      owner: of(['string', 'null'], { minLength: 1 }),
      theme: of('string', { enum: ['light', 'dark', 'system'] }),
      timeout: of(['integer', 'null'], { minimum: 0 }),
      quotas: of('object', { additionalProperties: of('integer', { minimum: 0 }) }),
    },
    { note: of(['string', 'null'], { maxLength: 200 }) },
  ),
  additionalProperties: false,
});

export function search() {
  const anyOf = [
    object({ field: of('string'), values: of('array', { items: of('string'), uniqueItems: true }) }),
    object({ field: of('string'), min: of('number'), max: of('number') }),
    object({ ids: of('array', { items: of('integer'), uniqueItems: true }) }),
  ];
  return object({ query: of('string', { minLength: 1 }), filters: of('array', { items: { anyOf } }) });
}

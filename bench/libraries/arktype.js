import { type } from 'arktype';

export const guard = (schema) => (value) => schema.allows(value);
export const parser = (schema) => (value) => schema.assert(value);
export const reporter = (schema) => (value) => {
  const result = schema(value);
  return result instanceof type.errors ? result.issues : [];
};

/** `string.date.iso` alone takes a bare day too. Its migration guide adds this pattern for a time with a zone. */
const dateTime = () => type('string.date.iso').and(/T\d{2}:\d{2}:\d{2}(\.\d+)?(Z|[+-]\d{2}:\d{2})$/);

export const flat = () =>
  type({
    a: 'number',
    b: 'number',
    c: 'number',
    name: 'string',
    text: 'string',
    on: 'boolean',
    inner: { s: 'string', n: 'number', f: 'boolean' },
  });

export const signup = () =>
  type({
    id: 'string.uuid',
    name: '1 <= string <= 64',
    email: 'string.email',
    handle: /^[a-z0-9_]+$/,
    age: '13 <= number.integer <= 130',
    role: "'admin' | 'editor' | 'viewer'",
    'bio?': 'string <= 2000',
    createdAt: dateTime(),
  });

export function order() {
  const Line = type({
    sku: '3 <= string <= 32',
    title: 'string <= 200',
    quantity: 'number.integer >= 1',
    price: 'number >= 0',
    'gift?': 'boolean',
  });
  return type({
    id: 'string.uuid',
    placedAt: dateTime(),
    customer: { name: '1 <= string <= 80', email: 'string.email' },
    lines: Line.array().atLeastLength(1).atMostLength(500),
    payment: type.or(
      { kind: "'card'", last4: /^[0-9]{4}$/ },
      { kind: "'bank'", account: 'string >= 8' },
      { kind: "'voucher'", code: 'string' },
    ),
  });
}

export const events = () =>
  type.or(
    ...Array.from({ length: 20 }, (_, kind) => ({
      kind: `'event_${kind}'`,
      at: 'number.integer >= 0',
      [`name${kind}`]: 'string <= 40',
      [`value${kind}`]: 'number',
    })),
  );

export const tree = () => type({ id: 'number.integer >= 1', label: 'string <= 40', children: 'this[]' });

export const settings = () =>
  type({
    '+': 'reject',
    owner: 'string >= 1 | null',
    theme: "'light' | 'dark' | 'system'",
    timeout: 'number.integer >= 0 | null',
    'note?': 'string <= 200 | null',
    quotas: { '[string]': 'number.integer >= 0' },
  });

export function search() {
  const unique = (array) =>
    type(array).narrow((items, context) => new Set(items).size === items.length || context.mustBe('unique'));
  const Filter = type.or(
    { field: 'string', values: unique('string[]') },
    { field: 'string', min: 'number', max: 'number' },
    { ids: unique('number.integer[]') },
  );
  return type({ query: 'string >= 1', filters: Filter.array() });
}

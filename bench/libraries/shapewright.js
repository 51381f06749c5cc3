import { combineSchema, defineSchema, field, findIssues, parse, validate } from 'shapewright';

export const guard = (schema) => (value) => validate(value, schema);
export const parser = (schema) => (value) => parse(value, schema);
export const reporter = (schema) => (value) => findIssues(value, schema);

export const flat = () =>
  defineSchema()
    .number('a')
    .number('b')
    .number('c')
    .string('name')
    .string('text')
    .boolean('on')
    .object('inner', defineSchema().string('s').number('n').boolean('f'));

export const signup = () =>
  defineSchema()
    .string('id', { format: 'uuid' })
    .string('name', { minLength: 1, maxLength: 64 })
    .string('email', { format: 'email' })
    .string('handle', { pattern: /^[a-z0-9_]+$/ })
    .integer('age', { minimum: 13, maximum: 130 })
    .enum('role', 'string', ['admin', 'editor', 'viewer'])
    .string('bio', { maxLength: 2000, optional: true })
    .string('createdAt', { format: 'date-time' });

export function order() {
  const Customer = defineSchema()
    .string('name', { minLength: 1, maxLength: 80 })
    .string('email', { format: 'email' });
  const Line = defineSchema()
    .string('sku', { minLength: 3, maxLength: 32 })
    .string('title', { maxLength: 200 })
    .integer('quantity', { minimum: 1 })
    .number('price', { minimum: 0 })
    .boolean('gift', { optional: true });
  const Payment = combineSchema.oneOf([
    defineSchema()
      .const('kind', 'card')
      .string('last4', { pattern: /^[0-9]{4}$/ }),
    defineSchema().const('kind', 'bank').string('account', { minLength: 8 }),
    defineSchema().const('kind', 'voucher').string('code'),
  ]);
  return defineSchema()
    .string('id', { format: 'uuid' })
    .string('placedAt', { format: 'date-time' })
    .object('customer', Customer)
    .array('lines', Line, { minItems: 1, maxItems: 500 })
    .field('payment', Payment);
}

export const events = () =>
  combineSchema.oneOf(
    Array.from({ length: 20 }, (_, kind) =>
      defineSchema()
        .const('kind', `event_${kind}`)
        .integer('at', { minimum: 0 })
        .string(`name${kind}`, { maxLength: 40 })
        .number(`value${kind}`),
    ),
  );

export function tree() {
  const Tree = defineSchema()
    .integer('id', { minimum: 1 })
    .string('label', { maxLength: 40 })
    .array(
      'children',
      field.lazy(() => Tree),
    );
  return Tree;
}

export const settings = () =>
  defineSchema()
    .string('owner', { minLength: 1, nullable: true })
    .enum('theme', 'string', ['light', 'dark', 'system'])
    .integer('timeout', { minimum: 0, nullable: true })
    .string('note', { maxLength: 200, nullable: true, optional: true })
    .field('quotas', field.record(field.integer({ minimum: 0 })))
    .strict();

export function search() {
  const Filter = combineSchema.anyOf([
    defineSchema().string('field').array('values', 'string', {}, { uniqueItems: true }),
    defineSchema().string('field').number('min').number('max'),
    defineSchema().array('ids', 'integer', {}, { uniqueItems: true }),
  ]);
  return defineSchema().string('query', { minLength: 1 }).array('filters', Filter);
}

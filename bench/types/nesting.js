// Writes a module for each way of nesting schemas, to see how its declaration grows with the depth.

/** Each way makes a level from the one inside it. */
export const nestings = {
  objects: (inner) => `d().string('name').object('inner', ${inner})`,
  'optional objects': (inner) =>
    `d().date('at').object('inner', ${inner}, { optional: true, nullable: true })`,
  maps: (inner) => `defineObjectSchema({ name: field.string() }, { inner: ${inner} })`,
  lists: (inner) => `d().date('at').array('items', ${inner})`,
  records: (inner) => `d().field('byName', field.record(${inner}))`,
  tuples: (inner) => `field.tuple([field.date(), ${inner}])`,
  'catch-alls': (inner) => `d().string('name').catchall(${inner})`,
  unions: (inner) => `anyOf([d().field('inner', ${inner}), d().number('count')])`,
  'unions in lists': (inner) => `anyOf([d().array('items', ${inner}), d().number('count')])`,
  'unions in records': (inner) => `anyOf([field.record(${inner}), field.number()])`,
  'unions in tuples': (inner) => `anyOf([field.tuple([${inner}]), field.number()])`,
  'tagged unions': (inner) =>
    `oneOf([d().const('kind', 'box').field('inner', ${inner}), d().const('kind', 'end')])`,
  intersections: (inner) => `allOf([d().field('inner', ${inner}), d().date('at')])`,
  'nullable lists': (inner) => `field.array(${inner}.nullable().optional())`,
  'coerced objects': (inner) => `d().integer('count', { coerce: true }).object('inner', ${inner})`,
  'coerced unions in lists': (inner) =>
    `anyOf([d().array('items', ${inner}), d().number('count', { coerce: true })])`,
  'writeOnly keys': (inner) => `d().string('secret', { writeOnly: true }).object('inner', ${inner})`,
  'derived objects': (inner) =>
    `d().string('gone').extend(d().field('inner', ${inner})).omit('gone').partial()`,
  transforms: (inner) => `d().field('inner', ${inner}).transform((value) => ({ value }))`,
  shorthand: (inner) => `shape({ name: 'string', items: [${inner}] })`,
};

/** Only the outermost level is exported, so the declaration is that of one schema. */
export function nestedSource(nest, depth) {
  const levels = Array.from({ length: depth }, (_, n) => `const level${n + 1} = ${nest(`level${n}`)};`);
  return `import { combineSchema, defineObjectSchema, defineSchema as d, field, shape } from 'shapewright';
const { allOf, anyOf, oneOf } = combineSchema;
const level0 = d().string('leaf');
${levels.join('\n')}
export const Nested = level${depth};`;
}

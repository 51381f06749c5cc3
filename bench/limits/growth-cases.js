import { combineSchema, defineSchema, field, findIssues, safeParse, validate } from 'shapewright';
import { tree } from '../libraries/shapewright.js';

/** Each says whether the value was accepted. */
export const checks = {
  validate,
  findIssues: (...args) => findIssues(...args).length === 0,
  safeParse: (...args) => safeParse(...args).success,
};

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const nest = (levels, wrap, innermost) =>
  list(levels, () => wrap).reduce((inner, next) => next(inner), innermost);
const unique = (item) => field.array(item, { uniqueItems: true });
const leaf = (id) => ({ id, label: 'leaf', children: [] });

const UniqueLists = unique(field.lazy(() => UniqueLists));

/** The members differ only in a scalar that comes after the recursion, and the value fits the last of them. */
const link = (last) =>
  defineSchema()
    .field(
      'next',
      field.lazy(() => Chain),
      { optional: true },
    )
    .field('last', last);
const Chain = combineSchema.anyOf([link(field.string()), link(field.boolean()), link(field.integer())]);
const chain = (last) => (size) => nest(size, (next) => ({ next, last: 1 }), { last });

/** `make` gives a value of a size, which is measured at `size` and at ten times that. */
export const growthCases = [
  {
    title: '`uniqueItems`, objects',
    schema: unique(defineSchema().integer('id').string('name')),
    size: 10_000,
    make: (size) => list(size, (id) => ({ id, name: 'same' })),
  },
  {
    title: '`uniqueItems`, strings',
    schema: unique(field.string()),
    size: 10_000,
    make: (size) => list(size, (id) => `item ${id}`),
  },
  {
    title: '`uniqueItems`, numbers',
    schema: unique(field.number()),
    size: 10_000,
    make: (size) => list(size, (id) => id / 8),
  },
  {
    title: '`uniqueItems`, at each level of a recursion',
    schema: UniqueLists,
    size: 25,
    make: (size) => nest(size, (inner) => [inner, [], [[]]], [[[]]]),
  },
  {
    title: 'Wide record',
    schema: field.record(field.integer()),
    size: 10_000,
    make: (size) => Object.fromEntries(list(size, (id) => [`key${id}`, id])),
  },
  {
    title: 'Wide tree',
    schema: tree(),
    // A smaller copy would die in V8's young generation, and the ratio would show the step out of it, not growth.
    size: 100_000,
    make: (size) => ({ ...leaf(1), children: list(size, (id) => leaf(id + 1)) }),
  },
  {
    title: 'Deep tree',
    schema: tree(),
    size: 12,
    make: (size) => nest(size, (inner) => ({ ...leaf(1), children: [leaf(2), inner] }), leaf(3)),
  },
  {
    title: 'Deep tree, wrong at the bottom',
    schema: tree(),
    size: 12,
    isValid: false,
    make: (size) => nest(size, (inner) => ({ ...leaf(1), children: [leaf(2), inner] }), leaf(0)),
  },
  { title: 'Untagged recursive union', schema: Chain, size: 25, make: chain(1) },
  {
    title: 'Untagged recursive union, wrong at the bottom',
    schema: Chain,
    size: 25,
    isValid: false,
    make: chain(null),
  },
];

export const formatCase = (format, make) => ({
  title: format,
  schema: field.string({ format }),
  size: 20_000,
  isValid: false,
  make,
});

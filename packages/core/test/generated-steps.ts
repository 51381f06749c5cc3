import type * as Core from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';

// Schemas with the user's functions in them. Each is a recipe, so that two copies of core can make it alike.

/* eslint-disable @typescript-eslint/no-explicit-any -- the schemas' types are not known until they are generated */
type Log = (event: string, value: unknown) => void;
type Make = (core: typeof Core, log: Log) => any;

interface Recipe {
  readonly make: Make;
  /** Shown when a test fails. */
  readonly text: string;
  /** Values that fit, values as a form would send them, and some that are wrong. */
  readonly values: Arbitrary<unknown>;
}

const oneOf = <T>(...values: T[]): Arbitrary<T> => fc.constantFrom(...values);
const recipe = (text: string, make: Make, values: Arbitrary<unknown>): Recipe => ({ text, make, values });
const show = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part)) ?? '';
/** True for about one value in four, and always the same for one value. */
const isUnlucky = (value: unknown, salt: number): boolean =>
  [...show(value)].reduce((sum, char) => sum + char.charCodeAt(0), salt) % 4 === 0;

const STRAYS = [undefined, null, '', ' a ', 'null', '1', 1, true, ['1'], [], {}, '[1]', '{"a":1}'];

function leaf(method: string, args: unknown[], values: unknown[]): Recipe {
  const make: Make = (core) => (core.field as any)[method](...args);
  return recipe(
    `${method}(${show(args).slice(1, -1)})`,
    make,
    fc.oneof({ arbitrary: oneOf(...values), weight: 9 }, oneOf(...STRAYS)),
  );
}

const INSTANTS = ['2030-05-06T07:08:09Z', '2030-05-06T09:08:09+02:00', '2031-01-01T00:00:00Z', '2030-05-06'];

const leaves = oneOf(
  leaf('string', [], ['a', 'b', '1', '']),
  leaf('string', [{ minLength: 2, trim: true }], ['ab', ' ab ', ' a ', 'cd']),
  leaf('string', [{ case: 'lower', pattern: '^[a-z]+$', optional: true }], ['ab', 'AB', '']),
  leaf('string', [{ default: ' d ', trim: true }], ['a', undefined]),
  leaf('integer', [{ minimum: 1 }], [1, 2, 7, '1', '7']),
  leaf('integer', [{ coerce: true, nullable: true }], [1, '2', 'null', null]),
  leaf('integer', [{ default: 3 }], [1, '2', undefined]),
  leaf('number', [{ multipleOf: 0.5 }], [1, 1.5, '2.5']),
  leaf('boolean', [], [true, false, '1', 'off']),
  leaf('null', [], [null, 'null']),
  leaf('enum', [['a', 'b', 1]], ['a', 'b', 1, '1']),
  leaf('date', [{ max: '2030-12-31' }], INSTANTS),
  leaf('date', [{ local: 'utc' }], [...INSTANTS, '2030-05-06T07:08']),
  leaf('bigint', [{ wire: 'string', minimum: 1n }], ['1', 2n, '0']),
  leaf('unknown', [], [1, { a: [1] }, undefined]),
  leaf('never', [{ optional: true }], [undefined]),
);

type Step = readonly [name: string, apply: (schema: any, log: Log, salt: number, core: typeof Core) => any];

function rule(log: Log, salt: number) {
  return (value: unknown, { path, parent }: Core.RuleContext) => (
    log(`rule ${salt} at ${path.join('.')} ${typeof parent}`, value),
    !isUnlucky(value, salt) || `no ${salt}`
  );
}

function change(log: Log, salt: number) {
  return (value: unknown) => (log(`transform ${salt}`, value), show(value).length);
}

const STEPS: readonly Step[] = [
  ['refine', (schema, log, salt) => schema.refine(rule(log, salt))],
  ['refine', (schema, log, salt) => schema.refine(rule(log, salt))],
  [
    'refine(value)',
    (schema, _, salt) =>
      schema.refine((value: unknown) => !isUnlucky(value, salt), { on: salt % 2 ? 'parsed' : 'input' }),
  ],
  ['refine(parsed)', (schema, log, salt) => schema.refine(rule(log, salt), { on: 'parsed' })],
  ['refine(parsed)', (schema, log, salt) => schema.refine(rule(log, salt), { on: 'parsed' })],
  [
    'refine(report)',
    (schema, _, salt) =>
      schema.refine((value: unknown, { report }: Core.RuleContext) => {
        if (isUnlucky(value, salt)) for (const path of ['a', 'b']) report({ path, code: 'reported' });
      }),
  ],
  [
    'preprocess',
    (schema) =>
      schema.preprocess((value: unknown) => (value === 'b' ? undefined : value === true ? 7 : value)),
  ],
  ['transform', (schema, log, salt) => schema.transform(change(log, salt))],
  [
    'transform(output)',
    (schema, log, salt, { field }) => schema.transform(change(log, salt), field.integer({ maximum: 12 })),
  ],
  ['transform.fallback', (schema, log, salt) => schema.transform(change(log, salt)).fallback(-1)],
  ['nullable.fallback', (schema) => schema.nullable().fallback(null)],
  ['nullable', (schema) => schema.nullable()],
  ['optional', (schema) => schema.optional()],
  ['nullable.default', (schema) => schema.nullable().default(() => null)],
  ['coerce', (schema) => schema.coerce()],
  [
    'messages',
    (schema, _, salt, { field }) =>
      field.object(schema, { messages: { type: `type ${salt}`, custom: 'own' } }),
  ],
];

const ASYNC_STEPS: readonly Step[] = [
  [
    'refineAsync',
    (schema, log, salt) =>
      schema.refineAsync(async (...args: [unknown, Core.RuleContext]) => rule(log, salt)(...args)),
  ],
  [
    'transform(async)',
    (schema, log, salt) => schema.transform(async (value: unknown) => change(log, salt)(value)),
  ],
];

function withSteps(inner: Arbitrary<Recipe>, steps: readonly Step[]): Arbitrary<Recipe> {
  return fc
    .tuple(inner, fc.array(fc.tuple(oneOf(...steps), fc.nat(99)), { maxLength: 2 }))
    .map(([base, chosen]) =>
      chosen.reduce(
        (before, [[name, apply], salt]) =>
          recipe(
            `${before.text}.${name}#${salt}`,
            (core, log) => apply(before.make(core, log), log, salt, core),
            before.values,
          ),
        base,
      ),
    );
}

const OBJECT_STEPS: readonly Step[] = [
  ['plain', (schema) => schema],
  ['plain', (schema) => schema],
  ['strict', (schema) => schema.strict()],
  ['passthrough', (schema) => schema.passthrough()],
  [
    'catchall',
    (schema, log, salt, { field }) =>
      schema.catchall(field.integer().refine(rule(log, salt), { on: 'parsed' })),
  ],
  ['distinctFields', (schema) => schema.distinctFields('a', 'b')],
  ['refine(keys)', (schema, log, salt) => schema.refine(rule(log, salt), { keys: ['a'] })],
  [
    'refine(keys, parsed)',
    (schema, log, salt) => schema.refine(rule(log, salt), { keys: ['b'], on: 'parsed' }),
  ],
];

function objects(inner: Arbitrary<Recipe>, tag?: string | number): Arbitrary<Recipe> {
  return fc.tuple(inner, inner, oneOf(...OBJECT_STEPS), fc.nat(99)).map(([a, b, [name, apply], salt]) =>
    recipe(
      `{${tag ?? ''} a: ${a.text}, b: ${b.text} }.${name}#${salt}`,
      (core, log) => {
        const fields = {
          a: a.make(core, log),
          b: b.make(core, log),
          ...(tag && { kind: core.field.const(tag) }),
        };
        return apply(core.defineObjectSchema(fields), log, salt, core);
      },
      fc
        .tuple(a.values, b.values, oneOf({}, {}, { more: 1 }), oneOf(tag, tag, tag && String(tag)))
        .map(([first, second, more, kind]) => ({ a: first, b: second, ...more, ...(kind && { kind }) })),
    ),
  );
}

/** Members of a union that differ in a key alone. Now and then a value has both keys. */
function keyed(key: string, { text, make, values }: Recipe): Recipe {
  return recipe(
    `{ ${key}: ${text} }`,
    (core, log) => core.defineObjectSchema({ [key]: make(core, log) }),
    fc.tuple(values, oneOf(key, key, 'a', 'b')).map(([value, other]) => ({ [key]: value, [other]: value })),
  );
}

function combined(keyword: 'anyOf' | 'oneOf' | 'allOf', members: Recipe[]): Recipe {
  return recipe(
    `${keyword}[${members.map(({ text }) => text).join(' | ')}]`,
    (core, log) => (core.combineSchema[keyword] as any)(members.map(({ make }) => make(core, log))),
    fc.oneof(...members.map(({ values }) => values)),
  );
}

function recursive(item: Recipe): Recipe {
  const list = (values: Arbitrary<unknown>) => fc.oneof(item.values, fc.array(values, { maxLength: 2 }));
  const make: Make = (core, log) => {
    const tree: any = core.combineSchema.anyOf([
      item.make(core, log),
      core.field.array(core.field.lazy(() => tree)),
    ]);
    return tree;
  };
  return recipe(`tree(${item.text})`, make, list(list(item.values)));
}

function recipes(depth: number, steps: readonly Step[]): Arbitrary<Recipe> {
  if (depth === 0) return withSteps(leaves, steps);
  const inner = recipes(depth - 1, steps);
  const holding = (
    name: string,
    make: (core: typeof Core, item: any) => any,
    values: (item: Arbitrary<unknown>) => Arbitrary<unknown>,
  ) =>
    inner.map((item) =>
      recipe(`${name}(${item.text})`, (core, log) => make(core, item.make(core, log)), values(item.values)),
    );
  const lists = (item: Arbitrary<unknown>) =>
    fc.oneof({ arbitrary: fc.array(item, { maxLength: 3 }), weight: 6 }, item);
  const bare = fc.oneof(
    leaves,
    { arbitrary: objects(inner), weight: 4 },
    holding('array', ({ field }, item) => field.array(item), lists),
    fc.tuple(inner, inner).map(([a, b]) => combined('anyOf', [keyed('a', a), keyed('b', b)])),
    holding('unique', ({ field }, item) => field.array(item, { uniqueItems: true }), lists),
    holding(
      'tuple',
      ({ field }, item) => field.tuple([item, field.integer({ default: 1 })]),
      (item) => fc.tuple(item),
    ),
    holding(
      'record',
      ({ field }, item) => field.record(item),
      (item) => fc.dictionary(oneOf('a', 'b', '__proto__'), item),
    ),
    {
      arbitrary: fc
        .tuple(oneOf('anyOf' as const, 'anyOf' as const, 'oneOf' as const), fc.tuple(inner, inner))
        .map((args) => combined(...args)),
      weight: 3,
    },
    fc.tuple(objects(inner, 1), objects(inner, 'x')).map((members) => combined('oneOf', members)),
    fc
      .tuple(objects(inner), objects(leaves))
      .map(([a, b]) => combined('allOf', [a, isUnlucky(a.text, 0) ? b : a])),
    inner.map(recursive),
  );
  return withSteps(bare, steps);
}

/** Schemas with rules, coercion, fallbacks and transforms, of which a fifth may also wait, each with some values. */
const stepCases = fc
  .oneof(
    { arbitrary: fc.oneof(recipes(1, STEPS), recipes(2, STEPS)), weight: 4 },
    recipes(2, [...STEPS, ...ASYNC_STEPS]),
  )
  .chain((chosen) =>
    fc.array(chosen.values, { minLength: 8, maxLength: 8 }).map((values) => ({ ...chosen, values })),
  );

export function sampleStepCases(seed: number, count: number) {
  return fc.sample(stepCases, { seed, numRuns: count });
}

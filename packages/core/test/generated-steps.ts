import type * as Core from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';
import {
  ASYNC_STEPS,
  isRecord,
  isUnlucky,
  leaves,
  oneOf,
  preprocess,
  rule,
  shallowCopy,
  STEPS,
  transform,
  withStep,
  withSteps,
  type Recipe,
  type Step,
} from './recipes.js';

// Recipes inside objects, lists, unions, intersections and recursions.

/* eslint-disable @typescript-eslint/no-explicit-any -- the schemas' types are not known until they are generated */
type Side = 'isPure' | 'isParsed';
type Keyword = 'anyOf' | 'oneOf' | 'allOf';

const onBothSides = (is: (side: Side, value: any) => boolean): Pick<Recipe, Side> => ({
  isPure: (value) => is('isPure', value),
  isParsed: (value) => is('isParsed', value),
});

const method =
  (name: string, ...args: unknown[]): Step =>
  () => ({ name, apply: (schema) => schema[name](...args) });

function objectSteps(a: Recipe, b: Recipe): Step[] {
  return [
    () => ({ name: 'plain', apply: (schema) => schema }),
    () => ({ name: 'plain', apply: (schema) => schema }),
    method('strict'),
    method('passthrough'),
    method('distinctFields', 'a', 'b'),
    (_, salt) => ({
      name: 'catchall',
      apply: (schema, spy, { field }) =>
        schema.catchall(field.integer().refine(rule(spy, salt, Number.isInteger), { on: 'parsed' })),
    }),
    (_, salt) => ({
      name: 'refine(keys)',
      apply: (schema, spy) =>
        schema.refine(
          rule(spy, salt, (value) => a.isPure(value.a)),
          { keys: ['a'] },
        ),
    }),
    (_, salt) => ({
      name: 'refine(keys, parsed)',
      apply: (schema, spy) =>
        schema.refine(
          rule(spy, salt, (value) => b.isParsed(value.b)),
          { keys: ['b'], on: 'parsed' },
        ),
    }),
    (_, salt) => ({
      name: 'refine(abort).refine(keys)',
      apply: (schema, spy) =>
        schema
          .refine((value: any) => !isUnlucky(value.a, salt), { abort: true })
          .refine(
            rule(spy, salt, (value) => !isUnlucky(value.a, salt)),
            { keys: ['a'] },
          ),
    }),
    () => ({
      name: 'when',
      apply: (schema, _, { defineSchema }) =>
        schema.when(defineSchema().string('a'), defineSchema().integer('b', { maximum: 2, optional: true })),
    }),
    () => ({
      name: 'when(pick)',
      apply: (schema) => schema.when(schema.pick('a'), schema.pick('b').required()),
    }),
  ];
}

const OBJECT_STEPS = 11;

function objects(inner: Arbitrary<Recipe>, tag?: string | number): Arbitrary<Recipe> {
  return fc.tuple(inner, inner, fc.nat(OBJECT_STEPS - 1), fc.nat(99)).map(([a, b, step, salt]) => {
    const object: Recipe = {
      text: `{${tag ?? ''} a: ${a.text}, b: ${b.text} }`,
      make: (core, spy) =>
        core.defineObjectSchema({
          a: a.make(core, spy),
          b: b.make(core, spy),
          ...(tag && { kind: core.field.const(tag) }),
        }),
      values: fc
        .tuple(a.values, b.values, oneOf({}, {}, { more: 1 }), oneOf(tag, tag, tag && String(tag)))
        .map(([first, second, more, kind]) => ({ a: first, b: second, ...more, ...(kind && { kind }) })),
      ...onBothSides((side, value) => isRecord(value) && a[side](value.a) && b[side](value.b)),
    };
    return withStep(object, objectSteps(a, b)[step] as Step, salt);
  });
}

/** Members of a union that differ in a key alone. Now and then a value has both keys. */
function keyed(key: string, part: Recipe): Recipe {
  return {
    text: `{ ${key}: ${part.text} }`,
    make: (core, spy) => core.defineObjectSchema({ [key]: part.make(core, spy) }),
    values: fc
      .tuple(part.values, oneOf(key, key, 'a', 'b'))
      .map(([value, other]) => ({ [key]: value, [other]: value })),
    ...onBothSides((side, value) => isRecord(value) && part[side](value[key])),
  };
}

function combined(keyword: Keyword, members: Recipe[]): Recipe {
  const some = onBothSides((side, value) => members.some((member) => member[side](value)));
  return {
    text: `${keyword}[${members.map(({ text }) => text).join(' | ')}]`,
    make: (core, spy) => (core.combineSchema[keyword] as any)(members.map(({ make }) => make(core, spy))),
    values: fc.oneof(...members.map(({ values }) => values)),
    // Members may parse a key that they share in ways that no one type describes.
    ...(keyword === 'allOf' ? { isPure: some.isPure, isParsed: isRecord } : some),
  };
}

/** One schema in two members, each with a step of its own. */
function shared(keyword: Keyword, base: Recipe, step: Step, salt: number): Recipe {
  const { apply, name, isPure = base.isPure, isParsed = base.isParsed } = step(base, salt);
  return {
    text: `${keyword}[s.${name}#${salt} | s = ${base.text}]`,
    make(core, spy) {
      const schema = base.make(core, spy);
      return (core.combineSchema[keyword] as any)([apply(schema, spy, core), schema]);
    },
    values: base.values,
    isPure: (value) => isPure(value) || base.isPure(value),
    isParsed: (value) => keyword === 'allOf' || isParsed(value) || base.isParsed(value),
  };
}

function tree(item: Recipe): Recipe {
  const list = (values: Arbitrary<unknown>) => fc.oneof(item.values, fc.array(values, { maxLength: 2 }));
  const is = (side: Side, value: any): boolean =>
    item[side](value) || (Array.isArray(value) && value.every((part) => is(side, part)));
  return {
    text: `tree(${item.text})`,
    make(core, spy) {
      const list = core.field.array(core.field.lazy(() => schema));
      const schema: any = core.combineSchema.anyOf([item.make(core, spy), list]);
      return schema;
    },
    values: list(list(item.values)),
    ...onBothSides(is),
  };
}

function recipes(depth: number, steps: readonly Step[]): Arbitrary<Recipe> {
  if (depth === 0) return withSteps(leaves, steps);
  const inner = recipes(depth - 1, steps);
  const holding = (
    name: string,
    make: (core: typeof Core, item: any) => any,
    values: (item: Arbitrary<unknown>) => Arbitrary<unknown>,
    itemsOf: (value: any) => unknown[] | false = (value) => Array.isArray(value) && value,
  ) =>
    inner.map((item): Recipe => ({
      text: `${name}(${item.text})`,
      make: (core, spy) => make(core, item.make(core, spy)),
      values: values(item.values),
      ...onBothSides((side, value) => (itemsOf(value) || undefined)?.every(item[side]) ?? false),
    }));
  const lists = (item: Arbitrary<unknown>) =>
    fc.oneof({ arbitrary: fc.array(item, { maxLength: 3 }), weight: 6 }, item);
  const bare = fc.oneof(
    leaves,
    { arbitrary: objects(inner), weight: 4 },
    holding('array', ({ field }, item) => field.array(item), lists),
    holding('unique', ({ field }, item) => field.array(item, { uniqueItems: true }), lists),
    holding(
      'tuple',
      ({ field }, item) => field.tuple([item, field.integer({ default: 1 })]),
      (item) => fc.tuple(item),
      (value) => Array.isArray(value) && value.slice(0, 1),
    ),
    holding(
      'record',
      ({ field }, item) => field.record(item),
      (item) => fc.dictionary(oneOf('a', 'b', '__proto__'), item),
      (value) => isRecord(value) && Object.values(value),
    ),
    fc.tuple(inner, inner).map(([a, b]) => combined('anyOf', [keyed('a', a), keyed('b', b)])),
    {
      arbitrary: fc
        .tuple(oneOf<Keyword>('anyOf', 'anyOf', 'oneOf'), fc.tuple(inner, inner))
        .map((args) => combined(...args)),
      weight: 3,
    },
    fc.tuple(objects(inner, 1), objects(inner, 'x')).map((members) => combined('oneOf', members)),
    fc
      .tuple(objects(inner), objects(leaves))
      .map(([a, b]) => combined('allOf', [a, isUnlucky(a.text, 0) ? b : a])),
    fc
      .tuple(inner, inner, leaves)
      .map(([a, b, c]) =>
        combined('allOf', [combined('anyOf', [keyed('a', a), keyed('b', b)]), keyed('b', c)]),
      ),
    fc
      .tuple(oneOf<Keyword>('anyOf', 'allOf'), inner, oneOf(...steps), fc.nat(99))
      .map((args) => shared(...args)),
    inner.map(tree),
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
    fc.array(chosen.values, { minLength: 6, maxLength: 6 }).map((values) => ({ ...chosen, values })),
  );

export function sampleStepCases(seed: number, count: number) {
  return fc.sample(stepCases, { seed, numRuns: count });
}

/** How a level of a chain is written: its two members, and what stands around them and around the next level. */
const chainOptions = fc.record({
  keyword: oneOf<Keyword>('anyOf', 'oneOf', 'allOf'),
  parts: fc.tuple(recipes(0, STEPS), recipes(0, STEPS)),
  member: oneOf('plain', 'rule', 'parsed', 'keys', 'when', 'copy', 'invalid'),
  around: oneOf('plain', 'rule', 'parsed', 'copy', 'fallback'),
  next: oneOf('plain', 'copy', 'output'),
});

/** Recursions in which two members both lead to the next level, with a value of any depth and its last level. */
const chainCases = chainOptions.chain(({ keyword, parts: [a, b], member, around, next }) => {
  const make: Recipe['make'] = (core, spy) => {
    const { combineSchema, defineObjectSchema, field, invalid } = core;
    // These rules always pass, so that the depth of a value does not decide its verdict.
    const watch = (is: Recipe['isPure']) => {
      const watched = rule(spy, 0, is);
      return (value: unknown, context: Core.RuleContext) => void watched(value, context);
    };
    const isLevel = (value: unknown) => value === null || isRecord(value);
    const wrap = (schema: any, how: string, key = 'a'): any => {
      if (how === 'rule') return schema.refine(watch(isLevel));
      if (how === 'parsed') return schema.refine(watch(isLevel), { on: 'parsed' });
      if (how === 'keys') return schema.refine(watch(isRecord), { keys: ['next'], on: 'parsed' });
      if (how === 'when') return schema.when(schema.pick('next'), schema.pick(key));
      if (how === 'copy') return schema.preprocess(preprocess(spy, shallowCopy));
      if (how === 'fallback') return schema.nullable().fallback(null);
      if (how === 'output')
        return schema.transform(
          transform(spy, isLevel, (value) => value),
          schema,
        );
      const refuses = how === 'invalid' && key === 'a';
      return refuses ? schema.transform(transform(spy, isRecord, () => invalid('no'))) : schema;
    };
    const level = (key: string, part: Recipe) =>
      wrap(
        defineObjectSchema(
          { [key]: part.make(core, spy) },
          {
            next: wrap(
              field.lazy(() => chain),
              next,
            ),
          },
        ),
        member,
        key,
      );
    const chain: any = wrap((combineSchema[keyword] as any)([level('a', a), level('b', b)]), around);
    return chain;
  };
  const text = `chain(${keyword}[${a.text} | ${b.text}], member: ${member}, around: ${around}, next: ${next})`;
  const levels = fc.record(
    { a: a.values, b: b.values },
    { requiredKeys: keyword === 'allOf' ? ['a', 'b'] : [] },
  );
  return fc.tuple(levels, levels).map(([level, last]) => {
    const valueOf = (depth: number): unknown =>
      depth === 1 ? { ...last } : { ...level, next: valueOf(depth - 1) };
    return { text, make, valueOf, reparses: next === 'output' };
  });
});

export function sampleChainCases(seed: number, count: number) {
  return fc.sample(chainCases, { seed, numRuns: count });
}

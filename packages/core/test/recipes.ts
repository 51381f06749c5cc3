import type * as Core from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';

// Schemas with the user's functions in them. Each is a recipe, so that two copies of core can make it alike.

/* eslint-disable @typescript-eslint/no-explicit-any -- the schemas' types are not known until they are generated */

/** Watches the functions of one schema. */
export interface Spy {
  /** A name for a new function. */
  name(kind: 'rule' | 'transform' | 'preprocess'): string;
  /** Records a call, and whether the function was given what its type says. */
  saw(name: string, value: unknown, isTyped: boolean, where?: string): void;
}

type Is = (value: any) => boolean;

export interface Recipe {
  readonly make: (core: typeof Core, spy: Spy) => any;
  /** Shown when a test fails. */
  readonly text: string;
  /** Values that fit, values as a form would send them, and some that are wrong. */
  readonly values: Arbitrary<unknown>;
  /** What the schema's two types say, written without the library. */
  readonly isPure: Is;
  readonly isParsed: Is;
}

export const oneOf = <T>(...values: T[]): Arbitrary<T> => fc.constantFrom(...values);
const show = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part)) ?? '';
/** True for about one value in four, and always the same for one value. */
export const isUnlucky = (value: unknown, salt: number): boolean =>
  [...show(value)].reduce((sum, char) => sum + char.charCodeAt(0), salt) % 4 === 0;

export const isRecord: Is = (value) => Object.prototype.toString.call(value) === '[object Object]';
const isText: Is = (value) => typeof value === 'string';
const isDate: Is = (value) => value instanceof Date && !Number.isNaN(value.getTime());
const isInstant: Is = (value) => isDate(value) || (isText(value) && /^\d{4}-\d\d-\d\dT/.test(value));
const or =
  (is: Is, ...values: unknown[]): Is =>
  (value) =>
    values.includes(value) || is(value);

const STRAYS = [undefined, null, '', ' a ', 'null', '1', 1, true, ['1'], [], {}, '[1]', '{"a":1}'];
const withStrays = (values: unknown[]) =>
  fc.oneof({ arbitrary: oneOf(...values), weight: 9 }, oneOf(...STRAYS));

function leaf(method: string, args: unknown[], values: unknown[], isPure: Is, isParsed = isPure): Recipe {
  const make: Recipe['make'] = (core) => (core.field as any)[method](...args);
  return {
    text: `${method}(${show(args).slice(1, -1)})`,
    make,
    values: withStrays(values),
    isPure,
    isParsed,
  };
}

/** Another library's schema for short text, whose result is the text in a list. */
function foreign(absent?: [string]): Recipe {
  const isShort: Is = (value) => isText(value) && value.length < 3;
  const validate = (value: any) => {
    if (value === undefined && absent) return { value: [...absent] };
    return isShort(value) ? { value: [value] } : { issues: [{ message: 'is not short' }] };
  };
  return {
    text: `foreign(${show(absent)})`,
    make: (core) => core.fromStandardSchema({ '~standard': { version: 1, vendor: 'test', validate } }),
    values: withStrays(['a', 'ab', 'abc']),
    isPure: absent ? or(isShort, undefined) : isShort,
    isParsed: (value) => Array.isArray(value) && isShort(value[0]),
  };
}

const INSTANTS = ['2030-05-06T07:08:09Z', '2030-05-06T09:08:09+02:00', '2031-01-01T00:00:00Z', '2030-05-06'];
const isEarly: Is = (value) => new Date(value).getUTCFullYear() < 2031;
const isLower: Is = (value) => isText(value) && /^[a-z]+$/.test(value);

export const leaves = oneOf(
  leaf('string', [], ['a', 'b', '1', ''], isText),
  leaf(
    'string',
    [{ minLength: 2, trim: true }],
    ['ab', ' ab ', ' a ', 'cd'],
    (v) => isText(v) && v.length > 1,
  ),
  leaf(
    'string',
    [{ case: 'lower', pattern: '^[a-z]+$', optional: true }],
    ['ab', 'AB', ''],
    or(isLower, undefined),
  ),
  leaf('string', [{ default: ' d ', trim: true }], ['a', undefined], or(isText, undefined), isText),
  leaf('integer', [{ minimum: 1 }], [1, 2, 7, '1', '7'], (v) => Number.isInteger(v) && v >= 1),
  leaf('integer', [{ coerce: true, nullable: true }], [1, '2', 'null', null], or(Number.isInteger, null)),
  leaf('integer', [{ default: 3 }], [1, '2', undefined], or(Number.isInteger, undefined), Number.isInteger),
  leaf('number', [{ multipleOf: 0.5 }], [1, 1.5, '2.5'], Number.isFinite),
  leaf('boolean', [], [true, false, '1', 'off'], (v) => typeof v === 'boolean'),
  leaf('null', [], [null, 'null'], (v) => v === null),
  leaf('enum', [['a', 'b', 1]], ['a', 'b', 1, '1'], (v) => ['a', 'b', 1].includes(v)),
  leaf(
    'date',
    [{ max: '2030-12-31' }],
    INSTANTS,
    (v) => isInstant(v) && isEarly(v),
    (v) => isDate(v) && isEarly(v),
  ),
  leaf('date', [{ local: 'utc' }], [...INSTANTS, '2030-05-06T07:08'], isInstant, isDate),
  leaf(
    'bigint',
    [{ wire: 'string', minimum: 1n }],
    ['1', 2n, '0'],
    (v) => ['string', 'bigint'].includes(typeof v) && /^[1-9]\d*$/.test(v),
    (v) => typeof v === 'bigint' && v >= 1n,
  ),
  leaf('unknown', [], [1, { a: [1] }, undefined], () => true),
  leaf('never', [{ optional: true }], [undefined], (v) => v === undefined),
  foreign(),
  foreign(['z']),
);

/** What a method of the chain makes of a recipe: its call, and the types that it changes. */
export type Step = (
  base: Recipe,
  salt: number,
) => Partial<Pick<Recipe, 'isPure' | 'isParsed'>> & {
  readonly name: string;
  readonly apply: (schema: any, spy: Spy, core: typeof Core) => any;
};

export function rule(spy: Spy, salt: number, is: Is) {
  const name = spy.name('rule');
  return (value: unknown, { path, parent }: Core.RuleContext) => {
    spy.saw(name, value, value !== undefined && is(value), `${path.join('.')} in ${typeof parent}`);
    return !isUnlucky(value, salt) || `no ${salt}`;
  };
}

export function transform(spy: Spy, is: Is, change: (value: any) => unknown = (value) => show(value).length) {
  const name = spy.name('transform');
  return (value: unknown) => (spy.saw(name, value, is(value)), change(value));
}

export function preprocess(spy: Spy, change: (value: any) => unknown) {
  const name = spy.name('preprocess');
  return (value: unknown) => (spy.saw(name, value, true), change(value));
}

export const shallowCopy = (value: any) =>
  Array.isArray(value) ? [...value] : isRecord(value) ? { ...value } : value;

/** The result of a transform, which is not called for an absent value. */
const afterTransform =
  (base: Recipe, is: Is = Number.isInteger): Is =>
  (value) =>
    value === undefined ? base.isParsed(value) : is(value);

const inputRule: Step = (base, salt) => ({
  name: 'refine',
  apply: (schema, spy) => schema.refine(rule(spy, salt, base.isPure)),
});

const parsedRule: Step = (base, salt) => ({
  name: 'refine(parsed)',
  apply: (schema, spy) => schema.refine(rule(spy, salt, base.isParsed), { on: 'parsed' }),
});

const orNull = ({ isPure, isParsed }: Recipe) => ({ isPure: or(isPure, null), isParsed: or(isParsed, null) });

export const STEPS: readonly Step[] = [
  inputRule,
  inputRule,
  parsedRule,
  parsedRule,
  (_, salt) => ({
    name: 'refine(value)',
    apply: (schema) =>
      schema.refine((value: unknown) => !isUnlucky(value, salt), { on: salt % 2 ? 'parsed' : 'input' }),
  }),
  (_, salt) => ({
    name: 'refine(report)',
    apply: (schema) =>
      schema.refine((value: unknown, { report }: Core.RuleContext) => {
        if (isUnlucky(value, salt)) for (const path of ['a', 'b']) report({ path, code: 'reported' });
      }),
  }),
  (base, salt) => ({
    name: 'refine(abort).refine',
    apply: (schema, spy) =>
      schema
        .refine(rule(spy, salt, base.isPure), { abort: true })
        .refine(rule(spy, salt + 1, (value) => !isUnlucky(value, salt))),
  }),
  () => ({
    name: 'preprocess',
    apply: (schema, spy) =>
      schema.preprocess(preprocess(spy, (value) => (value === 'b' ? undefined : value === true ? 7 : value))),
  }),
  () => ({
    name: 'preprocess(copy)',
    apply: (schema, spy) => schema.preprocess(preprocess(spy, shallowCopy)),
  }),
  (base) => ({
    name: 'transform',
    apply: (schema, spy) => schema.transform(transform(spy, base.isParsed)),
    isParsed: afterTransform(base),
  }),
  (base) => ({
    name: 'transform(output)',
    apply: (schema, spy, { field }) =>
      schema.transform(transform(spy, base.isParsed), field.integer({ maximum: 12 })),
    isParsed: afterTransform(base, (value) => value <= 12),
  }),
  (base, salt) => ({
    name: 'transform(invalid)',
    apply: (schema, spy, { invalid }) =>
      schema.transform(
        transform(spy, base.isParsed, (value) => (isUnlucky(value, salt) ? invalid('no') : salt)),
      ),
    isParsed: afterTransform(base),
  }),
  (base) => ({
    name: 'transform.fallback',
    apply: (schema, spy) => schema.transform(transform(spy, base.isParsed)).fallback(-1),
    // A rule further out sees a transformed fallback as it was given.
    isPure: or(base.isPure, -1),
    isParsed: afterTransform(base),
  }),
  (base) => ({
    name: 'nullable.fallback',
    apply: (schema) => schema.nullable().fallback(null),
    ...orNull(base),
  }),
  (base) => ({ name: 'nullable', apply: (schema) => schema.nullable(), ...orNull(base) }),
  ({ isPure, isParsed }) => ({
    name: 'optional',
    apply: (schema) => schema.optional(),
    isPure: or(isPure, undefined),
    isParsed: or(isParsed, undefined),
  }),
  (base) => ({
    name: 'nullable.default',
    apply: (schema) => schema.nullable().default(() => null),
    ...orNull(base),
    isPure: or(base.isPure, null, undefined),
  }),
  () => ({ name: 'coerce', apply: (schema) => schema.coerce() }),
  (_, salt) => ({
    name: 'messages',
    apply: (schema, _spy, { field }) =>
      field.object(schema, { messages: { type: `type ${salt}`, custom: 'own' } }),
  }),
];

export const ASYNC_STEPS: readonly Step[] = [
  (base, salt) => ({
    name: 'refineAsync',
    apply(schema, spy) {
      const atOnce = rule(spy, salt, base.isPure);
      return schema.refineAsync(async (...args: [unknown, Core.RuleContext]) => atOnce(...args));
    },
  }),
  (base) => ({
    name: 'transform(async)',
    apply(schema, spy) {
      const atOnce = transform(spy, base.isParsed);
      return schema.transform(async (value: unknown) => atOnce(value));
    },
    isParsed: afterTransform(base),
  }),
];

export function withStep(base: Recipe, step: Step, salt: number): Recipe {
  const { name, apply, ...types } = step(base, salt);
  const make: Recipe['make'] = (core, spy) => apply(base.make(core, spy), spy, core);
  return { ...base, ...types, text: `${base.text}.${name}#${salt}`, make };
}

export function withSteps(inner: Arbitrary<Recipe>, steps: readonly Step[]): Arbitrary<Recipe> {
  return fc
    .tuple(inner, fc.array(fc.tuple(oneOf(...steps), fc.nat(99)), { maxLength: 2 }))
    .map(([base, chosen]) => chosen.reduce((before, [step, salt]) => withStep(before, step, salt), base));
}

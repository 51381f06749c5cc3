// A type promises only what is sure, however the arguments are written.
import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  invalid,
  parse,
  safeParse,
  validate,
  type AnySchema,
  type Field,
  type GenericSchema,
  type ObjectSchema,
  type Parsed,
  type Pure,
  type Schema,
} from '@shapewright/core';
import { expectTypeOf } from 'expect-type';

declare function pure<S extends AnySchema>(schema: S): Pure<S>;
declare function parsed<S extends AnySchema>(schema: S): Parsed<S>;
declare const input: unknown;
declare const flag: boolean;
const d = defineSchema;
const a = field.string();

// An option that may be absent

const fromEnvironment = process.env.X;
declare const partly: { optional: true; default?: string };
expectTypeOf(parsed(d().string('a', { optional: true, default: fromEnvironment }))).toEqualTypeOf<{
  a?: string;
}>();
expectTypeOf(parsed(d().string('a', partly))).toEqualTypeOf<{ a?: string }>();
expectTypeOf(parsed(d().string('a', { optional: true, ...(flag && { default: 'x' }) }))).toEqualTypeOf<{
  a?: string;
}>();
expectTypeOf(parsed(d().string('a', flag ? { default: 'x' } : { optional: true }))).toEqualTypeOf<{
  a?: string;
}>();
expectTypeOf(parsed(d().field('a', a.optional(), { default: fromEnvironment }))).toEqualTypeOf<{
  a?: string;
}>();
expectTypeOf(parsed(d().array('a', a, { optional: true, default: flag ? [] : undefined }))).toEqualTypeOf<{
  a?: string[];
}>();
expectTypeOf(parsed(field.enum(['x'], { optional: true, default: flag ? 'x' : undefined }))).toEqualTypeOf<
  'x' | undefined
>();
expectTypeOf(parsed(combineSchema.anyOf([a], partly))).toEqualTypeOf<string | undefined>();
// Without `optional`, the key is either required or defaulted.
expectTypeOf(parsed(d().string('a', { default: fromEnvironment }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(pure(d().string('a', { default: fromEnvironment }))).toEqualTypeOf<{ a?: string }>();
expectTypeOf(parsed(d().string('a', { optional: true, default: 'x' }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(parsed(d().string('a', { optional: true, nullable: true, default: null }))).toEqualTypeOf<{
  a: string | null;
}>();
expectTypeOf(parsed(defineObjectSchema({}, { a: field.string({ default: 'x' }) }))).toEqualTypeOf<{
  a: string;
}>();
expectTypeOf(
  parsed(defineObjectSchema({}, { a: field.string({ default: fromEnvironment }) })),
).toEqualTypeOf<{ a?: string }>();
expectTypeOf(parsed(field.string({ default: fromEnvironment }).optional())).toEqualTypeOf<
  string | undefined
>();
expectTypeOf(parsed(field.record(a, { propertyNames: field.enum(['x']), exhaustive: flag }))).toEqualTypeOf<{
  x?: string;
}>();
expectTypeOf(pure(field.bigint({ wire: flag ? 'string' : undefined }))).toEqualTypeOf<bigint | string>();
field.date().refine((day) => void expectTypeOf(day).toEqualTypeOf<Date | string>(), {
  on: flag ? 'parsed' : undefined,
});

// Options that are spread, or held in a variable

const nullable = { nullable: true } as const;
const titled = { title: 'A', optional: true } as const;
expectTypeOf(pure(field.object({ a }, {}, { ...nullable }))).toEqualTypeOf<{ a: string } | null>();
expectTypeOf(pure(field.object({ a }, {}, titled))).toEqualTypeOf<{ a: string } | undefined>();
expectTypeOf(pure(defineObjectSchema({ a }, {}, { ...nullable }))).toEqualTypeOf<{ a: string } | null>();
expectTypeOf(pure(defineObjectSchema({ a }, {}, titled))).toEqualTypeOf<{ a: string } | undefined>();
expectTypeOf(parsed(defineObjectSchema({ a }, {}, { default: { a: '' } }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(pure(d().array('a', 'string', { ...nullable }, { ...titled }))).toEqualTypeOf<{
  a?: (string | null)[];
}>();
// @ts-expect-error an option of the array, given to its items
d().array('a', 'string', titled);

// An argument that is left out

expectTypeOf(pure(defineObjectSchema({ a }, undefined, { minProperties: 1 }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(pure(field.object({ a }, undefined, nullable))).toEqualTypeOf<{ a: string } | null>();
expectTypeOf(pure(field.array('object', { a }, undefined, { minItems: 1 }))).toEqualTypeOf<{ a: string }[]>();
expectTypeOf(pure(d().string('a', undefined).array('b', 'string', undefined, nullable))).toEqualTypeOf<{
  a: string;
  b: string[] | null;
}>();
expectTypeOf(pure(field.tuple([a], undefined))).toEqualTypeOf<[string]>();
expectTypeOf(pure(field.record(a, { propertyNames: undefined }))).toEqualTypeOf<Record<string, string>>();

// Keys that are not one literal

const Abc = d().string('a').integer('b').boolean('c');
declare const keys: ('a' | 'b')[];
declare const key: 'a' | 'b';
expectTypeOf(parsed(Abc.pick(...keys))).toEqualTypeOf<{ a?: string; b?: number }>();
expectTypeOf(parsed(Abc.pick(key))).toEqualTypeOf<{ a?: string; b?: number }>();
expectTypeOf(parsed(Abc.pick('c', ...keys))).toEqualTypeOf<{ c: boolean; a?: string; b?: number }>();
expectTypeOf(parsed(Abc.pick(...(['a', 'b'] as const)))).toEqualTypeOf<{ a: string; b: number }>();
expectTypeOf(parsed(Abc.pick(...keys).required())).toEqualTypeOf<{ a?: string; b?: number }>();
expectTypeOf(Abc.pick(key).shape.a).toBeNullable();
expectTypeOf(parsed(Abc.omit(...keys))).toEqualTypeOf<{ c: boolean; a?: string; b?: number }>();
expectTypeOf(parsed(Abc.partial(key))).toEqualTypeOf<{ c: boolean; a?: string; b?: number }>();
// An empty list would mean every key.
expectTypeOf(parsed(Abc.partial(...keys))).toEqualTypeOf<{ a?: string; b?: number; c?: boolean }>();
expectTypeOf(parsed(Abc.partial().required(key, 'c'))).toEqualTypeOf<{
  c: boolean;
  a?: string;
  b?: number;
}>();
expectTypeOf(parsed(d().string(key))).toEqualTypeOf<{ a?: string; b?: string }>();
expectTypeOf(parsed(d().field(key, a, { default: '' }))).toEqualTypeOf<{ a?: string; b?: string }>();
expectTypeOf(parsed(d().date('a').extend(Abc.pick(key)))).toEqualTypeOf<{ a?: string | Date; b?: number }>();
expectTypeOf(parsed(defineObjectSchema({ a, ...(flag && { b: a }) }))).toEqualTypeOf<{
  a: string;
  b?: string;
}>();
Abc.refine((value) => void expectTypeOf(value).toEqualTypeOf<{ a?: string; b?: number }>(), { keys });

// Generic helpers

const unwrap = <S extends AnySchema>(schema: S) => parse(input, d().field('data', schema)).data;
expectTypeOf(unwrap(field.date())).toEqualTypeOf<Date>();
expectTypeOf(unwrap(a.optional())).toEqualTypeOf<string | undefined>();
expectTypeOf(unwrap(a.default(''))).toEqualTypeOf<string>();
const declared = <S extends AnySchema>(schema: S): Parsed<S> =>
  parse(input, defineObjectSchema({ data: schema })).data;
const counted = <S extends AnySchema>(schema: S): number =>
  parse(input, d().object('data', schema).integer('total')).total;
const tried = <S extends AnySchema>(schema: S) => safeParse(input, d().field('data', schema)).data?.data;
expectTypeOf(tried(field.date())).toEqualTypeOf<Date | undefined>();
const sent = <S extends AnySchema>(schema: S) =>
  validate(input, d().field('data', schema)) ? input.data : null;
expectTypeOf(sent(a.default(''))).toEqualTypeOf<string | undefined | null>();
const envelope = <S extends AnySchema>(schema: S) => parse(input, d().field('data', schema));
expectTypeOf(envelope(a.optional())).toEqualTypeOf<{ data?: string }>();

const keyed = <K extends string>(name: K) => d().string(name);
expectTypeOf(parsed(keyed('x'))).toEqualTypeOf<{ x: string }>();
const between = <K extends string>(name: K) =>
  d().integer('id').array(name, a, { optional: true }).date('at');
expectTypeOf(parsed(between('x'))).toEqualTypeOf<{ id: number; at: Date; x?: string[] }>();
const stamped = <F extends Field>(schema: ObjectSchema<F>) => schema.date('at');
expectTypeOf(parsed(stamped(keyed('x')))).toEqualTypeOf<{ x: string; at: Date }>();

declare const anySchema: AnySchema;
expectTypeOf(anySchema['~standard'].vendor).toEqualTypeOf<string>();
const viaStandard = async <S extends AnySchema>(schema: S) => {
  const result = await schema['~standard'].validate(input);
  return result.issues ? null : result.value;
};
expectTypeOf(viaStandard(field.date())).toEqualTypeOf<Promise<Date | null>>();

// What a transform refuses is no part of its result.
{
  const refused = invalid('is empty');
  const Size = field.string().transform((text) => (text ? text.length : refused));
  const Later = field.string().transform(async (text) => (text ? { text } : refused));
  const Checked = field.string().transform((text) => (text ? text.length : refused), field.integer());
  expectTypeOf(parsed(Size)).toEqualTypeOf<number>();
  expectTypeOf(parsed(Later)).toEqualTypeOf<{ text: string }>();
  expectTypeOf(parsed(Checked)).toEqualTypeOf<number>();
  expectTypeOf(parsed(Size.refine(Boolean, { abort: true }))).toEqualTypeOf<number>();
}

// A transform may return anything that its output schema can narrow.
{
  const Point = d().integer('x').enum('unit', ['cm', 'in']);
  type Point = { x: number; unit: 'cm' | 'in' };
  const units = field.array(Point.shape.unit);
  expectTypeOf(parsed(a.transform((text) => JSON.parse(text) as unknown, Point))).toEqualTypeOf<Point>();
  expectTypeOf(parsed(a.transform(async (text) => text as unknown, Point))).toEqualTypeOf<Point>();
  expectTypeOf(parsed(a.transform((text) => text.split(','), units))).toEqualTypeOf<('cm' | 'in')[]>();
  a.transform(() => input as Record<string, unknown>, Point);
  a.transform((unit) => (unit ? { x: 1, unit } : invalid('is empty')), Point);
  a.transform(() => ({ x: 1, unit: 'cm' }), Point);
  a.transform((text) => text.trim(), field.integer({ coerce: true }));
  const piped = <S extends AnySchema>(output: S, read: () => Pure<S>) => a.transform(read, output);
  const json = <S extends AnySchema>(output: S) => a.transform((text): unknown => JSON.parse(text), output);
  expectTypeOf(parsed(piped(a, String))).toEqualTypeOf<string>();
  expectTypeOf(parsed(json(Point))).toEqualTypeOf<Point>();
  // @ts-expect-error text is never a number, unless the output coerces
  a.transform((text) => text.trim(), field.integer());
  // @ts-expect-error a key is missing
  a.transform(() => ({ x: 1 }), Point);
}

// A generic function calls the methods of its schema.
{
  const maybe = <S extends GenericSchema>(schema: S) => schema.nullable().optional();
  const kept = <S extends GenericSchema>(schema: S): S => schema.meta({ title: 'A' }).refine(Boolean);
  const listed = <S extends GenericSchema>(schema: S) => field.array(schema.nullable());
  expectTypeOf(parsed(maybe(field.date()))).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(parsed(maybe(field.enum(['x']).default('x')))).toEqualTypeOf<'x' | null>();
  expectTypeOf(parsed(maybe(combineSchema.anyOf([a, Abc.pick('b')])))).toEqualTypeOf<
    string | { b: number } | null | undefined
  >();
  expectTypeOf(kept(Abc)).toEqualTypeOf(Abc);
  expectTypeOf(parsed(listed(a))).toEqualTypeOf<(string | null)[]>();
}

// In an intersection, a converted value wins over its text.
{
  const { allOf } = combineSchema;
  const [Text, Day] = [d().string('at').integer('n'), d().date('at', { optional: true })];
  const big = field.bigint({ wire: 'string' });
  expectTypeOf(parsed(allOf([Text, Day]))).toEqualTypeOf<{ at: Date; n: number }>();
  expectTypeOf(parsed(allOf([Day, Abc.pick('b'), Text])).at).toEqualTypeOf<Date>();
  expectTypeOf(pure(allOf([Text, Day])).at).toExtend<string>();
  expectTypeOf(parsed(allOf([a, field.date()]))).toEqualTypeOf<Date>();
  expectTypeOf(parsed(allOf([big.nullable(), a.nullable()]))).toEqualTypeOf<bigint | null>();
  expectTypeOf(parsed(allOf([field.array(Text), field.array(Day)]))).toEqualTypeOf<
    { at: Date; n: number }[]
  >();
  expectTypeOf(parsed(allOf([field.array(a), field.tuple([big, a])]))).toEqualTypeOf<[bigint, string]>();
  expectTypeOf(parsed(allOf([d().object('in', Day), d().object('in', Text)])).in.at).toEqualTypeOf<Date>();
  const numbered = <T>(schema: Schema<T>): T & { n: number } => parse(input, allOf([schema, Text]));
  const numberOf = <S extends AnySchema>(schema: S): number | undefined =>
    parse(input, allOf([schema, Text]))?.n;
  expectTypeOf(numberOf(Abc) ?? numbered(Abc).b).toEqualTypeOf<number>();
}

// An exhaustive record has every key only of an enum that has every value.
{
  const all = ['x', 'y'] as const;
  const some = all.filter(Boolean);
  const n = field.integer();
  const exhaustive = true;
  type Some = { x?: number; y?: number };
  expectTypeOf(parsed(field.record(n, { propertyNames: field.enum(all), exhaustive }))).toEqualTypeOf<{
    x: number;
    y: number;
  }>();
  const filtered = field.enum(some);
  const typed = field.enum('string', some).named('Some');
  const either = field.enum([flag ? 'x' : 'y']);
  const named = field.enum({} as Record<string, 'x' | 'y'>);
  expectTypeOf(parsed(field.record(n, { propertyNames: filtered, exhaustive }))).toEqualTypeOf<Some>();
  expectTypeOf(parsed(field.record(n, { propertyNames: typed, exhaustive }))).toEqualTypeOf<Some>();
  expectTypeOf(parsed(field.record(n, { propertyNames: either, exhaustive }))).toEqualTypeOf<Some>();
  expectTypeOf(parsed(field.record(n, { propertyNames: named, exhaustive }))).toEqualTypeOf<Some>();
}

// The option `additionalProperties` replaces a catch-all, and changes no other type.
{
  const Days = d().catchall(field.date());
  const open = { additionalProperties: true };
  const Open = d(open).string('a');
  expectTypeOf(parsed(Days.extend(Open))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(parsed(Days.extend(d({ additionalProperties: false }).string('a')))).toEqualTypeOf<{
    a: string;
  }>();
  expectTypeOf(parsed(Days.extend(defineObjectSchema({ a }, {}, open)))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(parsed(Days.extend(field.object({ a }, {}, open)))).toEqualTypeOf<{ a: string }>();
  expectTypeOf(parsed(Days.extend(d({ title: 'A' })))).toEqualTypeOf<{ [key: string]: Date }>();
  expectTypeOf(parsed(stamped(Open))).toEqualTypeOf<{ a: string; at: Date }>();
  expectTypeOf(Open).toExtend<ObjectSchema<Field<'a', string, string, 'required'>>>();
}

// A type promises only what is sure, however the arguments are written.
import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  parse,
  safeParse,
  validate,
  type AnySchema,
  type Field,
  type Invalid,
  type ObjectSchema,
  type Parsed,
  type Pure,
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
  const refused = {} as Invalid;
  const Size = field.string().transform((text) => (text ? text.length : refused));
  const Later = field.string().transform(async (text) => (text ? { text } : refused));
  const Checked = field.string().transform((text) => (text ? text.length : refused), field.integer());
  expectTypeOf(parsed(Size)).toEqualTypeOf<number>();
  expectTypeOf(parsed(Later)).toEqualTypeOf<{ text: string }>();
  expectTypeOf(parsed(Checked)).toEqualTypeOf<number>();
  expectTypeOf(parsed(Size.refine(Boolean, { abort: true }))).toEqualTypeOf<number>();
}

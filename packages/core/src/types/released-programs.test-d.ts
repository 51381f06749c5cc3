// Ways in which programs use the types, which must go on compiling whatever the schemas gain.
import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  parse,
  shape,
  type AnySchema,
  type ArrayOptions,
  type EnumSchema,
  type Field,
  type IssueCode,
  type Meta,
  type NumberOptions,
  type ObjectSchema,
  type Parsed,
  type Pure,
  type RuleOptions,
  type Schema,
  type StandardProps,
  type StringOptions,
} from '@shapewright/core';
import { de, en } from '@shapewright/core/locales';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';

declare const input: unknown;
declare function valueOf<T>(schema: Schema<T>): T;
declare function outputOf<I, O>(schema: Schema<I, O>): O;

const Address = defineSchema().string('city');
const User = defineSchema().string('name').enum('role', ['a', 'b']).object('address', Address);
const Role = field.enum(['a', 'b', null]);
const Either = combineSchema.anyOf([field.null(), field.date(), Address]);

// A schema of any kind stands for a `Schema`, and gives its type arguments.

const plain: Schema[] = [User, Role, Either, field.record(Address), field.string().transform(Number)];
const wider: Schema<string | null> = Role;
expectTypeOf(valueOf(Role)).toEqualTypeOf<'a' | 'b' | null>();
expectTypeOf(valueOf(Address)).toEqualTypeOf<{ city: string }>();
expectTypeOf(valueOf(combineSchema.oneOf([field.string(), field.null()]))).toEqualTypeOf<string | null>();
expectTypeOf(outputOf(Either)).toEqualTypeOf<Date | { city: string } | null>();
expectTypeOf<typeof Role extends Schema<infer T> ? T : never>().toEqualTypeOf<'a' | 'b' | null>();

// A variable takes another schema of the same types.

let text = field.string();
text = text.transform((value) => value.trim()).fallback('');
valueOf(text);
let trimmed = field.string().transform((value) => value.trim());
trimmed = field.string();
let list = field.array(Address);
list = field.array(field.custom<{ city: string }>(() => true));

// Object schemas are annotated, and grown in generic functions.

const spelt: ObjectSchema<
  | Field<'name', string, string, 'required'>
  | Field<'role', 'a' | 'b', 'a' | 'b', 'required'>
  | Field<'address', { city: string }, { city: string }, 'required'>
> = User;
// eslint-disable-next-line @typescript-eslint/no-explicit-any
let grown: ObjectSchema<any> = defineSchema();
for (const key of ['a', 'b']) grown = grown.string(key);
// eslint-disable-next-line @typescript-eslint/no-explicit-any
const anyObjects: ObjectSchema<any, any>[] = [User, Address.strict(), defineSchema()];
const fewer: typeof Address = Address.string('zip');
const closed = <F extends Field>(schema: ObjectSchema<F>): ObjectSchema<F, 'strict'> => schema.strict();
expectTypeOf(parse(input, closed(Address))).toEqualTypeOf<{ city: string }>();
const patchOf = <F extends Field>(schema: ObjectSchema<F>) => schema.partial();
expectTypeOf(parse(input, patchOf(Address))).toEqualTypeOf<{ city?: string }>();
const stamped = <F extends Field>(schema: ObjectSchema<F>) => schema.extend(defineSchema().date('at'));
expectTypeOf(parse(input, stamped(Address))).toEqualTypeOf<{ city: string; at: Date }>();
const withId = <F extends Field>(schema: ObjectSchema<F>) => defineSchema().integer('id').extend(schema);
expectTypeOf(parse(input, withId(Address))).toEqualTypeOf<{ id: number; city: string }>();
const one = <F extends Field, K extends F['key']>(schema: ObjectSchema<F>, key: K) => schema.pick(key);
expectTypeOf(parse(input, one(User, 'name'))).toEqualTypeOf<{ name: string }>();
const asSchema = <F extends Field>(schema: ObjectSchema<F>): AnySchema => schema;
expectTypeOf<Pure<ReturnType<typeof Address.partial>>>().toEqualTypeOf<{ city?: string }>();

// Generic functions state what they return.

const listOf = <T>(item: Schema<T>): Schema<T[]> => field.array(item, { minItems: 1 });
const anyListOf = <S extends AnySchema>(item: S): Schema<Pure<S>[], Parsed<S>[]> => field.array(item);
const pageOf = <T>(item: Schema<T>): Schema<{ items: T[] }> => defineSchema().array('items', item);
const boxOf = <T>(item: Schema<T>): Schema<{ item: T }> => defineObjectSchema({ item });
const orNull = <T>(item: Schema<T>): Schema<T | null> => combineSchema.anyOf([item, field.null()]);
const choiceOf = <V extends string>(values: readonly V[]): Schema<V> => field.enum(values);
const choiceIn = <L extends readonly string[]>(values: L) => field.enum(values);
const textOf = <O extends StringOptions>(options: O): Schema<string> => field.string(options);
const namesOf = <T extends 'string' | 'integer'>(type: T) => defineSchema().array('all', type);
const ruled = <T>(schema: Schema<T>, rule: (value: T) => boolean): Schema<T> => schema.refine(rule);
const standard = <T>(schema: Schema<T>): StandardSchemaV1<T, T> => schema;
const props = <T>(schema: Schema<T>): StandardProps<T, T> => schema['~standard'];
const mapOf = <M extends Record<string, AnySchema>>(map: M) => defineObjectSchema(map);
expectTypeOf(parse(input, mapOf({ a: field.date() }))).toEqualTypeOf<{ a: Date }>();
const objectOf = <M extends Record<string, AnySchema>>(map: M) => field.object(map).strict();
const useOf = <S extends AnySchema>(schema: S) => field.object(schema, { nullable: true });
const rowsOf = <S extends AnySchema>(schema: S) => field.array('object', schema);

// Type arguments are given, options are typed, and builders are passed around.

expectTypeOf(parse(input, User.pick<'name' | 'role'>('name', 'role'))).toEqualTypeOf<{
  name: string;
  role: 'a' | 'b';
}>();
expectTypeOf(parse(input, User.omit<'name' | 'role'>('name', 'role'))).toEqualTypeOf<{
  address: { city: string };
}>();
expectTypeOf(parse(input, field.enum<'a' | 'b'>(['a']))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(parse(input, field.array<typeof Address>(Address))).toEqualTypeOf<{ city: string }[]>();
declare const options: { text: StringOptions; number: NumberOptions; list: ArrayOptions; rule: RuleOptions };
declare const numeric: 'number' | 'integer';
expectTypeOf(parse(input, field[numeric](options.number))).toEqualTypeOf<number>();
expectTypeOf(
  parse(input, Address[numeric]('n', options.number).array('all', 'string', options.text, options.list)),
).toEqualTypeOf<{ city: string; n: number; all: string[] }>();
field.date().refine((day) => void expectTypeOf(day).toEqualTypeOf<Date | string>(), options.rule);
const passed = (...args: Parameters<typeof field.string>) => field.string(...args);
const shapes = (['string', 'integer'] as const).map(shape);
const texts = [{ minLength: 1 }].map(field.string);
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const untyped: any;
const fromAny = [
  field.array(untyped),
  field.enum(untyped),
  field.object(untyped),
  Address.extend(untyped).strict(),
  Address.array('a', untyped),
  Address.enum('a', untyped),
  Address.string(untyped, untyped),
];

// A schema's type is intersected with its constraint, as in the options of a route.

declare function declared<const S extends { body?: AnySchema }>(spec: S & { body?: AnySchema }): S;
expectTypeOf(parse(input, declared({ body: Address }).body)).toEqualTypeOf<{ city: string }>();

// Each message of a language that we ship is there.

declare const code: IssueCode;
expectTypeOf(en[code].length + de[code].length).toEqualTypeOf<number>();

// Options that are generic, or of any type, are given to a key.

const keyOf = <O extends StringOptions>(given: O): Schema<{ a: string }> => defineSchema().string('a', given);
const withDefault = <T extends number>(value: T) => defineSchema().integer('a', { default: value });
expectTypeOf(parse(input, withDefault(1))).toEqualTypeOf<{ a: number }>();
declare const perhaps: StringOptions | undefined;
expectTypeOf(parse(input, defineSchema().string('a', perhaps))).toEqualTypeOf<{ a: string }>();
expectTypeOf(field.enum(['a', 'b'])).toEqualTypeOf<EnumSchema<'a' | 'b'>>();
const starts: ObjectSchema[] = [{ title: 'A' }].map((given) => defineSchema(given));
const start: ReturnType<typeof defineSchema> = defineSchema();
const annotatedAll = <S extends Schema>(schema: S): S => schema.meta(annotations);
declare const annotations: Meta;
const sameOutput = <T>(change: (text: string) => T): Schema<string, Awaited<T>> =>
  field.string().transform(change);

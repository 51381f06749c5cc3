import {
  assertValid,
  combineSchema,
  compile,
  defineObjectSchema,
  defineSchema,
  field,
  findIssues,
  fromJSONSchema,
  parse,
  parseAsync,
  repair,
  safeParse,
  safeParseAsync,
  validate,
  type AnySchema,
  type Brand,
  type Compiled,
  type Dirty,
  type Issue,
  type Locale,
  type Parsed,
  type Pure,
  type Repair,
  type Schema,
} from '@shapewright/core';
import { en } from '@shapewright/core/locales';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';

declare function pure<S extends AnySchema>(schema: S): Pure<S>;
declare function parsed<S extends AnySchema>(schema: S): Parsed<S>;
declare const input: unknown;

const User = defineSchema()
  .string('name')
  .integer('age')
  .enum('role', ['admin', 'viewer'], { default: 'viewer' });
type User = { name: string; age: number; role?: 'admin' | 'viewer' };
type ReadyUser = { name: string; age: number; role: 'admin' | 'viewer' };

// Narrowing

if (validate(input, User)) expectTypeOf(input).toEqualTypeOf<User>();

function narrows(anything: unknown, dirty: Dirty<typeof User>, loose: { age: number | string }) {
  expectTypeOf(dirty).toEqualTypeOf<{ name?: unknown; age?: unknown; role?: unknown }>();
  if (validate(dirty, User)) expectTypeOf(dirty).toEqualTypeOf<User>();
  if (validate(loose, User)) expectTypeOf(loose.age).toEqualTypeOf<number>();
  // @ts-expect-error not narrowed yet
  dirty.name.toUpperCase();
  // @ts-expect-error may still be a string
  loose.age.toFixed();

  assertValid(anything, User);
  assertValid(dirty, User);
  assertValid(loose, User);
  expectTypeOf(anything).toEqualTypeOf<User>();
  expectTypeOf(dirty).toEqualTypeOf<User>();
  expectTypeOf(loose.age).toEqualTypeOf<number>();
  // @ts-expect-error no such key
  anything.email;
}

// @ts-expect-error the value comes first
validate(User, input);
// @ts-expect-error a document is not a schema
validate(input, User.toJSONSchema());
// @ts-expect-error only parsing coerces
findIssues(input, User, { coerce: true });
// @ts-expect-error not a policy
parse(input, User, { unknownKeys: 'drop' });

// Results

expectTypeOf(findIssues(input, User)).toEqualTypeOf<Issue[]>();
expectTypeOf(parse(input, User)).toEqualTypeOf<ReadyUser>();
expectTypeOf(parseAsync(input, User)).toEqualTypeOf<Promise<ReadyUser>>();
for (const result of [safeParse(input, User), await safeParseAsync(input, User), repair(input, User)]) {
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<ReadyUser>();
  else expectTypeOf(result.issues).toEqualTypeOf<Issue[]>();
}
expectTypeOf(repair(input, User).repairs).toEqualTypeOf<Repair[]>();

const bound: Compiled<typeof User> = compile(User);
expectTypeOf([input].filter(bound.validate)).toEqualTypeOf<User[]>();
expectTypeOf(bound.parse(input)).toEqualTypeOf<ReadyUser>();
function assertsWhenBound(value: unknown) {
  bound.assertValid(value);
  expectTypeOf(value).toEqualTypeOf<User>();
}

// field.*

expectTypeOf(pure(field.string())).toEqualTypeOf<string>();
expectTypeOf(pure(field.number({ nullable: true }))).toEqualTypeOf<number | null>();
expectTypeOf(pure(field.integer({ optional: true }))).toEqualTypeOf<number | undefined>();
expectTypeOf(pure(field.boolean({ default: true }))).toEqualTypeOf<boolean | undefined>();
expectTypeOf(parsed(field.boolean({ default: true }))).toEqualTypeOf<boolean>();
expectTypeOf(pure(field.null())).toEqualTypeOf<null>();
expectTypeOf(pure(field.date())).toEqualTypeOf<Date | string>();
expectTypeOf(parsed(field.date({ default: () => new Date() }))).toEqualTypeOf<Date>();
expectTypeOf(pure(field.bigint({ minimum: 0n }))).toEqualTypeOf<bigint>();
expectTypeOf(pure(field.unknown())).toEqualTypeOf<unknown>();
expectTypeOf(pure(field.const(3))).toEqualTypeOf<3>();
expectTypeOf(pure(field.enum('string', ['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(pure(field.enum([1, 'b', null]))).toEqualTypeOf<1 | 'b' | null>();
expectTypeOf(parsed(field.array(User, { minItems: 1 }))).toEqualTypeOf<ReadyUser[]>();
expectTypeOf(pure(field.array('object', User))).toEqualTypeOf<User[]>();
expectTypeOf(pure(field.array('string', { nullable: true }, { nullable: true }))).toEqualTypeOf<
  (string | null)[] | null
>();
expectTypeOf(pure(field.array('object', { a: field.string() }, { b: field.number() }))).toEqualTypeOf<
  { a: string; b?: number }[]
>();
expectTypeOf(pure(field.object({ a: field.string() }).strict())).toEqualTypeOf<{ a: string }>();
expectTypeOf(pure(field.object({ a: field.string() }, {}, { nullable: true }))).toEqualTypeOf<{
  a: string;
} | null>();
expectTypeOf(pure(field.object(User))).toEqualTypeOf<User>();
expectTypeOf(pure(field.object(User, { optional: true }))).toEqualTypeOf<User | undefined>();
expectTypeOf(parsed(field.tuple([field.string(), field.date()]))).toEqualTypeOf<[string, Date]>();
expectTypeOf(pure(field.tuple([field.string(), field.number().optional()]))).toEqualTypeOf<
  [string, number?]
>();
expectTypeOf(parsed(field.tuple([field.string(), field.number().default(1)]))).toEqualTypeOf<
  [string, number]
>();
expectTypeOf(pure(field.tuple([field.string()], { additionalItems: field.number() }))).toEqualTypeOf<
  [string, ...number[]]
>();
expectTypeOf(parsed(field.record(field.date()))).toEqualTypeOf<Record<string, Date>>();
expectTypeOf(pure(field.record(field.number(), { propertyNames: { pattern: /^a/ } }))).toEqualTypeOf<
  Record<string, number>
>();
expectTypeOf(pure(field.record(field.number(), { propertyNames: field.enum(['x', 'y']) }))).toEqualTypeOf<{
  x?: number;
  y?: number;
}>();
expectTypeOf(pure(field.instanceOf(URL))).toEqualTypeOf<URL>();
expectTypeOf(
  pure(field.custom((value): value is symbol => typeof value === 'symbol')),
).toEqualTypeOf<symbol>();
expectTypeOf(pure(field.custom<`id-${string}`>((value) => value === 'id-1'))).toEqualTypeOf<`id-${string}`>();
expectTypeOf(pure(field.custom((value) => String(value) !== ''))).toEqualTypeOf<unknown>();
expectTypeOf(pure(fromJSONSchema<{ id: number }>({ type: 'object' }))).toEqualTypeOf<{ id: number }>();
expectTypeOf(
  parsed(defineObjectSchema({ a: field.string() }, { b: field.number(), c: field.number({ default: 1 }) })),
).toEqualTypeOf<{
  a: string;
  b?: number;
  c: number;
}>();

// @ts-expect-error keys are strings
field.record(field.number(), { propertyNames: field.number() });
// @ts-expect-error not a schema
field.array(String);
// @ts-expect-error not a schema
defineObjectSchema({ a: 'string' });

// Unions and recursion

const Payment = combineSchema.oneOf([
  defineSchema().const('kind', 'card').string('last4'),
  defineSchema().const('kind', 'cash'),
]);
expectTypeOf(pure(Payment)).toEqualTypeOf<{ kind: 'card'; last4: string } | { kind: 'cash' }>();
expectTypeOf(parsed(combineSchema.anyOf([field.date(), field.number()], { nullable: true }))).toEqualTypeOf<
  Date | number | null
>();
expectTypeOf(
  pure(defineSchema().field('a', combineSchema.anyOf([field.string().optional(), field.number()]))),
).toEqualTypeOf<{
  a?: string | number;
}>();

interface Tree {
  label: string;
  children?: Tree[];
}
const Tree: Schema<Tree> = defineSchema()
  .string('label')
  .array(
    'children',
    field.lazy(() => Tree),
    { optional: true },
  )
  .named('Tree');
expectTypeOf(pure(Tree)).toEqualTypeOf<Tree>();
// @ts-expect-error the annotation has a key that the schema lacks
const Lacking: Schema<Tree> = defineSchema().array(
  'children',
  field.lazy(() => Lacking),
);

// On every schema

expectTypeOf(pure(User.nullable().optional())).toEqualTypeOf<User | null | undefined>();
expectTypeOf(parsed(field.string().default('a').optional())).toEqualTypeOf<string>();
expectTypeOf(User.named('User').meta({ title: 'A user', 'x-team': 1 }).preprocess(String)).toEqualTypeOf(
  User,
);
expectTypeOf(pure(field.string().nullable().brand<'Id'>())).toEqualTypeOf<(string & Brand<'Id'>) | null>();
// @ts-expect-error a plain string has no brand
const id: string & Brand<'Id'> = 'a';
expectTypeOf(pure(field.string().brand<'Id'>())).not.toExtend<string & Brand<'Sku'>>();

User.refine((user, { path, parent }) => {
  expectTypeOf(user).toEqualTypeOf<User>();
  expectTypeOf(path).toEqualTypeOf<readonly (string | number)[]>();
  expectTypeOf(parent).toEqualTypeOf<unknown>();
})
  .refineAsync(async (user) => user.age > 0 || 'is too low')
  .string('more');
// @ts-expect-error an async rule needs refineAsync
field.string().refine(async () => true);
// @ts-expect-error a number is no verdict
field.string().refine((text) => text.length);

const Length = field.string().transform((text) => text.length);
expectTypeOf(pure(Length)).toEqualTypeOf<string>();
expectTypeOf(parsed(Length.fallback(0))).toEqualTypeOf<number>();
expectTypeOf(parsed(User.transform(async (user) => user.role))).toEqualTypeOf<'admin' | 'viewer'>();
expectTypeOf(parsed(field.string().transform((text) => text, field.date()))).toEqualTypeOf<Date>();
// @ts-expect-error the result does not fit the output schema
field.string().transform((text) => text, field.number());
// @ts-expect-error the fallback takes the place of the result
Length.fallback('');
// @ts-expect-error the default takes the place of the input
Length.default(0);
// @ts-expect-error not an annotation
User.meta({ titel: 'A user' });
// @ts-expect-error not a target of core
User.toJSONSchema({ target: 'draft-04' });

// Standard Schema

expectTypeOf(User).toExtend<StandardSchemaV1<User, ReadyUser>>();
expectTypeOf(User).toExtend<StandardJSONSchemaV1<User, ReadyUser>>();
expectTypeOf<StandardSchemaV1.InferInput<typeof Length>>().toEqualTypeOf<string>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Length>>().toEqualTypeOf<number>();

// Messages

findIssues(input, User, {
  messages: {
    minimum: ({ params }) => `at least ${params.limit}`,
    taken: ({ path }) => `${path.join('.')} is taken`,
    fields: { name: { required: 'who?', minLength: ({ params }) => params.limit.toFixed() } },
  },
});
field.string({
  messages: { maxLength: ({ params }) => params.limit.toFixed(), taken: ({ path }) => path.join() },
});
const { maxDepth, ...incomplete } = en;
// @ts-expect-error a locale has every code
const lacking: Locale = incomplete;

import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  shape,
  type AnySchema,
  type Parsed,
  type Pure,
  type Schema,
} from '@shapewright/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';

declare function pure<S extends AnySchema>(schema: S): Pure<S>;
declare function parsed<S extends AnySchema>(schema: S): Parsed<S>;
declare function taken<S extends StandardSchemaV1>(schema: S): StandardSchemaV1.InferInput<S>;
const d = defineSchema;

/** `toEqualTypeOf` tells an enum from the union of its members, which the compiler does not. */
type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
declare function same<Expected>(): <Actual>(actual: Actual) => Same<Actual, Expected>;

// Enums

enum Role {
  Admin = 'admin',
  Viewer = 'viewer',
}
enum Level {
  Low,
  High,
}
const Size = { Small: 's', Large: 'l' } as const;
expectTypeOf(pure(field.enum(Role))).toEqualTypeOf<Role>();
same<Level | null>()(pure(field.enum(Level, { nullable: true }))) satisfies true;
expectTypeOf(pure(field.enum({ a: 1, b: 'b' }))).toEqualTypeOf<1 | 'b'>();
same<{ role: Role; size: 's' | 'l' }>()(
  parsed(d().enum('role', Role, { default: Role.Viewer }).enum('size', Size)),
) satisfies true;
same<readonly Level[]>()(field.enum(Level).values) satisfies true;
expectTypeOf(field.enum('string', ['a'], { nullable: true }).values).toEqualTypeOf<readonly 'a'[]>();
expectTypeOf(field.enum(Size).named('Size').nullable().coerce().default('s').optional().values).toEqualTypeOf<
  readonly ('s' | 'l')[]
>();
// @ts-expect-error not one of the values
field.enum(Size, { default: 'm' });
// @ts-expect-error only an enum has values
field.string().values;
// @ts-expect-error the values are not primitives
field.enum({ a: [1] });

// shape and constrain

const Address = d().string('city').string('zip', { default: '' });
const User = d()
  .string('name')
  .enum('role', Role, { optional: true })
  .object('address', Address)
  .date('seen', { nullable: true });
expectTypeOf(User.shape.name).toEqualTypeOf<Schema<string>>();
expectTypeOf(pure(User.shape.role)).toEqualTypeOf<Role | undefined>();
same<readonly Role[]>()(User.shape.role.values) satisfies true;
expectTypeOf(parsed(User.shape.seen)).toEqualTypeOf<Date | null>();
expectTypeOf(parsed(User.shape.address.pick('zip'))).toEqualTypeOf<{ zip: string }>();
expectTypeOf(pure(User.partial().required().shape.address.shape.zip)).toEqualTypeOf<string | undefined>();
expectTypeOf(pure(defineObjectSchema(User.shape))).toEqualTypeOf<Pure<typeof User>>();
expectTypeOf(parsed(defineObjectSchema({ ...Address.shape, id: field.integer() }))).toEqualTypeOf<{
  id: number;
  city: string;
  zip: string;
}>();
expectTypeOf(parsed(shape({ a: { b: Date } }).shape.a.shape.b)).toEqualTypeOf<Date>();
// @ts-expect-error no such key
User.shape.email;
// @ts-expect-error the keys of an optional object cannot change
User.partial().shape.address.pick('zip');

expectTypeOf(User.shape.name.constrain({ maxLength: 35, pattern: /a/ })).toEqualTypeOf<Schema<string>>();
expectTypeOf(parsed(User.shape.seen.constrain({ min: '2030-01-01' }))).toEqualTypeOf<Date | null>();
expectTypeOf(pure(field.integer().optional().constrain({ minimum: 1 }))).toEqualTypeOf<number | undefined>();
field.array(Address).constrain({ maxItems: 3, messages: { maxItems: 'Too many' } });
field.string().brand<'Id'>().constrain({ length: 3 });
// @ts-expect-error a limit of another type
field.string().constrain({ minimum: 1 });
// @ts-expect-error not a limit
field.string().constrain({ optional: true });
// @ts-expect-error it has no limits
field.boolean().constrain({});

// partial, required and deepPartial

expectTypeOf(parsed(Address.partial('zip'))).toEqualTypeOf<{ city: string; zip?: string }>();
expectTypeOf(pure(Address.partial().required('zip'))).toEqualTypeOf<{ zip: string; city?: string }>();
// @ts-expect-error no such key
Address.partial('town');
// @ts-expect-error no such key
Address.required('town');

interface Tree {
  label: string;
  next?: Tree;
}
declare const Tree: Schema<Tree>;
const Deep = d()
  .object('user', User.pick('address'), { nullable: true })
  .array('homes', Address)
  .date('at')
  .file('photo')
  .field('byName', field.record(Address))
  .field(
    'point',
    Address.transform(({ city }) => ({ city })),
  )
  .field('either', combineSchema.anyOf([Address, field.null()]))
  .deepPartial();
type Home = { city: string; zip: string };
expectTypeOf(parsed(Deep)).toEqualTypeOf<{
  user?: { address?: { city?: string; zip?: string } } | null;
  homes?: Home[];
  at?: Date;
  photo?: File;
  byName?: Record<string, Home>;
  point?: { city: string };
  either?: Home | null;
}>();
const LooseTree = d().field('tree', Tree).deepPartial();
expectTypeOf(parsed(LooseTree).tree?.next?.label).toEqualTypeOf<string | undefined>();
expectTypeOf({ tree: { next: {} } }).toExtend<Pure<typeof LooseTree>>();

// Unions of objects, and intersections

const Card = d().const('kind', 'card').string('last4');
const Cash = d().const('kind', 'cash').integer('change', { default: 0 });
const Payment = combineSchema.oneOf([Card, Cash]);
const Id = d().integer('id');
type Paid = { kind: 'card'; last4: string; id: number } | { kind: 'cash'; change: number; id: number };
expectTypeOf(parsed(Payment.extend(Id))).toEqualTypeOf<Paid>();
expectTypeOf(parsed(Id.extend(Payment))).toEqualTypeOf<Paid>();
expectTypeOf(parsed(Payment.named('Payment').extend(Id).pick('kind', 'last4'))).toEqualTypeOf<
  { kind: 'card'; last4: string } | { kind: 'cash' }
>();
expectTypeOf(pure(Payment.omit('kind'))).toEqualTypeOf<{ last4: string } | { change?: number }>();
expectTypeOf(parsed(combineSchema.anyOf([Payment, Id]).omit('last4', 'change'))).toEqualTypeOf<
  { kind: 'card' } | { kind: 'cash' } | { id: number }
>();
expectTypeOf(parsed(d().field('paid', Payment).shape.paid.pick('kind'))).toEqualTypeOf<
  { kind: 'card' } | { kind: 'cash' }
>();
// @ts-expect-error no member has the key
Payment.pick('iban');
// @ts-expect-error a member is not an object
combineSchema.anyOf([Card, field.string()]).extend(Id);
// @ts-expect-error a member is not an object
Id.extend(combineSchema.anyOf([Card, field.string()]));
// @ts-expect-error it may be null
combineSchema.anyOf([Card, Cash], { nullable: true }).omit('kind');

expectTypeOf(pure(combineSchema.allOf([Id, Address]))).toEqualTypeOf<
  { id: number } & { city: string; zip?: string }
>();
expectTypeOf(parsed(combineSchema.allOf([Id, Payment], { nullable: true }))).toEqualTypeOf<
  ({ id: number } & Parsed<typeof Payment>) | null
>();
expectTypeOf(
  pure(combineSchema.allOf([field.string().optional(), field.enum(['a', 1])])),
).toEqualTypeOf<'a'>();
expectTypeOf(pure(combineSchema.allOf([field.string().optional()]))).toEqualTypeOf<string | undefined>();

// Other keys, and keys that must be there or must not

expectTypeOf(parsed(d().catchall(field.date()))).toEqualTypeOf<{ [key: string]: Date }>();
expectTypeOf(pure(Id.catchall(field.string()))).toEqualTypeOf<{
  [key: string]: string | number;
  id: number;
}>();
expectTypeOf(pure(Id.catchall(field.string()).strict())).toEqualTypeOf<{ id: number }>();
expectTypeOf(pure(d().extend(Id.catchall(field.integer())).integer('n'))).toEqualTypeOf<{
  [key: string]: number;
  id: number;
  n: number;
}>();
expectTypeOf(pure(field.never())).toEqualTypeOf<never>();
const NoId = pure(d().field('id', field.never(), { optional: true }));
expectTypeOf({}).toExtend<typeof NoId>();
// @ts-expect-error the key must be absent
NoId.id = 1;
const keys = field.enum(Size);
expectTypeOf(parsed(field.record(field.date(), { propertyNames: keys, exhaustive: true }))).toEqualTypeOf<{
  s: Date;
  l: Date;
}>();
const Counts = field.record(field.integer({ default: 0 }), { propertyNames: keys, exhaustive: true });
expectTypeOf(parsed(Counts)).toEqualTypeOf<{ s: number; l: number }>();
expectTypeOf<{ s: 1 }>().toExtend<Pure<typeof Counts>>();

expectTypeOf(
  Address.when(
    d().const('city', 'Rome'),
    Address.pick('zip').required(),
    d().field('zip', field.never().optional()),
  ),
).toEqualTypeOf(Address);
// @ts-expect-error not one of its own keys
Address.when(Id, Address);
// @ts-expect-error not an object schema
Address.when(Address, field.string());

// Scalars

expectTypeOf(
  parsed(
    d()
      .file('image', { maxSize: 1, types: ['image/*'] })
      .field('more', field.array(field.file())),
  ),
).toEqualTypeOf<{ image: File; more: File[] }>();
expectTypeOf(
  pure(field.string({ trim: true, case: 'lower', format: 'internet-email' })),
).toEqualTypeOf<string>();
expectTypeOf(parsed(field.date({ local: 'utc' }))).toEqualTypeOf<Date>();
expectTypeOf(pure(field.integer({ format: 'int32' }))).toEqualTypeOf<number>();
expectTypeOf(pure(field.bigint({ wire: 'string' }))).toEqualTypeOf<bigint | string>();
expectTypeOf(parsed(field.bigint({ wire: 'string', default: '1' }))).toEqualTypeOf<bigint>();
// @ts-expect-error not a case
field.string({ case: 'title' });
// @ts-expect-error not a format of numbers
field.number({ format: 'email' });
// @ts-expect-error not a zone that is known
field.date({ local: 'cet' });
// @ts-expect-error text is not a bigint without wire
field.bigint({ default: '1' });

// Coercion changes what Standard Schema takes, and nothing else

const Page = field.integer({ coerce: true });
expectTypeOf(pure(Page)).toEqualTypeOf<number>();
expectTypeOf(taken(Page)).toEqualTypeOf<number | string>();
expectTypeOf(taken(field.boolean().coerce().nullable().optional())).toEqualTypeOf<
  boolean | string | null | undefined
>();
expectTypeOf(taken(Page.transform(String).brand<'Page'>())).toExtend<number | string>();
expectTypeOf(taken(User)).toEqualTypeOf<Pure<typeof User>>();
const Query = d().integer('page', { coerce: true, default: 1 }).integer('exact');
type QueryText = { exact: number; page?: number | string };
expectTypeOf(taken(Query)).toEqualTypeOf<QueryText>();
expectTypeOf(taken(d().object('query', Query, { nullable: true }).array('all', Query))).toEqualTypeOf<{
  query: QueryText | null;
  all: QueryText[];
}>();
expectTypeOf(taken(field.array('integer', { coerce: true }))).toEqualTypeOf<(number | string)[]>();
expectTypeOf(taken(field.tuple([Page, field.null()]))).toEqualTypeOf<[number | string, null]>();
expectTypeOf(taken(field.record(Page))).toEqualTypeOf<Record<string, number | string>>();
expectTypeOf(taken(d().catchall(Page))).toEqualTypeOf<{ [key: string]: number | string }>();
expectTypeOf(taken(combineSchema.anyOf([Page, field.null()]))).toEqualTypeOf<number | string | null>();
expectTypeOf(taken(combineSchema.allOf([Query, Id]))).toEqualTypeOf<QueryText & { id: number }>();
expectTypeOf(taken(shape({ rows: [{ page: Page }] }))).toEqualTypeOf<{ rows: { page: number | string }[] }>();

const Form = d()
  .coerce()
  .integer('age')
  .array('tags', 'boolean')
  .file('photo')
  .enum('plan', ['a', 'b'], { optional: true });
expectTypeOf(taken(Form)).toEqualTypeOf<{
  age: number | string;
  tags: string | boolean | (string | boolean)[];
  photo: File;
  plan?: string;
}>();
expectTypeOf(parsed(Form.omit('tags', 'photo'))).toEqualTypeOf<{ age: number; plan?: 'a' | 'b' }>();
expectTypeOf(taken(Form.pick('age').strict().partial())).toEqualTypeOf<{ age?: number | string }>();
expectTypeOf(taken(Form.shape.age)).toEqualTypeOf<number | string>();
expectTypeOf(taken(Id.extend(Form.pick('age')))).toEqualTypeOf<{ id: number; age: number | string }>();
expectTypeOf(taken(defineObjectSchema(Id.shape, {}, { coerce: true }).strict())).toEqualTypeOf<{
  id: number | string;
}>();
expectTypeOf(taken(Payment.coerce())).toEqualTypeOf<
  { kind: string; last4: string } | { kind: string; change?: number | string }
>();
const annotated: [Schema<number>, Schema<{ exact: number; page?: number }>, Schema<{ id: number }>] = [
  Page,
  Query,
  Id.coerce(),
];

// Rules

const Stay = d().date('from').date('to').integer('guests', { default: 1 });
Stay.refine((stay) => void expectTypeOf(stay).toEqualTypeOf<{ from: Date; to: Date; guests: number }>(), {
  on: 'parsed',
})
  .refine((stay) => void expectTypeOf(stay).toEqualTypeOf<{ from: Date | string; guests?: number }>(), {
    keys: ['from', 'guests'],
  })
  .refineAsync(async (stay) => void expectTypeOf(stay).toEqualTypeOf<{ from: Date; to: Date }>(), {
    on: 'parsed',
    keys: ['from', 'to'],
  })
  .refine((_, { report, context }) => {
    expectTypeOf(context).toEqualTypeOf<unknown>();
    report({ path: ['to'], message: 'is taken', code: 'taken' });
    return new Error('is wrong');
  })
  .string('more');
field
  .string()
  .transform((text) => text.length)
  .refine((length) => length.toFixed() !== '0', { on: 'parsed' })
  .refine((text) => text.trim() !== '', 'is blank');
// @ts-expect-error no such key
Stay.refine(() => true, { keys: ['until'] });
// @ts-expect-error the rule sees only its keys
Stay.refine(({ to }) => to !== '', { keys: ['from'] });
// @ts-expect-error not a side
Stay.refine(() => true, { on: 'output' });
// @ts-expect-error a string has no keys
field.string().refine(() => true, { keys: ['length'] });

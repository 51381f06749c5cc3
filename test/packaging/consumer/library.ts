// A library that exports what it builds, unannotated: the compiler must be able to write down every type.
import {
  combineSchema,
  compile,
  createShape,
  defineFormat,
  defineObjectSchema,
  defineSchema,
  field,
  findIssues,
  fromJSONSchema,
  issuesByField,
  parse,
  repair,
  safeParse,
  safeParseAsync,
  shape,
  type AnySchema,
  type Dirty,
  type GenericSchema,
  type Parsed,
  type Pure,
  type Schema,
} from 'shapewright';
import {
  createApi,
  defineMiddleware,
  problemHandler,
  validateBody,
  validateRequest,
} from 'shapewright/express';
import { assert, createChecks, describeTypes, groupByType, is, typeOf, typesOf, warn } from 'shapewright/is';
import {
  buildOpenApi,
  bundleSchemas,
  diffApis,
  diffSchemas,
  exportSchema,
  inferSchema,
  sample,
} from 'shapewright/json-schema';
import { de, ja } from 'shapewright/locales';

export const slug = defineFormat('slug', /^[a-z-]+$/);
export const Id = field.string({ format: 'uuid' }).brand<'Id'>();
export const Address = defineObjectSchema({ city: field.string() }, { zip: field.integer() }).named(
  'Address',
);
export const User = defineSchema()
  .field('id', Id)
  .string('name', { format: slug })
  .number('score', { nullable: true })
  .integer('age', { optional: true })
  .boolean('active', { default: true })
  .null('nothing')
  .date('born')
  .const('kind', 'user')
  .enum('role', 'string', ['admin', 'viewer'], { default: 'viewer' })
  .array('tags', 'string')
  .array('homes', 'object', Address)
  .object('address', Address, { optional: true });

export const derived = {
  extended: User.extend(Address),
  picked: User.pick('id', 'name'),
  omitted: User.omit('id'),
  partial: User.partial(),
  required: User.required(),
  strict: User.strict().equalFields('name', 'role'),
  open: User.passthrough().meta({ title: 'User' }),
};

export enum Role {
  Admin = 'admin',
  Viewer = 'viewer',
}

export const vocabulary = {
  role: field.enum(Role),
  values: field.enum(Role).values,
  shape: User.shape,
  limited: field.string({ trim: true, case: 'lower' }).constrain({ maxLength: 35 }),
  some: User.partial('name').required('age'),
  deep: User.deepPartial(),
  both: combineSchema.allOf([Address, User]),
  rest: Address.catchall(field.string()),
  never: field.never(),
  every: field.record(field.integer(), { propertyNames: field.enum(Role), exhaustive: true }),
  conditional: Address.when(defineSchema().const('city', 'Bonn'), defineSchema().integer('zip')),
  upload: defineSchema().file('image', { maxSize: 1000 }),
  coerced: [field.integer({ coerce: true }), User.coerce()],
  texts: [field.bigint({ wire: 'string' }), field.date({ local: 'utc' })],
  ruled: User.refine((user) => user.born.getTime() > 0, { on: 'parsed' }),
};

export const kinds = {
  scalars: [field.number(), field.boolean(), field.null(), field.date(), field.bigint(), field.unknown()],
  constant: field.const({ a: [1] }),
  choice: field.enum(['a', 1, null]),
  list: field.array(User, { optional: true }),
  rows: field.array('object', { a: field.string() }, { b: field.date() }),
  object: field.object({ a: Id }, { b: User }, { nullable: true }),
  tuple: field.tuple([field.string(), field.date().optional()], { additionalItems: field.number() }),
  record: field.record(User),
  keyed: field.record(field.integer(), { propertyNames: field.enum(['a', 'b']) }),
  instance: field.instanceOf(Map),
  custom: field.custom(is.string),
  oneOf: combineSchema.oneOf([User, defineSchema().const('kind', 'guest')]),
  anyOf: combineSchema.anyOf([field.string(), field.integer().default(1)]),
  outside: fromJSONSchema<[number]>({ type: 'array' }),
  wrapped: Address.nullable().optional().fallback(null),
  ruled: User.refine(({ active }) => active).refineAsync(async () => true),
  transformed: field
    .string()
    .preprocess(String)
    .transform((text) => text.length),
};

export interface Tree {
  children: Tree[];
}
export const Tree: Schema<Tree> = defineSchema().array(
  'children',
  field.lazy(() => Tree),
);

export const Book = shape({
  title: String,
  tags: 'string[]?',
  bytes: 'typedArray',
  authors: [{ name: /./ }],
});
export const kennel = createShape({ dog: { name: 'string' } });
export const Owner = kennel({ dogs: 'dog[]' });

export const pageOf = <S extends AnySchema>(item: S) => defineSchema().array('items', item).integer('total');
export const listOf = <S extends AnySchema>(item: S) => field.array(item).nullable();
export const boxOf = <S extends AnySchema>(data: S) => defineSchema().field('data', data);
export const orNull = <S extends AnySchema>(schema: S) => combineSchema.anyOf([schema, field.null()]);
export const keyed = <K extends string>(key: K) => defineSchema().string(key);
export const unions = [kinds.oneOf.extend(Address), kinds.oneOf.omit('kind')] as const;
export const pairOf = <S extends AnySchema>(item: S) => field.tuple([item, field.string()]);
export const maybe = <S extends AnySchema>(item: S) => combineSchema.anyOf([item, field.null()]);
export const byName = <S extends AnySchema>(item: S) => field.record(item);
export const envelope = <S extends AnySchema>(data: S) => defineSchema().field('data', data);
export const loose = <S extends GenericSchema>(schema: S) => schema.nullable().optional();
export const withCity = <S extends AnySchema>(schema: S) => combineSchema.allOf([schema, Address]);
export const choiceOf = <L extends readonly string[]>(values: L) => field.enum(values);
export const marked = {
  open: defineSchema({ additionalProperties: true }).string('password', { writeOnly: true }),
  secrets: field.array(Address.meta({ writeOnly: true })),
  some: field.enum(['a', 'b'].filter(Boolean)),
  merged: combineSchema.allOf([defineSchema().string('at'), defineSchema().date('at')]),
};
export const reader =
  <S extends AnySchema>(schema: S) =>
  (value: unknown) =>
    safeParse(value, schema);

export const users = compile(User);
export const { validate: isUser, parse: parseUser, safeParse: tryUser, repair: repairUser } = users;
export const standard = User['~standard'];
export const results = (value: unknown) => ({
  parsed: parse(value, User),
  safe: safeParse(value, kinds.oneOf),
  later: safeParseAsync(value, kinds.ruled),
  repaired: repair(value, Book),
  issues: findIssues(value, Tree),
  byField: issuesByField([]),
  standard: standard.validate(value),
});
export const copies = (sent: Pure<typeof User>, ready: Parsed<typeof User>, raw: Dirty<typeof User>) => [
  { ...sent },
  { ...ready },
  { ...raw },
];
export const locales = { de, ja };

export const checks = createChecks({ port: (value: unknown): value is number => is.uint(value) });
export const { is: myIs, assert: myAssert, warn: myWarn } = checks;
export const guards = { is, assert, warn, not: is.not, uint: is.uint, oneOf: is.oneOf, arrayOf: is.arrayOf };
export const narrowed = (value: string | number) => (is.uint(value) ? value : undefined);
export const types = [typeOf(1), typesOf(1), groupByType([1, 'a']), describeTypes({})] as const;

export const documents = {
  own: User.toJSONSchema(),
  exported: exportSchema(User),
  bundle: bundleSchemas({ User }),
  openApi: buildOpenApi({ info: { title: 'Users', version: '1' }, routes: [] }),
  inferred: inferSchema([1]),
  samples: sample(User),
  changes: diffSchemas(User, Address, { role: 'request' }).changes,
  apiChanges: diffApis({}, {}).changes,
};

export const guardBody = validateBody(User);
export const guardRequest = validateRequest({
  body: User,
  query: Address,
  params: derived.picked,
  headers: Address,
});
export const guardOf = <S extends AnySchema>(schema: S) => validateBody(schema);
export const problems = problemHandler();
export const api = createApi({ title: 'Users', version: '1' });
export const route = api.put(
  '/users/:id',
  { params: User.pick('id'), body: User, responses: { 200: derived.picked } },
  (req, res) => void res.status(200).json({ id: req.params.id, name: req.body.name }),
);
export const { router, get: declareGet } = api;
export const apiDocument = api.openapi();

export const signedIn = defineMiddleware({ headers: Address, responses: { 401: Address } }, async () => ({
  user: { id: 1 },
}));
export const teams = api.group('/teams/:team', {
  params: defineSchema().integer('team'),
  middleware: [signedIn],
  problem: { schema: Address, format: () => ({ city: 'Bonn' }) },
});
export const members = teams.group('/members', { tags: ['Members'] });
export const upload = members.post(
  '/',
  { body: vocabulary.upload, responses: { 200: Address } },
  (req, res) => void res.json({ city: req.body.image.name, zip: res.locals.user.id + req.params.team }),
);
export const { post: declarePost } = teams;

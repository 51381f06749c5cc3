import {
  combineSchema,
  defineSchema,
  field,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  validate,
} from 'shapewright';

export function callsOf(schema, name, isAsync) {
  const options = name === 'query' ? { coerce: true } : undefined;
  const [strict, safe] = isAsync ? [parseAsync, safeParseAsync] : [parse, safeParse];
  return {
    parse: (value) => strict(value, schema, options),
    safeParse: (value) => safe(value, schema, options),
    validate: (value) => validate(value, schema),
    issuesOf: (result) => result.issues,
  };
}

const trim = (value) => (typeof value === 'string' ? value.trim() : value);
const PLAN = { default: 'free' };

export const form = () =>
  defineSchema()
    .field('name', field.string({ minLength: 1, maxLength: 64 }).preprocess(trim))
    .field('email', field.string({ format: 'email' }).preprocess(trim))
    .string('password', { minLength: 8 })
    .string('confirm')
    .enum('plan', ['free', 'team'], PLAN)
    .equalFields('confirm', 'password');

export const tidyForm = () =>
  defineSchema()
    .string('name', { trim: true, minLength: 1, maxLength: 64 })
    .string('email', { trim: true, case: 'lower', format: 'internet-email' })
    .string('password', { minLength: 8 })
    .string('confirm')
    .enum('plan', ['free', 'team'], PLAN)
    .refine((user) => user.confirm === user.password, { on: 'parsed', path: 'confirm' });

export const lookup = () => form().refineAsync(async (user) => user.name !== 'root');

function linesWith(options) {
  const Line = defineSchema()
    .string('sku')
    .integer('quantity', { minimum: 1 })
    .number('price')
    .number('discount');
  return defineSchema().array(
    'lines',
    Line.refine((line) => line.discount <= line.price, options),
  );
}
export const lines = () => linesWith({});
export const parsedLines = () => linesWith({ on: 'parsed' });

const queryWith = (options) =>
  defineSchema()
    .integer('page', { minimum: 1, default: 1, ...options })
    .integer('limit', { minimum: 1, maximum: 100, default: 20, ...options })
    .boolean('open', { optional: true, ...options })
    .enum('sort', ['name', 'date'])
    .string('search', { optional: true });
export const query = () => queryWith({});
export const fieldQuery = () => queryWith({ coerce: true });

const Stay = () => defineSchema().string('room').date('from').date('to');
export const dates = () => Stay().refine(({ from, to }) => Date.parse(from) < Date.parse(to));
export const parsedDates = () => Stay().refine(({ from, to }) => from < to, { on: 'parsed' });

export const strict = () =>
  defineSchema()
    .string('id')
    .field('labels', field.record(field.string()))
    .field('payload', field.unknown())
    .strict();

export const overlap = () =>
  defineSchema().array(
    'contacts',
    combineSchema.anyOf([
      defineSchema().string('email', { trim: true, format: 'email' }),
      defineSchema().field(
        'phone',
        field.string({ trim: true }).refine((phone) => phone.length > 5),
      ),
    ]),
  );

export const shapes = () =>
  field.array(
    combineSchema.oneOf([
      defineSchema().const('kind', 'circle').number('radius'),
      defineSchema().const('kind', 'box').number('width').number('height'),
      defineSchema().const('kind', 'text').string('text'),
      defineSchema().const('kind', 'image').string('source').number('scale'),
    ]),
  );

import {
  combineSchema,
  compile,
  defineFormat,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  validate,
  type Schema,
} from '@shapewright/core';

function messageOf(define: () => unknown) {
  try {
    define();
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaError);
    return (error as Error).message;
  }
  return 'nothing was thrown';
}

/** What a caller without the compiler's help can pass. */
const any = (value: unknown) => value as never;
const Base = defineSchema().string('id').string('name');
const Ruled = Base.refine(() => true);
const loop: Record<string, unknown> = {};
loop.self = loop;

describe('a wrong definition throws at once, with the field and the cause', () => {
  test.each<[() => unknown, string]>([
    [() => Base.string(any('id')), 'Field "id": the key is already defined; use extend to replace it.'],
    [() => Base.string(any({ minLength: 1 })), 'A field: its name must be a string, and comes first.'],
    [
      () => Base.string('a', any({ maxLenght: 1 })),
      'Field "a": unknown option "maxLenght" (did you mean "maxLength"?).',
    ],
    [() => Base.integer('a', any({ min: 1 })), 'Field "a": unknown option "min" (did you mean "minimum"?).'],
    [
      () => Base.string('a', any({ required: false })),
      'Field "a": unknown option "required"; keys are required unless they are optional.',
    ],
    [
      () => field.record(Base, { propertyNames: { case: 'lower' } }),
      'field.record(): keys are checked but never changed, so propertyNames cannot have trim or case.',
    ],
    [
      () => Base.integer('a', { format: 'float' }),
      `Field "a": the format of an integer is 'int32' or 'int64'.`,
    ],
    [
      () => Base.file('a', { types: ['.png'] }),
      'Field "a": ".png" is not a media type such as "image/png" or "image/*".',
    ],
    [
      () => field.integer({ multipleOf: 2 }).constrain({ multipleOf: 3 }),
      'constrain(): multipleOf is 2 already; give a multiple of that.',
    ],
    [
      () => field.string({ minLength: 5 }).constrain({ maxLength: 2 }),
      'constrain(): minLength (5) is above maxLength (2).',
    ],
    [
      () => Base.when(Ruled, Base),
      'when(): the condition takes only what JSON Schema can say; use refine on the object instead.',
    ],
    [
      () => Reflect.apply(compile, null, [Base, { coerce: true }]),
      'compile() takes no options; pass them to the functions that it returns.',
    ],
    [
      () => Reflect.apply(fromJSONSchema, null, [{}, {}, {}]),
      'fromJSONSchema(): there are too many arguments, and the last would have no effect.',
    ],
    [
      () => field.integer({ format: 'int32' }).constrain({ minimum: 2 ** 31 }),
      'constrain(): minimum (2147483648) is above maximum (2147483647).',
    ],
    [() => Base.string('a', any({ regex: /a/ })), 'Field "a": unknown option "regex"; use pattern.'],
    [() => Base.date('a', any({ minimum: '2030-01-01' })), 'Field "a": unknown option "minimum"; use min.'],
    [
      () => defineSchema(any({ name: field.string() })),
      'defineSchema(): unknown option "name"; a map of schemas goes to defineObjectSchema.',
    ],
    [
      () => Base.extend(any({ age: field.integer() })),
      'extend(): the argument must be a schema; a map of schemas goes to defineObjectSchema.',
    ],
    [() => Base.string('a', any({ constructor: 1 })), 'Field "a": unknown option "constructor".'],
    [() => Base.string('a', any(field.string())), 'Field "a": the options must be a plain object.'],
    [
      () => Base.string('a', { format: any('e-mail') }),
      'Field "a": unknown format "e-mail" (did you mean "email"?); see defineFormat for your own.',
    ],
    [
      () => Base.string('a', { format: any(/a/) }),
      'Field "a": format must be a name, or a value from defineFormat.',
    ],
    [() => Base.string('a', { minLength: -1 }), 'Field "a": minLength must be a whole number, 0 or more.'],
    [
      () => Base.string('a', { minLength: 2, maxLength: 1 }),
      'Field "a": minLength (2) is above maxLength (1).',
    ],
    [
      () => Base.string('a', { length: 2, maxLength: 3 }),
      'Field "a": length cannot be given with minLength or maxLength.',
    ],
    [
      () => Base.string('a', { pattern: /^[a-f]+$/i }),
      'Field "a": JSON Schema cannot carry the pattern\'s flag "i"; spell out both cases, as in [a-fA-F].',
    ],
    [
      () => Base.string('a', { pattern: /^a$/ms }),
      'Field "a": JSON Schema cannot carry the pattern\'s flag "ms".',
    ],
    [() => Base.string('a', { pattern: any(1) }), 'Field "a": pattern must be a string or a RegExp.'],
    [() => Base.number('a', { minimum: 2, maximum: 1 }), 'Field "a": minimum (2) is above maximum (1).'],
    [
      () => Base.number('a', { minimum: 1, exclusiveMaximum: 1 }),
      'Field "a": no number is between minimum and exclusiveMaximum (both 1).',
    ],
    [() => Base.number('a', { maximum: Infinity }), 'Field "a": maximum must be a finite number.'],
    [() => Base.number('a', { multipleOf: 0 }), 'Field "a": multipleOf must be a number above 0.'],
    [
      () => Base.date('a', { min: 'tomorrow' }),
      'Field "a": min must be a valid Date, an RFC 3339 date-time or a day such as 2030-05-06.',
    ],
    [() => Base.date('a', { min: '2031-01-01', max: '2030-01-01' }), 'Field "a": min is after max.'],
    [
      () => Base.enum('a', 'string', []),
      'Field "a": an enum needs an array of at least one value, and cannot be empty.',
    ],
    [() => Base.enum('a', 'integer', [1.5]), 'Field "a": the enum value 1.5 is not of the type integer.'],
    [() => Base.enum('a', 'text' as 'string', ['a']), 'Field "a": unknown enum type "text".'],
    [
      () => Base.enum('a', [NaN]),
      'Field "a": the values of an enum must be strings, finite numbers, booleans or null.',
    ],
    [() => Base.const('a', any({ at: new Date() })), 'Field "a": a constant must be a JSON value.'],
    [
      () => Base.array('a', any('strings')),
      'Field "a": unknown item type "strings" (did you mean "string"?).',
    ],
    [
      () => Base.array('a', 'string', any({ minItems: 1 })),
      'Field "a": minItems is an option of the array, so it goes after the options of its items.',
    ],
    [
      () => Base.object('a', any(undefined)),
      'Field "a": the object must be a schema; for one that is defined later, use field.lazy(() => schema).',
    ],
    [
      () => Base.object('a', field.string(), { minProperties: 1 }),
      'Field "a": this needs an object schema, from defineSchema or defineObjectSchema.',
    ],
    [() => Base.field('a', field.unknown(), { default: loop }), 'Field "a": the default has a cycle.'],
    [() => Base.pick(any('nam')), 'pick(): unknown key "nam" (did you mean "name"?).'],
    [() => Base.omit(any(['id'])), 'omit(): each key is a string, and an argument of its own.'],
    [() => Base.equalFields('id', 'id'), 'equalFields(): it needs two different keys.'],
    [
      () => Base.extend(any(Base.nullable())),
      'extend(): the keys of an object cannot change after nullable; call that last.',
    ],
    [
      () => Ruled.partial(),
      'partial(): the schema has a rule from refine, which may need the keys as they were; derive first, then add the rule.',
    ],
    [
      () => Base.equalFields('id', 'name').omit('id'),
      'omit(): a rule compares the key "id"; derive first, then add the rule.',
    ],
    [
      () => field.object(Base, { dependencies: { id: ['nmae'] } }),
      'field.object(): dependencies names the key "nmae", which the object would not have.',
    ],
    [() => Base.named('a/b'), 'named(): a name has only letters, digits, ".", "-" and "_".'],
    [() => Base.meta({ examples: [1n] }), 'meta(): examples must be an array of JSON values.'],
    [() => Base.refine(any(async () => true)), 'refine(): the rule cannot be async; use refineAsync.'],
    [() => Base.refineAsync(any(1)), 'refineAsync(): the rule must be a function.'],
    [() => Base.transform(any(1)), 'transform(): the first argument must be a function.'],
    [() => Base.default(any(undefined)), 'default(): the default cannot be undefined; use optional instead.'],
    [() => defineSchema(any({ optional: true })), 'defineSchema(): unknown option "optional".'],
    [() => defineObjectSchema({ a: any('string') }), 'Field "a": the value must be a schema.'],
    [
      () => defineObjectSchema(any(Base)),
      'defineObjectSchema(): the required keys must be an object of schemas.',
    ],
    [
      () => defineObjectSchema({ a: Base }, { a: Base }),
      'defineObjectSchema(): the key "a" is both required and optional.',
    ],
    [() => field.tuple(any(Base)), 'field.tuple(): the positions must be an array of schemas.'],
    [
      () => field.tuple([Base], { maxItems: 3 }),
      'field.tuple(): its positions set the length of a tuple, unless it has additionalItems.',
    ],
    [
      () => field.record(field.string(), any(Base)),
      'field.record(): the schema of the values comes first; one for the keys goes in the propertyNames option.',
    ],
    [() => field.instanceOf(any(() => 1)), 'field.instanceOf(): the argument must be a class.'],
    [
      () => field.custom(any(async () => false)),
      'field.custom(): the guard cannot be async; use refineAsync.',
    ],
    [() => combineSchema.oneOf([]), 'combineSchema.oneOf(): a union needs an array of at least one schema.'],
    [
      () => defineFormat('email', /@/),
      'defineFormat(): "email" is a built-in format, and documents would mean that one.',
    ],
    [() => defineFormat('', /@/), 'defineFormat(): the name must be a string.'],
  ])('%#', (define, message) => {
    expect(messageOf(define)).toBe(message);
  });

  test('a pattern that is invalid under u', () => {
    expect(messageOf(() => Base.string('a', { pattern: '\\Aa' }))).toMatch(
      /^Field "a": the pattern is not valid with the u flag/,
    );
  });

  test.each([() => Ruled.pick('id'), () => Ruled.omit('id'), () => Base.extend(Ruled).named('A').pick('id')])(
    'no rule is dropped silently (%#)',
    (derive) => {
      expect(messageOf(derive)).toContain('the schema has a rule');
    },
  );
});

describe('what only use can show throws at each use', () => {
  const Circular: Schema = combineSchema.anyOf([field.null(), field.lazy(() => Circular)]);
  const endless = (): Schema => field.array(field.lazy(() => endless()));

  test.each<[Parameters<typeof compile>[0], string]>([
    [
      defineSchema().string('a', { minLength: 2, default: 'x' }),
      'Field a: the default does not fit its own schema: it must have at least 2 characters.',
    ],
    [
      field.array(Base.default(any({ id: '' }))),
      'Field [*]: the default does not fit its own schema: name is required.',
    ],
    [
      field.integer({ default: 1 }).refine((n) => n > 1),
      'The schema: the default does not fit its own schema: it is not valid.',
    ],
    [
      field.integer({ minimum: 1 }).fallback(0),
      'The schema: the fallback does not fit its own schema: it must be at least 1.',
    ],
    [
      field.lazy(any(() => undefined)),
      "field.lazy(): the function's result must be a schema; for one that is defined later, use field.lazy(() => schema).",
    ],
    [Circular, 'The schema: field.lazy() leads back to itself with no object or array in between.'],
    [
      field.record(Base, { propertyNames: field.string().transform(String) }),
      'The schema: keys are checked but never changed, so their schema cannot preprocess, transform or fall back.',
    ],
    [
      field.array(Base, { contains: Ruled }),
      'The schema: contains takes only what JSON Schema can say; use refine on the array instead.',
    ],
    [
      field.tuple([Base.optional(), field.integer({ default: 1 })]),
      'The schema: a default after an optional position would leave a hole in the tuple.',
    ],
  ])('%#', (schema, message) => {
    expect([messageOf(() => validate(null, schema)), messageOf(() => compile(schema))]).toEqual([
      message,
      message,
    ]);
  });

  test('a lazy schema that is built anew at every level', () => {
    expect(messageOf(() => endless().toJSONSchema())).toContain(
      'field.lazy() builds a new schema at every level',
    );
  });

  test('a rule that asks where it is cannot judge a default', () => {
    expect(
      validate(
        {},
        defineObjectSchema({
          a: field.integer({ default: 1 }).refine((_, { parent }) => parent !== undefined),
        }),
      ),
    ).toBe(true);
  });
});

describe('a wrong outside document says where', () => {
  test.each<[unknown, string]>([
    [
      { properties: { 'a/b': { type: 'text' } } },
      '#/properties/a~1b/type: type must be string, number, integer, boolean, null, array or object, or a list of those',
    ],
    [
      { definitions: { a: { minLength: -1 } } },
      '#/definitions/a/minLength: minLength must be a whole number, 0 or more',
    ],
    [{ items: [{ pattern: '(' }] }, '#/items/0/pattern: pattern must be a valid regular expression'],
    [{ required: 'a' }, '#/required: required must be an array of distinct strings'],
    [{ anyOf: [] }, '#/anyOf: anyOf must be an array of one or more schemas'],
    [{ not: { $ref: '#/definitions/b' } }, '#/not/$ref: "#/definitions/b" leads to no schema'],
    [{ $ref: '#/constructor' }, '#/$ref: "#/constructor" leads to no schema'],
    [{ $ref: '#%' }, '#/$ref: "#%" leads to no schema'],
    [
      { $ref: 'other.json' },
      '#/$ref: "other.json" leads to no schema; nothing is fetched, so pass other documents in `schemas`',
    ],
    [{ $ref: 'known.json' }, 'known.json#/maximum: maximum must be a number'],
    [{ allOf: [{ $ref: '#' }] }, '#/allOf/0: it refers to itself for the same value, without end'],
    [
      { $schema: 'http://json-schema.org/draft-03/schema#' },
      '#/$schema: it is written in draft-03, and only Drafts 4, 6, 7, 2019-09 and 2020-12 are read',
    ],
    ['{}', '#: a schema is an object or a boolean'],
    [loop, '#: it has a cycle, or a value that is not JSON'],
  ])('%#', (document, message) => {
    expect(
      messageOf(() => fromJSONSchema(any(document), { schemas: { 'known.json': { maximum: '1' } } })),
    ).toBe(`Invalid JSON Schema at ${message}.`);
  });
});

test('every method leaves its schema as it was', () => {
  const before = JSON.stringify(Base.toJSONSchema());
  const derived = [
    Base.integer('n'),
    Base.omit('id'),
    Base.partial(),
    Base.strict(),
    Base.nullable(),
    Base.meta({ title: 't' }),
    Base.brand(),
  ];
  expect(derived.includes(Base)).toBe(false);
  expect([JSON.stringify(Base.toJSONSchema()), Object.isFrozen(Base)]).toEqual([before, true]);
});

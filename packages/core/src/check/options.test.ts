import { compile, defineSchema, SchemaError, type ParseOptions } from '@shapewright/core';

// Compiling opens the short way for valid values, which must not pass options by.
const { parse, safeParse } = compile(
  defineSchema().object('size', defineSchema().integer('width')).string('note', { nullable: true }),
);
const value = { size: { width: 1 }, note: null, extra: 1 };

it('options that only word issues leave a valid value as it would be', () => {
  expect(parse(value, { maxIssues: 1, messages: { type: 'no' } })).toEqual({
    size: { width: 1 },
    note: null,
  });
});

it('options that change the result count for a valid value too', () => {
  expect(parse(value, { unknownKeys: 'keep' })).toEqual(value);
  expect(safeParse(value, { unknownKeys: 'reject' }).issues).toMatchObject([{ path: ['extra'] }]);
  expect(safeParse(value, { maxDepth: 1 }).issues).toMatchObject([{ code: 'maxDepth' }]);
});

it('a misspelt option throws', () => {
  expect(() => parse(value, { unknownkeys: 'reject' } as ParseOptions)).toThrow(
    'The call has an unknown option "unknownkeys" (did you mean "unknownKeys"?).',
  );
});

it('a wrong option throws for a valid value too', () => {
  expect(() => parse(value, { locale: 'de' } as unknown as ParseOptions)).toThrow(SchemaError);
  expect(() => parse(value, { coerce: 'yes' } as unknown as ParseOptions)).toThrow('must be true or false');
});

import {
  combineSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  type Schema,
} from '@shapewright/core';
import { inferSchema, toBuilderSource } from '@shapewright/json-schema';
import { provenSources, runSource } from '../../test/generated-source.js';

jest.setTimeout(180_000);

describe('the source', () => {
  it('is a chain, with a constant for each inner object', () => {
    const samples = [
      { id: 1, email: 'a@example.com', tags: ['x'], address: { zip: '10115' } },
      { id: 2, tags: [], address: null },
    ];
    expect(toBuilderSource(inferSchema(samples), { name: 'User', importFrom: '@shapewright/core' })).toBe(
      `import { defineSchema } from '@shapewright/core';

const Address = defineSchema().string('zip');

export const User = defineSchema()
  .integer('id')
  .string('email', { format: 'email', optional: true })
  .array('tags', 'string')
  .object('address', Address, { nullable: true });
`,
    );
  });

  it('keeps odd keys as text', () => {
    const keys = ["');fail();('", '`${fail()}`', '*/', 'a\\', '\n\u2028', '\u001b[2J\u202e', '__proto__', ''];
    const sample = Object.fromEntries(keys.map((key) => [key, { [key]: 1 }]));
    const [source = ''] = provenSources([inferSchema([sample])]);
    expect(source).toMatch(/^[ -~\n]*$/);
    expect(Object.keys(runSource(source).toJSONSchema().properties ?? {})).toEqual(keys);
  });

  it('gives a recursive schema a type to stand on', () => {
    const Tree: Schema = defineSchema()
      .string('label')
      .array(
        'children',
        field.lazy(() => Tree),
        { optional: true },
      )
      .named('Tree');
    const [source] = provenSources([field.array(Tree)]);
    expect(source).toContain('const Tree: Schema<Tree> = defineSchema()');
  });

  it('imports nothing for a type that unknown absorbs', () => {
    const note = combineSchema.anyOf([defineSchema().string('text'), field.unknown()]);
    const List: Schema = defineSchema()
      .field('note', note)
      .field(
        'next',
        field.lazy(() => List),
        { optional: true },
      );
    expect(provenSources([List])[0]).not.toContain('Pure');
  });

  it('leaves to fromJSONSchema only the part that the builder cannot say', () => {
    const document = {
      type: 'object',
      properties: { id: { type: 'integer' }, name: { not: { const: 'root' } } },
      required: ['id'],
    };
    const [source] = provenSources([fromJSONSchema(document)]);
    expect(source).toContain(".integer('id')");
    expect(source).toContain("fromJSONSchema({ not: { const: 'root' } })");
  });

  it('writes a part with no JSON form only when asked', () => {
    const schema = defineSchema().field('big', field.bigint());
    expect(() => toBuilderSource(schema)).toThrow('big');
    expect(toBuilderSource(schema, { unrepresentable: 'any' })).toContain('field.unknown()');
  });

  it.each<[unknown, object, string]>([
    [{ type: 'string' }, {}, 'needs fromJSONSchema()'],
    [field.null(), { name: 'a; fail()' }, 'cannot be that of a constant'],
    [field.null(), { name: 'class' }, 'cannot be that of a constant'],
    [field.null(), { nmae: 'A' }, 'nmae'],
  ])('is refused for wrong arguments (%#)', (schema, options, cause) => {
    expect(() => toBuilderSource(schema as Schema, options)).toThrow(SchemaError);
    expect(() => toBuilderSource(schema as Schema, options)).toThrow(cause);
  });
});

import {
  combineSchema,
  defineFormat,
  defineObjectSchema,
  defineSchema,
  field,
  SchemaError,
  type Schema,
} from '@shapewright/core';
import { lines } from '../../test/change-lines.js';
import { diffSchemas, exportSchema } from '../index.js';

type Version = Parameters<typeof diffSchemas>[0];
const { anyOf, oneOf, allOf } = combineSchema;
const d = defineSchema;

describe('diffSchemas', () => {
  const item = (maxLength: number) => d().string('name', { maxLength }).integer('quantity');

  test('a breaking change has its path, a message and a whole value', () => {
    expect(diffSchemas(item(64), item(32), { role: 'request' })).toEqual({
      verdict: 'breaking',
      changes: [
        {
          verdict: 'breaking',
          path: ['name'],
          message: 'maxLength went from 64 to 32',
          example: { name: 'a'.repeat(33), quantity: 0 },
          cause: 'name:maxLength',
        },
      ],
    });
    expect(diffSchemas(item(64), item(32), { role: 'response' })).toEqual({
      verdict: 'compatible',
      changes: [],
    });
  });

  test.each<[Version, Version, string, string]>([
    [field.string(), field.string({ minLength: 1 }), 'minLength 1 was added', 'minLength 1 was removed'],
    [field.number(), field.integer(), 'type went from number to integer', 'type went from integer to number'],
    [field.string().nullable(), field.string(), 'null is no longer accepted', 'null may now be sent'],
    [
      field.enum(['a', 'b', 'c']),
      field.enum(['a']),
      '"b", "c" are no longer accepted',
      '"b", "c" may now be sent',
    ],
    [
      field.string(),
      field.enum(['a', 'b']),
      'is now limited to "a", "b"',
      'is no longer limited to "a", "b"',
    ],
    [
      field.number({ minimum: 0 }),
      field.number({ exclusiveMinimum: 0 }),
      'minimum 0 became exclusiveMinimum 0',
      'exclusiveMinimum 0 became minimum 0',
    ],
    [
      field.number({ multipleOf: 0.01 }),
      field.number({ multipleOf: 0.05 }),
      'multipleOf went from 0.01 to 0.05',
      'multipleOf went from 0.05 to 0.01',
    ],
    [
      field.string({ pattern: '^[a-z]+$' }),
      field.string({ pattern: '^[a-y]+$' }),
      'pattern went from "^[a-z]+$" to "^[a-y]+$"',
      'pattern went from "^[a-y]+$" to "^[a-z]+$"',
    ],
    [
      field.string({ format: 'iri' }),
      field.string({ format: 'uri' }),
      'format went from iri to uri',
      'format went from uri to iri',
    ],
    [
      field.array('integer'),
      field.array(field.integer(), { uniqueItems: true }),
      'uniqueItems was added',
      'uniqueItems was removed',
    ],
    [d().string('a', { optional: true }), d().string('a'), 'a: is now required', 'a: is no longer required'],
    [
      field.string({ format: 'email' }),
      field.string({ format: 'internet-email' }),
      'format went from email to internet-email',
      'format went from internet-email to email',
    ],
    [
      { type: 'string' },
      { type: 'string', not: { const: 'root' } },
      '"root" is no longer accepted',
      '"root" may now be sent',
    ],
    [d().string('a'), d().string('a').string('b'), 'b: is now required', 'b: was removed'],
    [
      d().string('a', { optional: true }).strict(),
      d().strict(),
      'a: is no longer allowed',
      'a: may now be sent, and was not allowed',
    ],
    [
      field.record(field.number()),
      field.record(field.integer()),
      'a: type went from number to integer',
      'a: type went from integer to number',
    ],
    [
      field.date(),
      field.date({ max: new Date(0) }),
      'max 1970-01-01T00:00:00.000Z was added',
      'max 1970-01-01T00:00:00.000Z was removed',
    ],
    [
      field.bigint({ wire: 'string', minimum: 0n }),
      field.bigint({ wire: 'string', minimum: 1n }),
      'minimum went from 0 to 1',
      'minimum went from 1 to 0',
    ],
    [
      field.file({ maxSize: 2000 }),
      field.file({ maxSize: 1000 }),
      'maxSize went from 2000 to 1000',
      'maxSize went from 1000 to 2000',
    ],
    [
      field.file({ types: ['image/*'] }),
      field.file({ types: ['image/png'] }),
      'types went from "image/*" to "image/png"',
      'types went from "image/png" to "image/*"',
    ],
  ])('a narrower schema breaks requests, a wider one responses (%#)', (wide, narrow, request, response) => {
    expect([lines(wide, narrow, 'request'), lines(narrow, wide, 'response')]).toEqual([
      [request],
      [response],
    ]);
    expect([lines(narrow, wide, 'request'), lines(wide, narrow, 'response')]).toEqual([[], []]);
  });

  test.each<[string, Version, Version]>([
    [
      'a nullable wrapper',
      { type: ['string', 'null'] },
      { anyOf: [{ type: 'null' }, { $ref: '#/definitions/a' }], definitions: { a: { type: 'string' } } },
    ],
    ['bounds of integers', field.integer({ exclusiveMinimum: 0, maximum: 3 }), field.enum([1, 2, 3])],
    [
      'an interval in two halves',
      field.number(),
      anyOf([field.number({ maximum: 0 }), field.number({ exclusiveMinimum: 0 })]),
    ],
    [
      'patterns',
      field.string({ pattern: '^\\d{2,3}$' }),
      field.string({ pattern: '^[0-9]*$', minLength: 2, maxLength: 3 }),
    ],
    [
      'a length that the format implies',
      field.string({ format: 'email' }),
      field.string({ format: 'email', minLength: 3, maxLength: 254 }),
    ],
    ['an intersection', allOf([d().string('a'), d().integer('b')]), d().integer('b').string('a')],
    [
      'a union moved outwards',
      d().enum('kind', ['a', 'b']).string('x'),
      oneOf(['a', 'b'].map((kind) => d().const('kind', kind).string('x'))),
    ],
    [
      'dialects',
      { $schema: 'http://json-schema.org/draft-04/schema#', minimum: 1, exclusiveMinimum: true },
      { exclusiveMinimum: 1 },
    ],
  ])('spelling is no change: %s', (_, one, other) => {
    expect([lines(one, other), lines(other, one), lines(one, other, 'response', 'any')]).toEqual([
      [],
      [],
      [],
    ]);
  });

  test('every change is listed, each where it is, and a shared part wherever it is used', () => {
    const order = (zip: number, sku: Schema<string>) => {
      const Address = d().string('zip', { maxLength: zip });
      return defineObjectSchema(
        { billing: Address },
        { shipping: Address.nullable(), lines: field.array(defineObjectSchema({ sku })) },
      );
    };
    expect(lines(order(10, field.string()), order(5, field.string({ format: 'uuid' }))).sort()).toEqual([
      'billing.zip: maxLength went from 10 to 5',
      'lines.0.sku: format uuid was added',
      'shipping.zip: maxLength went from 10 to 5',
    ]);
  });
});

describe('unions', () => {
  const card = (maxLength: number) => d().const('kind', 'card').string('number', { maxLength });
  const [bank, cash] = [d().const('kind', 'bank').string('iban'), d().const('kind', 'cash')];

  test('a change inside a member is told there, and a member that went by its tag', () => {
    expect(lines(oneOf([card(19), bank, cash]), oneOf([bank, card(16)])).sort()).toEqual([
      'kind: "cash" is no longer accepted',
      'number: maxLength went from 19 to 16',
    ]);
  });

  test('members without a tag are paired by what they have in common, however deep', () => {
    const lists = (minimum: number) =>
      anyOf([
        field.array(d().string('a').integer('n', { minimum })),
        field.array(d().string('b').integer('m', { minimum })),
      ]);
    expect(lines(lists(0), lists(1))).toEqual([
      '0.n: minimum went from 0 to 1',
      '0.m: minimum went from 0 to 1',
    ]);
  });

  test('a new member of a oneOf breaks the values that now fit two', () => {
    const members = [field.integer(), field.string()];
    const added = field.number({ minimum: 10 });
    expect(diffSchemas(oneOf(members), oneOf([...members, added]), { role: 'request' }).changes).toEqual([
      {
        verdict: 'breaking',
        path: [],
        message: 'a value now fits two members of a oneOf',
        example: 10,
        cause: '(root):oneOf',
      },
    ]);
    expect(lines(oneOf(members).nullable(), oneOf([...members, added]).nullable())).toEqual([
      'a value now fits two members of a oneOf',
    ]);
    expect(lines(anyOf(members), anyOf([...members, added]))).toEqual([]);
  });
});

describe('a oneOf', () => {
  test('with a member that is told apart only by the keys of another still shows its changes', () => {
    const pets = (cat: Schema<unknown>) =>
      defineObjectSchema({}, { pet: oneOf([cat, d().boolean('barks', { optional: true })]) });
    const cat = (maxLength: number) => d().string('name', { maxLength });
    expect(diffSchemas(pets(cat(2)), pets(cat(1)), { role: 'request' }).changes).toMatchObject([
      { path: ['pet', 'name'], example: { pet: { name: 'aa', barks: 'a' } } },
    ]);
    expect(lines(pets(cat(2)), pets(cat(2).integer('age', { optional: true })))).toEqual([]);
  });
});

describe('recursion', () => {
  const tree = (maxLength: number): Schema => {
    const Tree: Schema = defineObjectSchema(
      { name: field.string({ maxLength }) },
      { children: field.array(field.lazy(() => Tree)) },
    );
    return Tree;
  };

  test('a change is told once, and a wider schema is proved compatible', () => {
    expect([lines(tree(9), tree(8)), lines(tree(8), tree(9))]).toEqual([
      ['name: maxLength went from 9 to 8'],
      [],
    ]);
  });

  test('a change that shows only below the first level is found', () => {
    const after = defineObjectSchema(
      { name: field.string({ maxLength: 9 }) },
      { children: field.array(tree(8)) },
    );
    expect(lines(tree(9), after)).toEqual(['children.0.name: maxLength went from 9 to 8']);
  });
});

describe('keys that a sender does not declare', () => {
  const Old = d().string('name');
  const New = Old.integer('age', { optional: true });

  test('are not sent, so a new optional key breaks nothing, at any depth', () => {
    const nest = (part: Schema<unknown>) =>
      anyOf([
        d()
          .const('kind', 'a')
          .field('list', field.record(field.array(part))),
        field.null(),
      ]);
    expect([
      lines(Old, New),
      lines(New, Old, 'response'),
      lines(nest(Old), nest(New)),
      lines(Old, Old.strict()),
    ]).toEqual([[], [], [], []]);
  });

  test("may be sent with undeclaredKeys: 'any', or if the schema says that it has others", () => {
    const change = ['age: type went from any to integer'];
    expect(lines(Old, New, 'request', 'any')).toEqual(change);
    expect(lines(Old.passthrough(), New.passthrough())).toEqual(change);
    expect(lines({ type: 'object' }, { type: 'object', properties: { age: { type: 'integer' } } })).toEqual(
      change,
    );
  });

  test('the keys of every part that applies are declared', () => {
    const parts = (b: object) => ({
      allOf: [{ properties: { a: {} } }],
      if: { required: ['a'] },
      then: { properties: { b } },
    });
    expect(lines(parts({ type: 'number' }), parts({ type: 'integer' }))).toEqual([
      'b: type went from number to integer',
    ]);
    const members = [d().string('a'), d().string('b')];
    expect(lines(anyOf(members), oneOf(members))).toEqual(['a value now fits two members of a oneOf']);
  });

  test('a new key in a response breaks a client whose schema is strict', () => {
    expect(lines(Old.strict(), New.strict(), 'response')).toEqual([
      'age: may now be sent, and was not allowed',
    ]);
  });
});

describe('rules', () => {
  const atLeast = (least: number) =>
    d().field(
      'n',
      field.integer().refine((n) => n >= least),
    );

  test('the same rule on both sides is no change, and examples obey it', () => {
    expect(lines(atLeast(5), atLeast(5))).toEqual([]);
    const [change] = diffSchemas(atLeast(5), atLeast(5).string('note'), { role: 'request' }).changes;
    expect((change?.example as { n: number }).n).toBeGreaterThanOrEqual(5);
  });

  test('a new or stricter rule is breaking if it refuses a value that is tried, and otherwise unknown', () => {
    expect(lines(d().integer('n'), atLeast(5))).toEqual(['n: a rule was added or changed']);
    expect(lines(atLeast(0), atLeast(5))).toEqual(['n: a rule was added or changed']);
    const rare = field.string().refine((text) => text !== 'root');
    const waiting = field.string().refineAsync(() => Promise.resolve(true));
    for (const after of [rare, waiting]) {
      expect(diffSchemas(field.string(), after, { role: 'request' })).toEqual({
        verdict: 'unknown',
        changes: [
          {
            verdict: 'unknown',
            path: [],
            message: expect.stringContaining('code cannot be reasoned about'),
            cause: '(root):rule',
          },
        ],
      });
    }
  });

  test("a format's function is compared as a rule is", () => {
    const code = (test: (text: string) => boolean) => field.string({ format: defineFormat('code', test) });
    const filled = () => code((text) => text !== '');
    expect(lines(filled(), filled())).toEqual([]);
    expect(
      lines(
        filled(),
        code((text) => text.length > 1),
      ),
    ).toEqual(['a rule was added or changed']);
    expect(
      lines(
        filled(),
        code((text) => text !== '' && text !== 'root'),
      ),
    ).toEqual([expect.stringMatching(/^\? a rule was added or changed/)]);
  });

  test('the spaces in a string of a rule count', () => {
    const one = field.string().refine((text) => text !== 'a b');
    const two = field.string().refine((text) => text !== 'a  b');
    expect(diffSchemas(one, two, { role: 'request' }).verdict).toBe('unknown');
  });

  test('beside a document, which has none, rules are not news', () => {
    const document = exportSchema(atLeast(5));
    expect([lines(document, atLeast(5)), lines(document, atLeast(5), 'response')]).toEqual([[], []]);
  });
});

test('wrong arguments are refused by name', () => {
  const text = field.string();
  expect(() => diffSchemas(text, text, undefined as never)).toThrow(
    "diffSchemas(): role must be 'request' or 'response'.",
  );
  expect(() => diffSchemas('string' as never, text, { role: 'request' })).toThrow(
    'before must be a schema or a JSON Schema document',
  );
  expect(() => diffSchemas(text, { type: 'text' }, { role: 'request' })).toThrow(
    /after: Invalid JSON Schema at #\/type/,
  );
  expect(() => diffSchemas(text, text, { role: 'request', undeclared: 'any' } as never)).toThrow(SchemaError);
});

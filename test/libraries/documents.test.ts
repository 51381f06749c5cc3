import {
  combineSchema,
  defineSchema as d,
  field,
  fromJSONSchema,
  fromStandardSchema,
  parse,
  validate,
} from 'shapewright';
import { bundleSchemas, diffSchemas, exportSchema, sample } from 'shapewright/json-schema';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { libraries, type Library } from './libraries.js';

const TARGETS = ['draft-07', 'draft-2020-12', 'openapi-3.0', 'openapi-3.1'] as const;
const fits = (value: unknown, document: object) => validate(value, fromJSONSchema(document));
const tree = (id: unknown) => ({ id: 1, kids: [{ id: 2, kids: [{ id, kids: [] }] }] });

describe.each(Object.entries(libraries))('%s', (name, { User, Nick, Length, Search, Tree }) => {
  const Team = d()
    .field('owner', User.nullable())
    .field('nick', Nick)
    .field('length', Length)
    .field('tree', Tree);
  const good = { owner: { name: 'Ann' }, length: 'abc', tree: tree(3) };

  test.each(['draft-07', 'draft-2020-12'] as const)('its %s document agrees with the check', (target) => {
    const document = Team.toJSONSchema({ target });
    expect(document.required).toEqual(['owner', 'length', 'tree']);
    expect(JSON.stringify(document)).not.toMatch(
      target === 'draft-07' ? /\$defs|\$schema/ : /definitions|\$schema/,
    );
    const changes = [
      {},
      { owner: null },
      { nick: 'a' },
      { owner: { name: 'A' } },
      { nick: 1 },
      { length: true },
      { tree: tree('x') },
    ];
    const verdicts = [true, true, true, false, false, false, false];
    expect(changes.map((change) => fits({ ...good, ...change }, document))).toEqual(verdicts);
    expect(changes.map((change) => validate({ ...good, ...change }, Team))).toEqual(verdicts);
  });

  test('a result fits its output document', () => {
    expect(fits(parse(good, Team), Team.toJSONSchema({ io: 'output' }))).toBe(true);
    const Both = combineSchema.allOf([User.named('User'), d().integer('id')]);
    expect(fits(parse({ name: 'Ann', id: 1 }, Both), Both.toJSONSchema({ io: 'output' }))).toBe(true);
    if (name !== 'Zod 3') expect(Length.toJSONSchema({ io: 'output' })).toEqual({ type: 'number' });
  });

  test.each([...TARGETS, 'llm-strict'] as const)('it is exported to %s', (target) => {
    expect(exportSchema(d().field('search', Search), { target })).toMatchObject({
      properties: { search: { type: 'object', properties: { q: { type: 'string' } } } },
    });
  });

  test.each(TARGETS)('a recursive one is bundled for %s, and every reference leads somewhere', (target) => {
    const text = JSON.stringify(bundleSchemas({ Team, Forest: field.array(Tree) }, { target }));
    const names = [...text.matchAll(/"\$ref":"[^"]*?([^"/]+)"/g)].map(([, last]) => last);
    expect(names.length).toBeGreaterThan(1);
    for (const each of names) expect(text).toContain(`"${each}":{`);
  });

  test('it has samples', () => {
    const values = sample(Team, { count: 20 });
    expect(values.filter((value) => !validate(value, Team))).toEqual([]);
    expect(new Set(values.map((value) => JSON.stringify(value))).size).toBeGreaterThan(10);
  });

  test('it is compared', () => {
    const request = { role: 'request' } as const;
    expect(diffSchemas(Team, Team.string('note', { optional: true }), request).verdict).toBe('compatible');
    expect(diffSchemas(Team.toJSONSchema(), Team, request).verdict).toBe('compatible');
    expect(diffSchemas(d().string('name'), User, request)).toMatchObject({
      verdict: 'breaking',
      changes: expect.arrayContaining([expect.objectContaining({ path: ['name'] })]),
    });
  });
});

test('llm-strict follows its recursion and its defaults, and refuses its optional keys as it does ours', () => {
  const { Tree, User } = libraries['Zod 4'] as Library;
  const Size = fromStandardSchema(z.number().default(20));
  const target = { target: 'llm-strict' } as const;
  expect(exportSchema(d().field('tree', Tree).field('size', Size), target).required).toEqual([
    'tree',
    'size',
  ]);
  expect(() => exportSchema(User, target)).toThrow(/age: .* an optional key/);
});

test('definitions keep their names, and two of one name are kept apart', () => {
  const [a, b] = [
    z.object({ code: z.string().meta({ id: 'Code' }) }),
    z.object({ code: z.number().meta({ id: 'Code' }) }),
  ];
  const Three = d()
    .field('a', fromStandardSchema(a))
    .field('again', fromStandardSchema(a))
    .field('b', fromStandardSchema(b));
  expect(Three.toJSONSchema().definitions).toMatchObject({
    Code: { type: 'string' },
    Code2: { type: 'number' },
  });
  expect(Object.keys(Three.toJSONSchema().definitions ?? {})).toHaveLength(2);
});

test('a definition that several schemas use is written once, unless what it refers to differs', () => {
  const Cat = z
    .object({
      get kids() {
        return z.array(Cat);
      },
    })
    .meta({ id: 'Cat' });
  const Pets = d()
    .field('one', fromStandardSchema(Cat))
    .field('all', fromStandardSchema(z.array(Cat)));
  expect(Object.keys(Pets.toJSONSchema().definitions ?? {})).toEqual(['Cat']);

  const boxOf = (item: z.ZodType) =>
    fromStandardSchema(z.array(z.object({ item: item.meta({ id: 'Item' }) }).meta({ id: 'Box' })));
  const Boxes = d().field('a', boxOf(z.string())).field('b', boxOf(z.number()));
  expect(fits({ a: [{ item: 'a' }], b: [{ item: 1 }] }, Boxes.toJSONSchema())).toBe(true);
});

test('a key with a default is optional as input, and required as output', () => {
  const Page = d().field('size', fromStandardSchema(z.number().default(20)));
  expect(Page.toJSONSchema()).toEqual({
    type: 'object',
    properties: { size: { type: 'number', default: 20 } },
  });
  expect(Page.toJSONSchema({ io: 'output' }).required).toEqual(['size']);
});

test('a schema that cannot be asked about absence without waiting is documented as required', () => {
  const Name = fromStandardSchema(
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
    { async: true, jsonSchema: { type: 'string' } },
  );
  expect(d().field('a', Name).field('b', Name.optional()).toJSONSchema().required).toEqual(['a']);
});

test('members that only a rule tells apart are written as anyOf', () => {
  const leaving = (rest: number) => fromStandardSchema(z.int().refine((n) => n % 2 === rest));
  expect(fits(2, combineSchema.oneOf([leaving(0), leaving(1)]).toJSONSchema())).toBe(true);
});

describe('with no document of its own', () => {
  const Upper = z.string().transform((text) => text.toUpperCase());

  test('it is unrepresentable, with the reason', () => {
    expect(() => d().field('a', fromStandardSchema(z3.string())).toJSONSchema()).toThrow(
      /^Field a: .*no Standard JSON Schema.*jsonSchema option/,
    );
    expect(() => fromStandardSchema(Upper).toJSONSchema({ io: 'output' })).toThrow(
      /output .* says "Transforms cannot/,
    );
    expect(fromStandardSchema(z.date()).toJSONSchema({ unrepresentable: 'any' })).toEqual({});
  });

  test('jsonSchema stands in for the side that is missing', () => {
    const Code = fromStandardSchema(Upper, { jsonSchema: { type: 'string', pattern: '^[^a-z]*$' } });
    expect(Code.toJSONSchema()).toEqual({ type: 'string' });
    expect(Code.toJSONSchema({ io: 'output' })).toEqual({ type: 'string', pattern: '^[^a-z]*$' });
  });
});

test('a sample passes the rules that the document does not show', () => {
  const Even = fromStandardSchema(
    z
      .int()
      .min(0)
      .max(99)
      .refine((n) => n % 2 === 0),
  );
  expect(sample(Even, { count: 20 }).filter((n) => n % 2 !== 0)).toEqual([]);
});

test('a change is breaking with an example, and is never called compatible on the document alone', () => {
  const diff = (before: z.ZodString, after: z.ZodString) =>
    diffSchemas(fromStandardSchema(before), fromStandardSchema(after), { role: 'request' });
  const text = z.string();
  expect(diff(text, text).verdict).toBe('compatible');
  expect(diff(text, text.max(2))).toMatchObject({
    verdict: 'breaking',
    changes: expect.arrayContaining([expect.objectContaining({ example: 'aaa' })]),
  });
  expect(
    diff(
      text,
      text.refine((each) => each !== 'a rare text'),
    ).verdict,
  ).toBe('unknown');
});

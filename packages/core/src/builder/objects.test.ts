import {
  combineSchema,
  defineObjectSchema,
  defineSchema as d,
  field,
  findIssues,
  parse,
  parseAsync,
  repair,
  safeParseAsync,
  validate,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import { issuesIn, parseIssuesIn } from '../../test/brief.js';

const { allOf, anyOf, oneOf } = combineSchema;
const AT = '2030-05-06T07:08:09.000Z';
const Id = d().integer('id');

describe('shape', () => {
  const Address = d().string('city').string('zip', { default: '0' });
  const User = d()
    .string('name', { title: 'Name' })
    .integer('age', { optional: true })
    .object('address', Address);

  test('has the schema of each key, with its presence and annotations', () => {
    expect(Object.keys(User.shape)).toEqual(['name', 'age', 'address']);
    expect(User.shape.name.toJSONSchema()).toEqual({ type: 'string', title: 'Name' });
    expect([validate(undefined, User.shape.age), validate(undefined, User.shape.name)]).toEqual([
      true,
      false,
    ]);
    expect(parse(undefined, User.shape.address.shape.zip)).toBe('0');
    expect(parse({ city: 'a', zip: 'b' }, User.partial().required().shape.address.pick('zip'))).toEqual({
      zip: 'b',
    });
  });

  test('makes the same object again', () => {
    expect(defineObjectSchema(User.shape).toJSONSchema()).toEqual(User.toJSONSchema());
    expect(parse({ id: '1' }, defineObjectSchema(Id.coerce().shape))).toEqual({ id: 1 });
    expect(Object.keys(defineObjectSchema(d().null('__proto__').shape).shape)).toEqual(['__proto__']);
  });

  test('is there on an object that comes from field.object', () => {
    expect(Object.keys(field.object({ a: field.null() }).shape)).toEqual(['a']);
  });
});

describe('partial and required', () => {
  const Item = d().string('name').integer('count', { default: 1 }).string('note', { optional: true });

  test('change only the keys that they are given', () => {
    expect(parse({}, Item.partial('name'))).toEqual({ count: 1 });
    expect(parse({ name: 'a' }, Item.partial('count'))).toEqual({ name: 'a' });
    expect(issuesIn({}, Item.partial('count'))).toEqual(['required at name']);
    expect(issuesIn({ name: 'a' }, Item.required('note'))).toEqual(['required at note']);
    expect(Item.required('count').toJSONSchema().required).toEqual(['name', 'count']);
  });

  test('keep a rule whose keys they leave alone', () => {
    const Ruled = Item.refine(({ name }) => name !== 'x', { keys: ['name'] });
    expect(issuesIn({ name: 'x' }, Ruled.partial('count').omit('note'))).toEqual(['custom']);
    expect(() => Ruled.partial('name')).toThrow('derive first');
  });
});

describe('deepPartial', () => {
  const Point = d().integer('x').integer('y', { default: 0 });
  const Patch = d()
    .object('at', d().object('point', Point.strict(), { nullable: true }), { default: { point: null } })
    .array('path', Point)
    .deepPartial();

  test('goes through nested objects and drops their defaults', () => {
    for (const value of [{}, { at: {} }, { at: { point: {} } }, { at: { point: null } }])
      expect(parse(value, Patch)).toEqual(value);
    expect(issuesIn({ at: { point: { x: 'a', z: 1 } } }, Patch).sort()).toEqual([
      'additionalProperties at at.point.z',
      'type at at.point.x',
    ]);
  });

  test('does not go into arrays', () => {
    expect(issuesIn({ path: [{}] }, Patch)).toEqual(['required at path.0.x']);
  });

  test('follows a recursive schema, and exports beside it', () => {
    interface Link {
      label: string;
      next?: Link;
    }
    const Link: Schema<Link> = d()
      .string('label')
      .field(
        'next',
        field.lazy(() => Link),
        { optional: true },
      )
      .named('Link');
    const Loose = d().field('first', Link).deepPartial();
    expect(issuesIn({ first: { next: { next: { label: 1 } } } }, Loose)).toEqual([
      'type at first.next.next.label',
    ]);
    expect(Object.keys(d().field('a', Link).field('b', Loose).toJSONSchema().definitions ?? {})).toEqual([
      'Link',
      'Schema',
    ]);
  });
});

describe('a union of objects', () => {
  const Card = d().const('kind', 'card').string('last4');
  const Cash = d().const('kind', 'cash').integer('change', { default: 0 });
  const Payment = oneOf([Card, Cash]);

  test.each([
    ['union.extend(object)', Payment.extend(Id)],
    ['object.extend(union)', Id.extend(Payment)],
  ])('%s extends each member, and the tag still selects', (_, Paid) => {
    expect(parse({ kind: 'cash', id: 1, last4: 'a' }, Paid)).toEqual({ kind: 'cash', id: 1, change: 0 });
    expect(issuesIn({ kind: 'card', last4: 'a' }, Paid)).toEqual(['required at id']);
    expect(Paid.toJSONSchema().oneOf).toHaveLength(2);
  });

  test('pick and omit apply to each member', () => {
    expect(parse({ kind: 'cash', change: 1 }, Payment.pick('kind', 'last4'))).toEqual({ kind: 'cash' });
    expect(issuesIn({ kind: 'card' }, Payment.omit('change'))).toEqual(['required at last4']);
  });

  test('members that lose their tag may overlap', () => {
    expect(parse({ last4: 'a' }, Payment.omit('kind'))).toEqual({ last4: 'a' });
  });
});

describe('allOf', () => {
  const Stamped = d().date('at').integer('version', { default: 1 });

  test('keeps the keys of every member, and no others', () => {
    expect(parse({ id: 1, at: AT, more: 1 }, allOf([Id, Stamped]))).toEqual({
      id: 1,
      at: new Date(AT),
      version: 1,
    });
    expect(issuesIn({}, allOf([Id, Stamped]))).toEqual(['required at id', 'required at at']);
  });

  test('holds both on a shared key, at any depth', () => {
    expect(issuesIn({ id: 0.5 }, allOf([Id, d().number('id', { minimum: 1 })]))).toEqual([
      'type at id',
      'minimum at id',
    ]);
    expect(issuesIn({}, allOf([Id, Id]))).toEqual(['required at id']);
    const Rows = allOf([d().array('rows', Id), d().array('rows', Stamped)]);
    expect(parse({ rows: [{ id: 1, at: AT, more: 1 }] }, Rows)).toEqual({
      rows: [{ id: 1, at: new Date(AT), version: 1 }],
    });
  });

  describe("under unknownKeys: 'reject'", () => {
    const [A, B, C] = [d().integer('a'), d().integer('b'), d().integer('c')];
    const yes = () => true;
    const all = { a: 1, b: 2, c: 3 };
    const some = { b: 2, c: 3 };

    test.each<[string, AnySchema, object]>([
      ['another allOf', allOf([A, B]), all],
      ['another allOf with a parsed rule', allOf([A, B]).refine(yes, { on: 'parsed' }), all],
      ['a union', anyOf([A, B]), some],
      ['a union with an async rule', anyOf([A, B.refineAsync(async () => true)]), some],
      ['a fallback', B.fallback({ b: 9 }), some],
    ])('takes the keys of the others beside %s, and no more', async (_name, member, value) => {
      for (const coerce of [false, true]) {
        const options = { unknownKeys: 'reject', coerce } as const;
        const Rows = field.array(allOf([d().field('in', member), d().field('in', C)]));
        expect(await parseAsync(value, allOf([member, C]), options)).toEqual(value);
        expect(await parseAsync([{ in: value }], Rows, options)).toEqual([{ in: value }]);
        const { issues } = await safeParseAsync([{ in: value }, { in: { ...value, z: 1 } }], Rows, options);
        expect(issues).toMatchObject([{ code: 'additionalProperties', path: [1, 'in', 'z'] }]);
      }
    });
  });

  test('joins scalars, and an object with a union', () => {
    const Code = allOf([field.string({ trim: true, minLength: 2 }), field.string({ pattern: /^a/ })]);
    expect([parse(' ab', Code), parseIssuesIn('b', Code)]).toEqual(['ab', ['minLength', 'pattern']]);
    const Either = allOf([Id, anyOf([d().string('a'), d().string('b')])]);
    expect(parse({ id: 1, b: 'b', c: 1 }, Either)).toEqual({ id: 1, b: 'b' });
  });

  test("rejects as unknown only what no member declares, with unknownKeys: 'reject'", () => {
    const options = { unknownKeys: 'reject' } as const;
    expect(parseIssuesIn({ id: 1, at: AT }, allOf([Id, Stamped]), options)).toEqual([]);
    expect(parseIssuesIn({ id: 1, at: AT, more: 1 }, allOf([Id, Stamped]), options)).toEqual([
      'additionalProperties at more',
    ]);
  });

  test('coerces, repairs and runs the rules of each member', () => {
    const Both = allOf([Id.refine(({ id }) => id > 0), d().boolean('open')]);
    expect(parse({ id: '1', open: 'no' }, Both, { coerce: true })).toEqual({ id: 1, open: false });
    expect(repair({ id: [1], open: 'yes' }, Both).data).toEqual({ id: 1, open: true });
    expect(issuesIn({ id: 0, open: true }, Both)).toEqual(['custom']);
  });

  test("refuses a result where one member's default does not fit another", () => {
    const Both = allOf([d().integer('n', { default: 1 }), d().integer('n', { minimum: 2, optional: true })]);
    expect(parseIssuesIn({}, Both)).toEqual(['minimum at n']);
  });
});

describe('catchall', () => {
  const Dated = Id.catchall(field.date());

  test('checks, parses and keeps the undeclared keys', () => {
    expect(parse({ id: 1, seen: AT }, Dated, { unknownKeys: 'reject' })).toEqual({
      id: 1,
      seen: new Date(AT),
    });
    expect(issuesIn({ id: 1, seen: 1 }, Dated)).toEqual(['type at seen']);
    expect(parse({ id: '1', n: '2' }, Id.catchall(field.integer()).coerce())).toEqual({ id: 1, n: 2 });
    expect(Dated.toJSONSchema().additionalProperties).toEqual({ type: 'string', format: 'date-time' });
  });

  test('is a policy like the others: the last one holds, and derived schemas keep it', () => {
    expect(issuesIn({ id: 1, seen: AT }, Dated.strict())).toEqual(['additionalProperties at seen']);
    expect(issuesIn({ id: 1, seen: AT }, Id.strict().catchall(field.date()))).toEqual([]);
    expect(issuesIn({ a: 'a', seen: 1 }, d().string('a').extend(Dated.partial()))).toEqual(['type at seen']);
  });

  test('never sets a prototype', () => {
    const parsed = parse(JSON.parse('{"__proto__":{"id":1}}'), d().catchall(Id));
    expect([parsed.id, Object.keys(parsed)]).toEqual([undefined, []]);
  });
});

describe('an exhaustive record', () => {
  const options = { propertyNames: field.enum(['en', 'de']), exhaustive: true } as const;

  test('requires every key, and no other', () => {
    expect(issuesIn({ en: 'a', fr: 'b' }, field.record(field.string(), options))).toEqual([
      'required at de',
      'propertyNames at fr',
    ]);
    expect(field.record(field.string(), options).toJSONSchema().required).toEqual(['en', 'de']);
  });

  test('fills in a default for each', () => {
    expect(parse({ en: 1 }, field.record(field.integer({ default: 0 }), options))).toEqual({ en: 1, de: 0 });
  });
});

describe('when', () => {
  const Base = d()
    .enum('by', ['post', 'mail'])
    .string('address', { optional: true })
    .string('email', { optional: true });
  const Order = Base.when(
    d().const('by', 'post'),
    Base.pick('address').required(),
    d().string('email', { format: 'email' }),
  );

  test('reports at the keys', () => {
    expect(findIssues({ by: 'post' }, Order)).toEqual([
      { code: 'required', path: ['address'], message: 'is required', params: {} },
    ]);
    expect(issuesIn({ by: 'mail', email: 'a' }, Order)).toEqual(['format at email']);
    expect(parse({ by: 'post', address: 'a', email: 'a', more: 1 }, Order)).toEqual({
      by: 'post',
      address: 'a',
      email: 'a',
    });
  });

  test('is exported as if, then and else, once for each call', () => {
    expect(Order.toJSONSchema()).toMatchObject({
      if: { required: ['by'] },
      then: { required: ['address'] },
      else: { required: ['email'] },
    });
    const Twice = Order.when(d().const('address', 'x'), d().field('email', field.never().optional()));
    expect(issuesIn({ by: 'post', address: 'x', email: 'a' }, Twice)).toEqual(['not at email']);
    expect(Twice.toJSONSchema().allOf).toHaveLength(2);
  });

  test('sees coerced text, and is not closed by a policy', () => {
    const Gift = d().boolean('gift').string('note', { optional: true }).strict();
    const Noted = Gift.when(d().const('gift', true), Gift.pick('note').required());
    expect(parseIssuesIn({ gift: 'on' }, Noted, { coerce: true })).toEqual(['required at note']);
    expect(parseIssuesIn({ gift: true, note: 'a' }, Noted, { unknownKeys: 'reject' })).toEqual([]);
    expect(parseIssuesIn({ by: 'post' }, Order, { unknownKeys: 'reject' })).toEqual(['required at address']);
  });

  test('comes along to a derived schema, which may not drop its keys', () => {
    expect(issuesIn({ by: 'post', id: 1 }, Id.extend(Order))).toEqual(['required at address']);
    expect(() => Order.omit('address')).toThrow('a condition names the key "address"');
  });

  test('holds for a key that was left to its default', () => {
    const Plan = d().enum('plan', ['free', 'paid'], { default: 'paid' }).string('card', { optional: true });
    const Signup = Plan.when(d().const('plan', 'paid'), Plan.pick('card').required());
    expect([{}, { plan: 'paid' }, { plan: 'free' }].map((value) => issuesIn(value, Signup))).toEqual([
      ['required at card'],
      ['required at card'],
      [],
    ]);
    expect(issuesIn({}, Signup.extend(d().enum('plan', ['free', 'paid'], { default: 'free' })))).toEqual([]);
    expect(issuesIn({}, Signup.extend(Plan.partial()))).toEqual([]);
    const Free = Plan.when(d().const('plan', 'free'), d(), Plan.pick('card').required());
    expect(issuesIn({}, Free)).toEqual(['required at card']);
  });
});

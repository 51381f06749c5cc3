import { combineSchema, defineObjectSchema, defineSchema, field, type Schema } from '@shapewright/core';
import { diffSchemas, type DiffOptions } from '../index.js';

type Version = Parameters<typeof diffSchemas>[0];
type Definitions = Record<string, object>;
const { anyOf, oneOf } = combineSchema;
const d = defineSchema;

const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const rooted = (definitions: Definitions) => ({ ...ref('Root'), definitions });
const text = (maxLength: number) => ({ type: 'string', maxLength });

/** Each change and notice as its level, its cause and its message. */
function told(before: Version, after: Version, role: DiffOptions['role'] = 'request'): string[] {
  const { changes, notices } = diffSchemas(before, after, { role });
  return [
    ...changes.map(({ verdict, cause, message }) => `${verdict} ${cause} ${message}`),
    ...notices.map(({ cause, message }) => `notice ${cause} ${message}`),
  ];
}

function causes(before: Version, after: Version, role: DiffOptions['role'] = 'request'): string[] {
  return diffSchemas(before, after, { role }).changes.map(({ cause }) => cause);
}

describe('a cause', () => {
  test('names the component that was edited, wherever it is used', () => {
    const order = (maxLength: number) => {
      const Address = d().string('zip', { maxLength }).named('Address');
      return defineObjectSchema({ billing: Address }, { stops: field.array(Address.nullable()) });
    };
    expect(diffSchemas(order(9), order(5), { role: 'request' }).changes).toMatchObject([
      { path: ['billing', 'zip'], cause: 'Address.zip:maxLength' },
      { path: ['stops', 0, 'zip'], cause: 'Address.zip:maxLength' },
    ]);
  });

  test('names the parent that a key is inherited from', () => {
    const pets = (maxLength: number) =>
      rooted({
        Root: object({ cat: ref('Cat'), dog: ref('Dog') }),
        Cat: { allOf: [ref('Pet'), object({ lives: {} })] },
        Dog: { allOf: [ref('Pet'), object({ tricks: {} })] },
        Pet: object({ name: text(maxLength) }),
      });
    expect(causes(pets(9), pets(5))).toEqual(['Pet.name:maxLength', 'Pet.name:maxLength']);
  });

  test('tells apart components that are equal', () => {
    const twins = (maxLength: number) => {
      const pet = object({ name: text(maxLength) });
      return rooted({ Root: object({ cat: ref('Cat'), dog: ref('Dog') }), Cat: pet, Dog: { ...pet } });
    };
    expect(causes(twins(9), twins(5))).toEqual(['Cat.name:maxLength', 'Dog.name:maxLength']);
  });

  test('is where a component is used, if that is what was edited', () => {
    const owned = (owner: object, ...required: string[]) =>
      rooted({ Root: object({ owner }), User: object({ id: {} }, ...required) });
    const [plain, nullable] = [ref('User'), { anyOf: [ref('User'), { type: 'null' }] }];
    expect(causes(owned(plain, 'id'), owned(nullable), 'response')).toEqual([
      'Root.owner:nullable',
      'User.id:required',
    ]);
    expect(causes(owned(nullable), owned(plain))).toEqual(['Root.owner:nullable']);
  });

  test('is in a member whose tag changed, not in each union that has the member', () => {
    const pets = (tag: string) => {
      const [Cat, Dog] = [d().const('kind', tag).named('Cat'), d().const('kind', 'dog').named('Dog')];
      return defineObjectSchema({ one: oneOf([Cat, Dog]), other: oneOf([Dog, Cat, field.null()]) });
    };
    expect(causes(pets('cat'), pets('feline'))).toEqual(['Cat.kind:enum', 'Cat.kind:enum']);
  });

  test('has both names of a component that was renamed too', () => {
    const named = (name: string, type: string) => ({
      ...ref(name),
      definitions: { [name]: object({ id: { type } }) },
    });
    for (const role of ['request', 'response'] as const)
      expect(causes(named('User', 'string'), named('Person', 'integer'), role)).toEqual([
        'User>Person.id:type',
      ]);
  });

  test.each<[Version, Version, string]>([
    [field.array(field.enum(['a', 'b'])), field.array(field.enum(['a'])), '[]:enum'],
    [field.record(field.number()), field.record(field.integer()), '*:type'],
    [field.string(), field.string({ format: 'url' }), '(root):format'],
    [field.integer(), field.integer({ format: 'int32' }), '(root):format'],
    [d(), d().string('a b #c\n'), '["a b \\u0023c\\n"]:required'],
    [d().string('a', { optional: true }).strict(), d().strict(), 'a:removed'],
    [
      oneOf(['a', 'b', 'c'].map((kind) => d().const('kind', kind))),
      oneOf(['a', 'c'].map((kind) => d().const('kind', kind))),
      '(b):member',
    ],
  ])('%#: is a path and a keyword', (before, after, cause) => {
    expect([...new Set(causes(before, after))]).toEqual([cause]);
  });
});

describe('types that refer to each other', () => {
  const NAMES = [...'ABCDEFGH'];

  test('in a document, one edit is one change', () => {
    const web = (type: string[]) => ({
      ...ref('A'),
      definitions: Object.fromEntries(
        NAMES.map((name) => {
          const links = Object.fromEntries(NAMES.map((other) => [other.toLowerCase(), ref(other)]));
          return [name, object({ ...links, [`of${name}`]: { type: name === 'E' ? type : 'string' } })];
        }),
      ),
    });
    expect(diffSchemas(web(['string']), web(['string', 'null']), { role: 'response' })).toEqual({
      verdict: 'breaking',
      changes: [
        {
          verdict: 'breaking',
          path: ['e', 'ofE'],
          message: 'null may now be sent',
          example: { e: { ofE: null } },
          cause: 'E.ofE:nullable',
        },
      ],
    });
  });

  test('and so it is in a component that they all use', () => {
    const web = (...required: string[]) => {
      const links = Object.fromEntries(NAMES.map((name) => [name, ref(name)]));
      const types = NAMES.map((name) => [name, object({ ...links, [`of${name}`]: ref('Owner') })]);
      return rooted({
        ...Object.fromEntries(types),
        Root: object(links),
        Owner: object({ id: {} }, ...required),
      });
    };
    expect(causes(web(), web('id'))).toEqual(['Owner.id:required']);
  });

  test('and so it is without names', () => {
    const web = (own: object): Schema => {
      const types: Schema[] = NAMES.map((name) => {
        const links = NAMES.map((other, index) => [
          other.toLowerCase(),
          field.lazy(() => types[index] as Schema),
        ]);
        return defineObjectSchema(name === 'E' ? { ...own } : {}, {
          ...Object.fromEntries(links),
          [`of${name}`]: field.string(),
        });
      });
      return types[0] as Schema;
    };
    expect(causes(web({ id: field.string() }), web({ id: field.string().nullable() }), 'response')).toEqual([
      'e.id:nullable',
    ]);
    expect(causes(web({}), web({ id: field.string() }))).toEqual(['e.id:required']);
  });

  test('one that is given up for any value is told once', () => {
    const Tree = rooted({ Root: object({ id: text(9), note: text(9), parent: ref('Root') }, 'id') });
    expect(told(Tree, true, 'response')).toEqual(['breaking (root):type type went from object to any']);
  });

  test('one that is replaced in two places is two edits', () => {
    const holding = (part: object) =>
      rooted({ Root: object({ a: part, b: part }), Tree: object({ id: {}, parent: ref('Tree') }, 'id') });
    expect(causes(holding(ref('Tree')), holding(object({})), 'response')).toEqual([
      'Root.a.id:removed',
      'Root.b.id:removed',
    ]);
  });

  test('an edit that a union hides on the shortest route is found on a longer one', () => {
    const tree = (maxLength: number, minimum: number) =>
      rooted({
        Root: object({
          near: { anyOf: [ref('Node'), object({}, 'name'), object({}, 'next')] },
          far: object({ a: object({ b: ref('Node') }) }),
        }),
        Node: object({ name: text(maxLength), size: { minimum }, next: ref('Node') }),
      });
    const { changes } = diffSchemas(tree(9, 0), tree(5, 1), { role: 'request' });
    expect(changes).toMatchObject([
      { verdict: 'breaking', cause: 'Node.size:minimum', path: ['near', 'size'] },
      { verdict: 'breaking', cause: 'Node.name:maxLength', path: ['far', 'a', 'b', 'name'] },
    ]);
  });
});

describe('a union that gains or loses a form', () => {
  const pet = (key: string): Schema => d().string('name').boolean(key).strict();
  const [cat, dog, bird] = [pet('meows'), pet('barks'), pet('sings')];
  const [Cat, Dog, Bird] = [cat.named('Cat'), dog.named('Dog'), bird.named('Bird')];

  test.each<[Version, Version, string]>([
    [oneOf([cat, dog]), oneOf([cat, dog, bird]), '(root):member a new form may be sent'],
    [cat, oneOf([cat, dog]), '(root):member a new form may be sent'],
    [oneOf([Cat, Dog]), oneOf([Bird, Cat, Dog]), '(Bird):member a new form may be sent: Bird'],
    [oneOf([Cat, Dog]), oneOf([Cat, Bird]), '(Bird):member a new form may be sent: Bird'],
    [Cat, anyOf([Cat, Dog]), '(Dog):member a new form may be sent: Dog'],
  ])('%#: is not told by the keys that the form lacks', (fewer, more, line) => {
    expect(told(fewer, more, 'response')).toEqual([`breaking ${line}`]);
    expect(told(more, fewer)).toEqual([
      `breaking ${line.replace('a new form may be sent', 'a form is no longer accepted')}`,
    ]);
  });
});

describe('a notice', () => {
  const optional = { optional: true } as const;
  const HIDDEN = ', but another member of the union takes such a value';

  test('has no say in the verdict', () => {
    expect(
      diffSchemas(
        d().array('lines', d().string('a').string('note', optional)),
        d().array('lines', d().string('a')),
        { role: 'response' },
      ),
    ).toEqual({
      verdict: 'compatible',
      changes: [],
      notices: [{ path: ['lines', '*', 'note'], message: 'was removed', cause: 'lines[].note:removed' }],
    });
    expect(diffSchemas(d(), d(), { role: 'request' }).notices).toEqual([]);
  });

  test.each<[Version, Version, string]>([
    [d().string('q', optional), d().string('query', optional), 'q:removed was removed, and "query" is new'],
    [
      d().integer('n', { default: 20 }),
      d().integer('n', { default: 50 }),
      'n:default default went from 20 to 50',
    ],
    [
      object({ n: { default: [1] } }),
      object({ n: { type: ['array', 'string', 'number', 'object', 'boolean', 'null'] } }),
      'n:default default [1] was removed',
    ],
    [
      object({ at: { type: 'integer', format: 'seconds' } }),
      object({ at: { type: 'integer', format: 'millis' } }),
      'at:format format went from seconds to millis',
    ],
    [
      object({ s: { anyOf: [{ type: 'string', format: 'byte' }, { type: 'null' }] } }),
      object({ s: { type: ['string', 'null'], format: 'hex' } }),
      's:format format went from byte to hex',
    ],
  ])('%#: is given in both roles', (before, after, line) => {
    expect([told(before, after), told(before, after, 'response')]).toEqual([
      [`notice ${line}`],
      [`notice ${line}`],
    ]);
  });

  test('tells of a change in a member that an open sibling hides', () => {
    const noted = (note: Schema<unknown>) =>
      anyOf([d().string('name').field('note', note), d().string('name')]);
    for (const role of ['request', 'response'] as const)
      expect(told(noted(field.string()), noted(field.integer()), role)).toEqual([
        `notice note:type type went from string to integer${HIDDEN}`,
      ]);
    expect(told(noted(field.string()), noted(field.string().nullable()), 'response')).toEqual([
      `notice note:nullable null may now be sent${HIDDEN}`,
    ]);
    expect(
      told(noted(anyOf([field.string(), field.boolean(), field.null()])), noted(field.string().nullable())),
    ).toEqual([`notice note:member type went from string or boolean or null to string or null${HIDDEN}`]);
    expect(told(noted(field.string()), d().string('name'))).toEqual([
      `notice (root):member a form is no longer accepted${HIDDEN}`,
    ]);
  });

  test('does not repeat a change', () => {
    expect(told(d().string('a').string('b'), d().string('a'), 'response')).toEqual([
      'breaking b:removed was removed',
    ]);
    expect(told(field.string({ format: 'email' }), field.string({ format: 'uuid' }))).toEqual([
      'breaking (root):format format went from email to uuid',
    ]);
    expect(told(field.string({ format: 'email' }), field.boolean())).toEqual([
      'breaking (root):type type went from string to boolean',
    ]);
  });

  test.each<[string, Version, Version]>([
    ['a new key', d().string('a'), d().string('a').string('b', optional)],
    ['a default for a key that was required', d().integer('n'), d().integer('n', { default: 1 })],
    ['a description', object({ a: { description: 'One' } }), object({ a: { description: 'Another' } })],
    [
      'keys that moved to a parent',
      object({ a: { default: 1 }, b: {} }),
      { allOf: [object({ a: { default: 1 } }), object({ b: {} })] },
    ],
    [
      'keys that moved to members',
      object({ a: {}, b: {} }),
      { anyOf: [object({ a: {} }), object({ b: {} })] },
    ],
    [
      'a default that moved into a member',
      object({ a: { anyOf: [text(1), { type: 'null' }], default: 'a' } }),
      object({ a: { anyOf: [{ ...text(1), default: 'a' }, { type: 'null' }] } }),
    ],
    ['a key that requests never had', object({ id: { readOnly: true }, a: {} }), object({ a: {} })],
    [
      'a wider member',
      anyOf([d().string('a').integer('b'), d().string('a')]),
      anyOf([d().string('a').number('b'), d().string('a')]),
    ],
  ])('is not given for %s', (_, before, after) => {
    expect(told(before, after)).toEqual([]);
  });
});

describe('accept', () => {
  const before = d().string('a').string('b').string('c', { optional: true });
  const after = d().string('a', { maxLength: 1 }).string('b', { maxLength: 1 });
  const accepting = (...accept: string[]) => diffSchemas(before, after, { role: 'request', accept });

  test('leaves out the causes that are meant, and the verdict is that of the rest', () => {
    expect(accepting('a:maxLength')).toMatchObject({
      verdict: 'breaking',
      changes: [{ cause: 'b:maxLength' }],
      notices: [{ cause: 'c:removed' }],
    });
    expect(accepting('a:maxLength', 'b:maxLength', 'c:removed')).toEqual({
      verdict: 'compatible',
      changes: [],
    });
  });

  test('warns of a cause that matches nothing', () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    accepting('a:maxLength', 'a:minLength');
    expect(warn.mock.calls).toEqual([
      ['diffSchemas(): the accepted cause "a:minLength" matches nothing.', 'ShapewrightWarning'],
    ]);
    warn.mockRestore();
  });

  test('is refused unless it lists strings', () => {
    expect(() => diffSchemas(before, after, { role: 'request', accept: 'a' as never })).toThrow(
      'accept must be an array of strings',
    );
  });

  test('does not pass a report that was cut short', () => {
    const wide = (maxLength: number) =>
      object(Object.fromEntries(Array.from({ length: 210 }, (_, index) => [`k${index}`, text(maxLength)])));
    const accept = causes(wide(2), wide(1)).filter((cause) => cause.endsWith(':maxLength'));
    expect(diffSchemas(wide(2), wide(1), { role: 'request', accept }).changes).toMatchObject([
      { verdict: 'unknown', cause: '(root):unlisted' },
    ]);
  });
});

import { describeTypes, groupByType, typesOf } from './index.js';

class User {
  name = 'Ada';
  friends: User[] = [];
}

describe('describeTypes', () => {
  it('gives a tree with class names and no values', () => {
    expect(describeTypes({ user: new User(), seen: new Set([NaN]), bytes: new Uint8Array(9) })).toStrictEqual(
      {
        type: 'object',
        children: {
          user: {
            type: 'object',
            className: 'User',
            children: { name: { type: 'string' }, friends: { type: 'array' } },
          },
          seen: { type: 'set', children: { 0: { type: 'nan' } } },
          bytes: { type: 'uint8array' },
        },
      },
    );
    expect(describeTypes(null)).toStrictEqual({ type: 'null' });
  });

  it('flattens to paths that never collide', () => {
    const value = { a: { b: 1 }, 'a.b': new TypeError(), '': new Map([['key', true]]) };
    expect(describeTypes(value, { flatten: true })).toEqual({
      '': 'object',
      a: 'object',
      'a.b': 'number',
      '"a.b"': 'TypeError',
      '""': 'map',
      '"".0': 'array',
      '"".0.0': 'string',
      '"".0.1': 'boolean',
    });
  });

  it('describes an object once, and refers to it after that', () => {
    const [user, friend] = [new User(), new User()];
    user.friends = [user, friend, friend];
    expect(describeTypes(user).children?.friends?.children?.[0]).toEqual({
      type: 'object',
      className: 'User',
      sameAs: '',
    });
    expect(describeTypes(user, { flatten: true })).toMatchObject({
      'friends.0': 'User (same as root)',
      'friends.1': 'User',
      'friends.2': 'User (same as friends.1)',
    });
  });

  it('stops at maxDepth, which may be lifted', () => {
    let deep: unknown = 1;
    for (let level = 0; level < 40_000; level++) deep = [deep];
    expect(Object.keys(describeTypes(deep, { flatten: true }))).toHaveLength(257);
    expect(describeTypes(deep, { flatten: true, maxDepth: 1 })).toEqual({
      '': 'array',
      0: 'array (truncated)',
    });
    let levels = 0;
    for (let node = describeTypes(deep, { maxDepth: Infinity }); node.children?.[0]; node = node.children[0])
      levels++;
    expect(levels).toBe(40_000);
    expect(() => describeTypes(1, { maxDepth: -1 })).toThrow('maxDepth: expected uint|infinite, got number');
  });

  it('runs no getter, and survives what cannot be read', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const get = jest.fn();
    const value = Object.defineProperty({ proxy, holes: new Array(2 ** 32 - 1) }, 'lazy', {
      get,
      enumerable: true,
    });
    expect(describeTypes(value).children).toEqual({
      proxy: { type: 'object', truncated: true },
      holes: { type: 'array' },
      lazy: { type: 'getter' },
    });
    expect(get).not.toHaveBeenCalled();
  });

  it('treats __proto__ as an ordinary key', () => {
    expect(JSON.stringify(describeTypes(JSON.parse('{"__proto__":1}')))).toBe(
      '{"type":"object","children":{"__proto__":{"type":"number"}}}',
    );
  });
});

describe('groupByType', () => {
  it('groups any iterable, in order', () => {
    expect(groupByType(new Set([1, 'a', null, 2, [3]]))).toEqual({
      number: [1, 2],
      string: ['a'],
      null: [null],
      array: [[3]],
    });
  });

  it('refuses what is not iterable', () => {
    expect(() => groupByType({} as never)).toThrow('values: expected iterable, got object');
  });
});

it('typesOf lists names in the order of the reference', () => {
  expect(typesOf(null)).toEqual(['null', 'nullish', 'defined', 'primitive', 'falsy']);
});

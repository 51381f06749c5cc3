import { assert, createChecks, is, warn } from './index.js';
import type { Checks } from './index.js';

describe('the forms', () => {
  it('all have the same names, and cannot be changed', () => {
    const names = Object.keys(is.not);
    expect(names).toHaveLength(105);
    for (const form of [is, assert, warn]) {
      expect(Object.keys(form)).toEqual([...names, 'not']);
      expect(Object.keys(form.not)).toEqual(names);
      expect([Object.isFrozen(form), Object.isFrozen(form.not)]).toEqual([true, true]);
    }
  });

  it('serve as callbacks', () => {
    expect([1, 'a', null].filter(is.not.nullish).filter(is.uint)).toEqual([1]);
  });
});

describe('assert', () => {
  it('returns nothing when the check holds', () => {
    expect([assert.uint(1), assert.not.uint(-1), assert.oneOf(1, 'string|uint')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it.each<[() => void, string]>([
    [() => assert.uint('hunter2', 'count'), 'count: expected uint, got string'],
    [() => assert.number(NaN), 'expected number, got nan'],
    [() => assert.date(new Date(NaN)), 'expected date, got invalid date'],
    [() => assert.not.nullish(null, 'user'), 'user: expected not nullish, got null'],
    [
      () => assert.string(Symbol('hunter2'), (message) => `Bad key (${message})`),
      'Bad key (expected string, got symbol)',
    ],
    [() => assert.oneOf(true, 'string|number', 'id'), 'id: expected string|number, got boolean'],
    [() => assert.instanceOf({}, Map), 'expected instanceOf Map, got object'],
    [() => assert.arrayOf(['hunter2'], 'uint'), 'expected arrayOf uint, got array'],
    [() => assert.recordOf([], is.uint, 'scores'), 'scores: expected recordOf, got array'],
    [() => assert.hasOwn({}, 'a\nb'), 'expected hasOwn "a\\nb", got object'],
    [() => assert.sameType('hunter2', 1), 'expected sameType number, got string'],
    [() => assert.not.equal('hunter2', 'hunter2'), 'expected not equal, got string'],
    [() => assert.not.inArray('hunter2', ['hunter2']), 'expected not inArray, got string'],
    [() => assert.not.prefix('hunter2', 'hunter2'), 'expected not prefix, got string'],
  ])('names types and never the value, case %#', (run, message) => {
    expect(run).toThrow(new TypeError(message));
    expect(run).toThrow(TypeError);
  });
});

it('warn gives the verdict and logs each failure', () => {
  const log = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const verdicts = [warn.uint(1), warn.uint('1', 'count'), warn.not.uint('1'), warn.not.uint(1)];
  const calls = [...log.mock.calls];
  log.mockRestore();
  expect(verdicts).toEqual([true, false, true, false]);
  expect(calls).toEqual([['count: expected uint, got string'], ['expected not uint, got number']]);
});

describe('createChecks', () => {
  const mine = {
    port: (value: unknown): value is number => is.uint(value) && value < 65536,
    between: (value: unknown, low: number, high: number) => is.number(value) && value >= low && value <= high,
    named: (value: unknown) => (value as { name: string }).name.length > 0,
  };
  const checks: Checks<typeof mine> = createChecks(mine, { prefix: '[server]' });

  it('adds predicates to every form, and leaves the standard set alone', () => {
    expect([checks.is.port(80), checks.is.not.port(80), checks.is.between(2, 1, 3)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(() => checks.assert.port('80', 'PORT')).toThrow('[server] PORT: expected port, got string');
    expect(() => checks.assert.not.between(2, 1, 3, 'level')).toThrow(
      '[server] level: expected not between, got number',
    );
    expect(() => checks.assert.string(1, () => 'no text')).toThrow('[server] no text');
    expect('port' in is).toBe(false);
  });

  it('knows one-argument predicates as type names', () => {
    expect([checks.is.oneOf(80, 'string|port'), checks.is.arrayOf([80, -1], 'port')]).toEqual([true, false]);
    expect([80, -1, { name: 'a' }].map(checks.typeOf)).toEqual(['port', 'number', 'named']);
    expect(() => checks.is.oneOf(1, 'between' as string)).toThrow('Unknown type name "between"');
  });

  it('takes a throw for a no', () => {
    expect(checks.is.named(null)).toBe(false);
  });

  it('asks a prefix function at each failure, and sends warnings to onWarn', () => {
    const messages: string[] = [];
    const own = createChecks(
      {},
      { prefix: () => `#${messages.length}`, onWarn: (message) => messages.push(message) },
    );
    own.warn.string(1);
    own.warn.string('a');
    own.warn.not.null(null);
    expect(messages).toEqual(['#0 expected string, got number', '#1 expected not null, got null']);
  });

  it('lets a predicate replace a built-in', () => {
    const own = createChecks({ number: (value) => typeof value === 'number' });
    expect([own.is.number(NaN), own.is.oneOf(NaN, 'number'), is.number(NaN)]).toEqual([true, true, false]);
  });

  it.each([
    [null, {}, 'predicates: expected object, got null'],
    [{ a: 1 }, {}, 'predicate "a": expected syncFunction, got number'],
    [{ a: async () => false }, {}, 'predicate "a": expected syncFunction, got function'],
    [{ not: is.string }, {}, 'A predicate cannot be named "not"'],
    [{ 'a|b': is.string }, {}, 'A predicate cannot be named "a|b"'],
    [{}, { prefix: 1 }, 'prefix: expected string|function|undefined, got number'],
    [{}, { onWarn: 'log' }, 'onWarn: expected function|undefined, got string'],
  ])('refuses %p with %p', (predicates, options, message) => {
    expect(() => createChecks(predicates as never, options as never)).toThrow(new TypeError(message));
  });
});

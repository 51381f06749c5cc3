import { expectTypeOf } from 'expect-type';
import { createChecks, describeTypes, groupByType, is } from './index.js';
import type { Assert, Checks, TypeName, TypeTree } from './index.js';

declare function some<T>(): T;

const mine = {
  port: (value: unknown): value is number => is.uint(value) && value < 65536,
  short: (value: unknown) => String(value).length < 4,
  between: (value: unknown, low: number, high: number): value is number =>
    is.number(value) && value >= low && value <= high,
};
const checks: Checks<typeof mine> = createChecks(mine, { prefix: () => 'app' });

// A custom guard narrows where it passes, and only there.
{
  const value = some<string | number>();
  if (checks.is.port(value)) value.toFixed();
  else expectTypeOf(value).toEqualTypeOf<string | number>();
  if (checks.is.between(value, 1, 2)) value.toFixed();
  if (checks.is.not.port(value)) expectTypeOf(value).toEqualTypeOf<string | number>();
  if (!checks.is.short(value)) expectTypeOf(value).toEqualTypeOf<string | number>();
  if (checks.is.string(value)) expectTypeOf(value).toEqualTypeOf<string>();
  // @ts-expect-error an argument is missing
  checks.is.between(value, 1);
}

// Custom names are type names.
{
  const value = some<unknown>();
  if (checks.is.oneOf(value, 'port|string')) expectTypeOf(value).toEqualTypeOf<string | number>();
  if (!checks.is.oneOf(value, 'short|string')) expectTypeOf(value).toBeUnknown();
  // @ts-expect-error it needs arguments
  checks.is.oneOf(value, 'between');
  // @ts-expect-error the standard set is unchanged
  is.oneOf(value, 'port');
  expectTypeOf(checks.typeOf(value)).toEqualTypeOf<'port' | 'short' | TypeName>();
}

// Assertions work through an annotated name.
{
  const assert: Assert<typeof mine> = createChecks(mine).assert;
  const [a, b, c] = some<[unknown, unknown, unknown]>();
  checks.assert.port(a, 'PORT');
  expectTypeOf(a).toEqualTypeOf<number>();
  assert.between(b, 1, 2, 'level');
  expectTypeOf(b).toEqualTypeOf<number>();
  assert.short(c);
  assert.not.port(c);
  assert.string(c);
  expectTypeOf(c).toEqualTypeOf<string>();
}

// A custom predicate replaces a built-in of the same name; an inline one needs no annotation.
{
  const own = createChecks({ element: (value): value is { tag: string } => is.hasOwn(value, 'tag') });
  const value = some<unknown>();
  if (own.is.element(value)) expectTypeOf(value).toEqualTypeOf<{ tag: string }>();
}

// @ts-expect-error a predicate must accept any value
createChecks({ long: (value: string) => value.length > 9 });
// @ts-expect-error the label could not be told from the argument
createChecks({ over: (value: unknown, low = 0) => Number(value) > low });
// @ts-expect-error the label could not be told from the arguments
createChecks({ among: (value: unknown, ...list: unknown[]) => list.includes(value) });

expectTypeOf(groupByType([1]).weakset).toEqualTypeOf<WeakSet<object>[] | undefined>();
expectTypeOf(describeTypes(1)).toEqualTypeOf<TypeTree>();
expectTypeOf(describeTypes(1, { flatten: true })).toEqualTypeOf<Record<string, string>>();

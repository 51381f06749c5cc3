import fc, { type Arbitrary } from 'fast-check';

type Keywords = Record<string, Arbitrary<unknown>>;

export const keys = fc.constantFrom('a', 'b', 'ab');
export const types = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');

/** Few enough that the values often meet what the documents say. */
export const smallValues: Arbitrary<unknown> = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, 1, 1.5, '', 'a', 'ab', true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
  ),
})).value;

/** Schema objects with up to four of the keywords, which are given their subschemas, and values to try on each. */
export function documentCases(
  keywords: (part: Arbitrary<unknown>) => Keywords,
  leaves: readonly unknown[],
  { seed, numRuns }: { seed: number; numRuns: number },
): [document: Record<string, unknown>, values: unknown[]][] {
  const leaf = fc.constantFrom(...leaves);
  const schemas = (depth: number): Arbitrary<object> => {
    const part = depth === 0 ? leaf : fc.oneof(leaf, schemas(depth - 1), schemas(depth - 1));
    const each = Object.entries(keywords(part)).map(([keyword, values]) =>
      fc.tuple(fc.constant(keyword), values),
    );
    return fc
      .array(fc.oneof(...each), { minLength: 1, maxLength: 4 })
      .map((entries) => Object.fromEntries(entries));
  };
  const cases = fc.sample(fc.tuple(schemas(2), fc.array(smallValues, { minLength: 20, maxLength: 20 })), {
    seed: Number(process.env.SHAPEWRIGHT_SEED ?? seed),
    numRuns: Number(process.env.SHAPEWRIGHT_RUNS ?? numRuns),
  });
  return JSON.parse(JSON.stringify(cases)) as never;
}

import type { JSONSchema } from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';

type Part = Record<string, unknown>;
type Edit = (part: Part, choose: <T>(list: readonly T[]) => T) => unknown;

const MAPS = ['properties', 'patternProperties', '$defs'];
const PLAIN =
  'items prefixItems additionalProperties contains propertyNames anyOf oneOf allOf not if then else'.split(
    ' ',
  );
const LIMIT = /^(min|max|exclusiveM)/;

/** Every schema object in a 2020-12 document, those in its definitions too. */
export function partsOf(schema: unknown): Part[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const part = schema as Part;
  const inner = [
    ...MAPS.flatMap((key) => Object.values(part[key] ?? {})),
    ...PLAIN.flatMap((key) => part[key]),
  ];
  return [part, ...inner.flatMap(partsOf)];
}

const is = (part: Part, ...types: string[]): boolean =>
  [part.type].flat().some((type) => types.includes(type as string));
const membersOf = (part: Part) => (part.anyOf ?? part.oneOf) as unknown[] | undefined;
const keysOf = (part: Part) => Object.keys(part.properties ?? {});
const OTHERS = [
  { type: 'string' },
  { type: 'integer', minimum: 1 },
  { type: 'null' },
  { type: 'object' },
  {},
];

/** Each edit, after the test for the parts that it can be made to. */
const EDITS: [(part: Part) => unknown, Edit][] = [
  [
    (part) => part.type,
    (part, choose) => (part.type = choose(['string', 'number', 'integer', 'array', 'object'])),
  ],
  [(part) => part.type, (part) => (part.type = [...new Set([part.type, 'null'].flat())])],
  [
    (part) => Object.keys(part).some((key) => LIMIT.test(key)),
    (part, choose) => {
      const key = choose(Object.keys(part).filter((each) => LIMIT.test(each)));
      part[key] = Math.max(0, (part[key] as number) + choose([-1, 1, 3]));
    },
  ],
  [
    (part) => Object.keys(part).some((key) => !/^\$(schema|defs)$/.test(key)),
    (part, choose) =>
      Reflect.deleteProperty(part, choose(Object.keys(part).filter((key) => !/^\$(schema|defs)$/.test(key)))),
  ],
  [
    (part) => is(part, 'string'),
    (part, choose) =>
      Object.assign(
        part,
        choose<Part>([
          { maxLength: 2 },
          { maxLength: 40 },
          { minLength: 2 },
          { pattern: '^[a-z]*$' },
          { format: 'email' },
        ]),
      ),
  ],
  [
    (part) => is(part, 'number', 'integer'),
    (part, choose) =>
      Object.assign(
        part,
        choose<Part>([{ minimum: 1 }, { exclusiveMaximum: 4 }, { multipleOf: 0.25 }, { multipleOf: 3 }]),
      ),
  ],
  [
    (part) => is(part, 'array'),
    (part, choose) =>
      Object.assign(
        part,
        choose<Part>([
          { minItems: 2 },
          { maxItems: 1 },
          { uniqueItems: true },
          { contains: { type: 'string' } },
        ]),
      ),
  ],
  [
    (part) => is(part, 'object'),
    (part, choose) =>
      Object.assign(
        part,
        choose<Part>([
          { additionalProperties: false },
          { minProperties: 2 },
          { maxProperties: 1 },
          { dependentRequired: { a: ['b'] } },
        ]),
      ),
  ],
  [
    (part) => is(part, 'object'),
    (part, choose) => (part.properties = { ...(part.properties as Part), added: choose(OTHERS) }),
  ],
  [
    (part) => is(part, 'object'),
    (part, choose) =>
      (part.required = [
        ...new Set([...((part.required ?? []) as string[]), choose([...keysOf(part), 'added'])]),
      ]),
  ],
  [
    (part) => keysOf(part).length,
    (part, choose) => Reflect.deleteProperty(part.properties as Part, choose(keysOf(part))),
  ],
  [(part) => part.required, (part) => (part.required as unknown[]).pop()],
  [(part) => part.enum, (part) => (part.enum as unknown[]).push('added')],
  [(part) => (part.enum as unknown[] | undefined)?.[1], (part) => (part.enum as unknown[]).shift()],
  [(part) => 'const' in part, (part) => (part.const = 'changed')],
  [membersOf, (part, choose) => membersOf(part)?.push(choose(OTHERS))],
  [(part) => membersOf(part)?.[1], (part) => membersOf(part)?.shift()],
  [(part) => part.anyOf && !part.oneOf, (part) => (part.oneOf = part.anyOf) && delete part.anyOf],
];

/** A function that gives a copy of a document with one edit, somewhere in it. */
export const edits: Arbitrary<(document: JSONSchema) => JSONSchema> = fc
  .array(fc.noBias(fc.nat(9999)), { minLength: 4, maxLength: 4 })
  .map((numbers) => (document) => {
    const copy = JSON.parse(JSON.stringify(document)) as JSONSchema;
    let turn = 0;
    const choose = <T>(list: readonly T[]): T => list[(numbers[turn++] ?? 0) % list.length] as T;
    const part = choose(partsOf(copy));
    const [, edit] = choose(EDITS.filter(([applies]) => applies(part))) ?? [];
    edit?.(part, choose);
    return copy;
  });

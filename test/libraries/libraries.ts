import { toStandardJsonSchema } from '@valibot/to-json-schema';
import type * as ArkType from 'arktype';
import { fromStandardSchema, type AnySchema, type Schema } from 'shapewright';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { loadOnce } from '../outside-sandbox.js';

// It is an ES module alone, which Jest would not load.
export const { type } = loadOnce<typeof ArkType>('arktype');

/** The same few schemas, as each library spells them. */
export interface Library {
  /** `{ name: string of 2 or more, age?: integer of 0 or more }` */
  readonly User: Schema<{ name: string; age?: number | undefined }>;
  readonly Nick: Schema<string, string, 'optional'>;
  /** A string that parses to its length. */
  readonly Length: Schema<string, number>;
  /** `{ q: string, tag: string[] }` */
  readonly Search: Schema<{ q: string; tag: string[] }>;
  /** `{ id: integer, kids: Tree[] }` */
  readonly Tree: AnySchema;
}

interface Tree {
  id: number;
  kids: Tree[];
}

const ZodTree: z.ZodType<Tree, Tree> = z.object({ id: z.int(), kids: z.array(z.lazy(() => ZodTree)) });
const Zod3Tree: z3.ZodType<Tree> = z3.object({
  id: z3.number().int(),
  kids: z3.array(z3.lazy(() => Zod3Tree)),
});
const ValibotTree: v.GenericSchema<Tree> = v.object({
  id: v.pipe(v.number(), v.integer()),
  kids: v.array(v.lazy(() => ValibotTree)),
});

const text = { type: 'string' };
const objectOf = (properties: object, ...required: string[]) => ({
  jsonSchema: { type: 'object', properties, required },
});

export const libraries: Record<string, Library> = {
  'Zod 4': {
    User: fromStandardSchema(z.object({ name: z.string().min(2), age: z.int().min(0).optional() })),
    Nick: fromStandardSchema(z.string().optional()),
    Length: fromStandardSchema(
      z
        .string()
        .transform(({ length }) => length)
        .pipe(z.number()),
    ),
    Search: fromStandardSchema(z.object({ q: z.string(), tag: z.array(z.string()) })),
    Tree: fromStandardSchema(ZodTree),
  },
  'Zod 3': {
    User: fromStandardSchema(
      z3.object({ name: z3.string().min(2), age: z3.number().int().min(0).optional() }),
      objectOf({ name: { ...text, minLength: 2 }, age: { type: 'integer', minimum: 0 } }, 'name'),
    ),
    Nick: fromStandardSchema(z3.string().optional(), { jsonSchema: text }),
    Length: fromStandardSchema(
      z3.string().transform(({ length }) => length),
      { jsonSchema: { type: ['string', 'number'] } },
    ),
    Search: fromStandardSchema(
      z3.object({ q: z3.string(), tag: z3.array(z3.string()) }),
      objectOf({ q: text, tag: { type: 'array', items: text } }, 'q', 'tag'),
    ),
    Tree: fromStandardSchema(
      Zod3Tree,
      objectOf({ id: { type: 'integer' }, kids: { type: 'array', items: { $ref: '#' } } }, 'id', 'kids'),
    ),
  },
  Valibot: {
    User: fromStandardSchema(
      toStandardJsonSchema(
        v.object({
          name: v.pipe(v.string(), v.minLength(2)),
          age: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
        }),
      ),
    ),
    Nick: fromStandardSchema(toStandardJsonSchema(v.optional(v.string()))),
    Length: fromStandardSchema(
      toStandardJsonSchema(
        v.pipe(
          v.string(),
          v.transform(({ length }) => length),
          v.number(),
        ),
      ),
    ),
    Search: fromStandardSchema(toStandardJsonSchema(v.object({ q: v.string(), tag: v.array(v.string()) }))),
    Tree: fromStandardSchema(toStandardJsonSchema(ValibotTree)),
  },
  ArkType: {
    User: fromStandardSchema(type({ name: 'string >= 2', 'age?': 'number.integer >= 0', '+': 'delete' })),
    // It has no JSON Schema for `undefined`.
    Nick: fromStandardSchema(type('string | undefined'), { jsonSchema: text }),
    Length: fromStandardSchema(type('string').pipe(({ length }) => length, type('number'))),
    Search: fromStandardSchema(type({ q: 'string', tag: 'string[]' })),
    Tree: fromStandardSchema(type.module({ tree: { id: 'number.integer', kids: 'tree[]' } }).tree),
  },
};

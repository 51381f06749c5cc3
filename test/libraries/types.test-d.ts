import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import {
  combineSchema,
  createShape,
  defineObjectSchema,
  defineSchema as d,
  field,
  fromStandardSchema,
  type Parsed,
  type Pure,
  type StandardSchema,
} from 'shapewright';
import { createApi } from 'shapewright/express';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const Zod = fromStandardSchema(z.object({ n: z.string().transform(Number), on: z.boolean().default(true) }));
expectTypeOf<Pure<typeof Zod>>().toEqualTypeOf<{ n: string; on?: boolean | undefined }>();
expectTypeOf<Parsed<typeof Zod>>().toEqualTypeOf<{ n: number; on: boolean }>();

const Zod3 = fromStandardSchema(z3.object({ n: z3.string().transform(Number) }));
expectTypeOf<Pure<typeof Zod3>>().toEqualTypeOf<{ n: string }>();
expectTypeOf<Parsed<typeof Zod3>>().toEqualTypeOf<{ n: number }>();

const Valibot = fromStandardSchema(v.object({ n: v.pipe(v.string(), v.transform(Number)) }));
expectTypeOf<Pure<typeof Valibot>>().toEqualTypeOf<{ n: string }>();
expectTypeOf<Parsed<typeof Valibot>>().toEqualTypeOf<{ n: number }>();

const Ark = fromStandardSchema(type({ n: 'string.numeric.parse' }));
expectTypeOf<Pure<typeof Ark>>().toEqualTypeOf<{ n: string }>();
expectTypeOf<Parsed<typeof Ark>>().toEqualTypeOf<{ n: number }>();

// It is optional where its input takes undefined.
const Optional = fromStandardSchema(z.string().nullish());
const Filled = fromStandardSchema(v.optional(v.number(), 1));
expectTypeOf<Pure<typeof Optional>>().toEqualTypeOf<string | null | undefined>();
expectTypeOf<Parsed<typeof Optional>>().toEqualTypeOf<string | null | undefined>();
expectTypeOf<Pure<typeof Filled>>().toEqualTypeOf<number | undefined>();
expectTypeOf<Parsed<typeof Filled>>().toEqualTypeOf<number>();

const Keys = d().field('a', Optional).field('b', Filled).field('c', Ark);
const Same = d().string('a', { optional: true, nullable: true }).number('b', { default: 1 });
expectTypeOf<Omit<Pure<typeof Keys>, 'c'>>().toEqualTypeOf<Pure<typeof Same>>();
expectTypeOf<Omit<Parsed<typeof Keys>, 'c'>>().toEqualTypeOf<Parsed<typeof Same>>();

// An `unknown` input does not tell whether there is a default, so `optional` may leave the value absent.
const Coerced = fromStandardSchema(z.coerce.number());
const Limit = fromStandardSchema(z.coerce.number().default(20));
const Query = d()
  .field('required', Coerced)
  .field('limit', Limit)
  .field('option', Coerced, { optional: true })
  .field('method', Coerced.optional())
  .field('filled', Coerced, { default: 1 });
expectTypeOf<Parsed<typeof Query>>().toEqualTypeOf<{
  required: number;
  limit: number;
  option?: number;
  method?: number;
  filled: number;
}>();
expectTypeOf<Pick<Pure<typeof Query>, 'limit'>>().toEqualTypeOf<{ limit?: unknown }>();
expectTypeOf<Parsed<typeof Coerced>>().toEqualTypeOf<number>();
expectTypeOf<Parsed<typeof Limit>>().toEqualTypeOf<number>();
expectTypeOf<Parsed<ReturnType<typeof Coerced.optional>>>().toEqualTypeOf<number | undefined>();

const Maps = defineObjectSchema({ a: Coerced }, { b: Coerced });
expectTypeOf<Parsed<typeof Maps>>().toEqualTypeOf<{ a: number; b?: number }>();
const Named = createShape({ n: Coerced, filled: Filled })({ a: 'n', b: 'n?', c: 'filled?' });
expectTypeOf<Parsed<typeof Named>>().toEqualTypeOf<{ a: number; b?: number; c: number }>();

// `deepPartial` does not go into it.
const Partial = Keys.deepPartial();
expectTypeOf<NonNullable<Pure<typeof Partial>['c']>>().toEqualTypeOf<{ n: string }>();

const Either = combineSchema.anyOf([Zod3, field.null()]);
expectTypeOf<Parsed<typeof Either>>().toEqualTypeOf<{ n: number } | null>();

// One that states no types has unknown ones.
const Untyped = fromStandardSchema({
  '~standard': { version: 1, vendor: 'own', validate: (value: unknown) => ({ value }) },
});
expectTypeOf<Parsed<typeof Untyped>>().toBeUnknown();

// A generic helper keeps the types.
const listOf = <S extends StandardSchema>(item: S) => field.array(fromStandardSchema(item));
const Numbers = listOf(z.number());
expectTypeOf<Parsed<typeof Numbers>>().toEqualTypeOf<number[]>();

// The document may be one that another tool has written.
fromStandardSchema(z3.string(), { jsonSchema: z.toJSONSchema(z.string()) });

// @ts-expect-error -- not a Standard Schema
fromStandardSchema({ type: 'string' });

const api = createApi({ title: 'Test', version: '1' });
api.post('/:n', { params: Ark, query: Valibot, body: Zod, responses: { 200: Zod3 } }, (req, res) => {
  expectTypeOf(req.params.n).toBeNumber();
  expectTypeOf(req.query).toEqualTypeOf<{ n: number }>();
  expectTypeOf(req.body).toEqualTypeOf<{ n: number; on: boolean }>();
  // @ts-expect-error -- a response is given as its input
  res.json({ n: 1 });
  res.json({ n: '1' });
});

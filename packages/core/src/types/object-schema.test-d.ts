import { defineSchema, field, type Parsed, type Pure } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';

const Place = defineSchema()
  .string('city')
  .date('since', { default: () => new Date() });
type Place = { city: string; since?: Date | string };
type ReadyPlace = { city: string; since: Date };

const All = defineSchema({ title: 'All' })
  .string('string', { minLength: 1 })
  .number('number', { optional: true })
  .integer('integer', { nullable: true })
  .boolean('boolean', { optional: true, nullable: true })
  .null('null')
  .date('date')
  .const('const', 'fixed')
  .enum('typed', 'integer', [1, 2], { default: 1 })
  .enum('untyped', ['a', 'b'], { nullable: true, default: null })
  .array('names', 'string', { minLength: 1 }, { default: [] })
  .array('days', 'date', { nullable: true })
  .array('objects', 'object', Place, { optional: true })
  .array('schemas', Place, { minItems: 1 })
  .object('object', Place, { nullable: true })
  .field('field', field.string({ default: 'a' }), { optional: true });

expectTypeOf<Pure<typeof All>>().toEqualTypeOf<{
  string: string;
  number?: number;
  integer: number | null;
  boolean?: boolean | null;
  null: null;
  date: Date | string;
  const: 'fixed';
  typed?: 1 | 2;
  untyped?: 'a' | 'b' | null;
  names?: string[];
  days: (Date | string | null)[];
  objects?: Place[];
  schemas: Place[];
  object: Place | null;
  field?: string;
}>();

expectTypeOf<Parsed<typeof All>>().toEqualTypeOf<{
  string: string;
  number?: number;
  integer: number | null;
  boolean?: boolean | null;
  null: null;
  date: Date;
  const: 'fixed';
  typed: 1 | 2;
  untyped: 'a' | 'b' | null;
  names: string[];
  days: (Date | null)[];
  objects?: ReadyPlace[];
  schemas: ReadyPlace[];
  object: ReadyPlace | null;
  field: string;
}>();

declare const maybe: boolean;
const Unsure = defineSchema()
  .string('a', { optional: maybe, nullable: maybe })
  .string('b', { optional: false });
expectTypeOf<Pure<typeof Unsure>>().toEqualTypeOf<{ a?: string | null; b: string }>();

// Deriving

const Base = defineSchema().string('id').integer('count', { default: 0 }).string('note', { optional: true });
const Extended = Base.extend(defineSchema().number('id').boolean('done'));
expectTypeOf<Pure<typeof Extended>>().toEqualTypeOf<{
  id: number;
  count?: number;
  note?: string;
  done: boolean;
}>();
const Picked = Base.pick('id', 'count');
expectTypeOf<Parsed<typeof Picked>>().toEqualTypeOf<{ id: string; count: number }>();
const Omitted = Base.omit('id', 'count');
expectTypeOf<Pure<typeof Omitted>>().toEqualTypeOf<{ note?: string }>();
const Patch = Base.partial();
expectTypeOf<Parsed<typeof Patch>>().toEqualTypeOf<{ id?: string; count?: number; note?: string }>();
const Whole = Base.required();
expectTypeOf<Pure<typeof Whole>>().toEqualTypeOf<{ id: string; count: number; note: string }>();
const Strict = Base.pick('id').strict();
expectTypeOf<Pure<typeof Strict>>().toEqualTypeOf<{ id: string }>();
const Open = Base.pick('id').passthrough().extend(Omitted);
expectTypeOf<Parsed<typeof Open>>().toEqualTypeOf<{ [key: string]: unknown; id: string; note?: string }>();
expectTypeOf(Base.equalFields('id', 'note').distinctFields('id', 'count')).toEqualTypeOf(Base);

// Wrong uses

// @ts-expect-error a repeated key
Base.string('id');
// @ts-expect-error a misspelt option, beside one that is right
Base.string('a', { minLength: 1, maxLenght: 2 });
// @ts-expect-error an option of another type
Base.integer('a', { minLength: 1 });
// @ts-expect-error an unknown format
Base.string('a', { format: 'e-mail' });
// @ts-expect-error a default of another type
Base.string('a', { default: 1 });
// @ts-expect-error null as the default of a field that is not nullable
Base.string('a', { default: null });
// @ts-expect-error a default outside the enum
Base.enum('a', ['x', 'y'], { default: 'z' });
// @ts-expect-error a value of another type
Base.enum('a', 'string', ['x', 1]);
// @ts-expect-error an option of the array, given to its items
Base.array('a', 'string', { minItems: 1 });
// @ts-expect-error objects need their schema
Base.array('a', 'object');
// @ts-expect-error not a JSON value
Base.const('a', new Date());
// @ts-expect-error no such key
Base.pick('name');
// @ts-expect-error no such key
Base.omit('name');
// @ts-expect-error no such key
Base.equalFields('id', 'name');
// @ts-expect-error not an object schema
Base.extend(field.string());
// @ts-expect-error keys cannot be added once the object may be null
Base.nullable().string('a');

import type { AnySchema, Flat, Parsed, Pure } from './infer.js';

type Side = 'input' | 'output';
type ValueOf<S extends AnySchema, IO extends Side> = IO extends 'input' ? Pure<S> : Parsed<S>;
type Absent<IO extends Side> = IO extends 'input' ? 'optional' | 'defaulted' : 'optional';

/** A tuple whose last positions are optional as far as their schemas are. */
type Positions<T extends readonly AnySchema[], IO extends Side> = T extends readonly [
  ...infer Head extends readonly AnySchema[],
  infer Last extends AnySchema,
]
  ? Last['~types']['presence'] extends Absent<IO>
    ? [...Positions<Head, IO>, Last['~types'][IO]?]
    : { -readonly [K in keyof T]: ValueOf<T[K], IO> }
  : { -readonly [K in keyof T]: ValueOf<T[K], IO> };

export type TupleOf<T extends readonly AnySchema[], Rest extends AnySchema, IO extends Side> = [
  Rest,
] extends [never]
  ? Positions<T, IO>
  : [...Positions<T, IO>, ...ValueOf<Rest, IO>[]];

export interface KeySchema extends AnySchema {
  readonly '~types': AnySchema['~types'] & { readonly input: string };
}

/** A record need not have every key of an enum. */
export type RecordOf<Keys extends KeySchema, Value> = string extends Keys['~types']['input']
  ? Record<string, Value>
  : Flat<Partial<Record<Keys['~types']['input'], Value>>>;

/** A union may be absent when any member may. */
export type PresenceOfAny<S extends AnySchema> = 'defaulted' extends S['~types']['presence']
  ? 'defaulted'
  : 'optional' extends S['~types']['presence']
    ? 'optional'
    : 'required';

import type { HasText, NoDetails, TextOf, Whole } from './details.js';
import type { AnySchema, Flat, Parsed, Pure } from './infer.js';
import type { NullIf } from './modifiers.js';
import type { NamedItems } from './options.js';

/** `text` is what `parse` takes, which is the input unless a part is coerced. */
type Side = 'input' | 'output' | 'text';

type Present<IO extends Side> = IO extends 'output' ? 'required' | 'defaulted' : 'required';

type PresentValue<S extends AnySchema, IO extends Side> = IO extends 'input' | 'output'
  ? S['~types'][IO]
  : TextOf<S['~types']['input'], S['~types']['details']>;

type ValueOf<S extends AnySchema, IO extends Side> = IO extends 'input'
  ? Pure<S>
  : IO extends 'output'
    ? Parsed<S>
    : TextOf<Pure<S>, S['~types']['details']>;

/** A tuple whose last positions are optional as far as their schemas are. */
type Positions<T extends readonly AnySchema[], IO extends Side> = T extends readonly [
  ...infer Head extends readonly AnySchema[],
  infer Last extends AnySchema,
]
  ? Last['~types']['presence'] extends Present<IO>
    ? { -readonly [K in keyof T]: ValueOf<T[K], IO> }
    : [...Positions<Head, IO>, PresentValue<Last, IO>?]
  : { -readonly [K in keyof T]: ValueOf<T[K], IO> };

export type TupleOf<T extends readonly AnySchema[], Rest extends AnySchema, IO extends Side> = [
  Rest,
] extends [never]
  ? Positions<T, IO>
  : [...Positions<T, IO>, ...ValueOf<Rest, IO>[]];

export interface KeySchema extends AnySchema {
  readonly '~types': AnySchema['~types'] & { readonly input: string };
}

export type TupleDetails<T extends readonly AnySchema[], Rest extends AnySchema> =
  HasText<(T[number] | Rest)['~types']['details']> extends true
    ? { text?: TupleOf<T, Rest, 'text'> }
    : NoDetails;

export type NamedListDetails<T extends keyof NamedItems, Nullable, Coerce> = true extends Coerce
  ? { text?: (NamedItems[T]['input'] | NullIf<Nullable> | string)[] }
  : NoDetails;

type IsExhaustive<Given> = [Given] extends [never]
  ? false
  : [Given] extends [{ readonly exhaustive: true }]
    ? true
    : false;

/** A record need not have every key of an enum, unless it is exhaustive. */
export type RecordOf<
  Keys extends KeySchema,
  S extends AnySchema,
  Given,
  IO extends Side,
> = string extends Keys['~types']['input']
  ? Record<string, ValueOf<S, IO>>
  : IsExhaustive<Given> extends true
    ? S['~types']['presence'] extends Present<IO>
      ? Flat<Record<Keys['~types']['input'], PresentValue<S, IO>>>
      : Flat<Partial<Record<Keys['~types']['input'], ValueOf<S, IO>>>>
    : Flat<Partial<Record<Keys['~types']['input'], ValueOf<S, IO>>>>;

export type RecordDetails<Keys extends KeySchema, S extends AnySchema, Given> = Whole &
  (HasText<S['~types']['details']> extends true ? { text?: RecordOf<Keys, S, Given, 'text'> } : unknown);

/** What fits every one of the schemas. Of a list whose length is not known, only one is sure. */
export type AllOf<T extends readonly AnySchema[], IO extends Side> = number extends T['length']
  ? PresentValue<T[number], IO>
  : { [K in keyof T]: (value: PresentValue<T[K], IO>) => void }[number] extends (value: infer All) => void
    ? All
    : never;

export type AllOfDetails<T extends readonly AnySchema[]> = Whole &
  (HasText<T[number]['~types']['details']> extends true ? { text?: AllOf<T, 'text'> } : unknown);

/** An intersection may be absent only when every member may. */
export type PresenceOfAll<S extends AnySchema> = 'required' extends S['~types']['presence']
  ? 'required'
  : PresenceOfAny<S>;

type SureDefault<S extends AnySchema> = S extends { '~types': { presence: 'defaulted' } } ? true : never;

/** A union may be absent when any member may, and has a default when any has. */
export type PresenceOfAny<S extends AnySchema> =
  true extends SureDefault<S>
    ? 'defaulted'
    : 'optional' extends S['~types']['presence']
      ? 'optional'
      : S['~types']['presence'];

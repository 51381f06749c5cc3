import type {
  HasText,
  NoDeepPartial,
  NoDetails,
  TextOf,
  Under,
  WriteOnlyAt,
  WriteOnlyDetails,
  WriteOnlyPaths,
} from './details.js';
import type { AnySchema, Flat, Parsed, PresentIn, Pure } from './infer.js';
import type { NullIf } from './modifiers.js';
import type { NamedItems } from './options.js';

/** `text` is what `parse` takes, which is the input unless a part is coerced. */
export type ValueForm = 'input' | 'output' | 'text';

export type PresentValue<S extends AnySchema, IO extends ValueForm> = IO extends 'input' | 'output'
  ? S['~types'][IO]
  : TextOf<S['~types']['input'], S['~types']['details']>;

type ValueOf<S extends AnySchema, IO extends ValueForm> = IO extends 'input'
  ? Pure<S>
  : IO extends 'output'
    ? Parsed<S>
    : TextOf<Pure<S>, S['~types']['details']>;

/** A tuple whose last positions are optional as far as their schemas are. */
type Positions<T extends readonly AnySchema[], IO extends ValueForm> = T extends readonly [
  ...infer Head extends readonly AnySchema[],
  infer Last extends AnySchema,
]
  ? Last['~types']['presence'] extends PresentIn<IO>
    ? { -readonly [K in keyof T]: ValueOf<T[K], IO> }
    : [...Positions<Head, IO>, PresentValue<Last, IO>?]
  : { -readonly [K in keyof T]: ValueOf<T[K], IO> };

export type TupleOf<T extends readonly AnySchema[], Rest extends AnySchema, IO extends ValueForm> = [
  Rest,
] extends [never]
  ? Positions<T, IO>
  : [...Positions<T, IO>, ...ValueOf<Rest, IO>[]];

export interface KeySchema extends AnySchema {
  readonly '~types': AnySchema['~types'] & { readonly input: string };
}

export type TupleDetails<T extends readonly AnySchema[], Rest extends AnySchema> = (HasText<
  (T[number] | Rest)['~types']['details']
> extends true
  ? { text?: TupleOf<T, Rest, 'text'> }
  : NoDetails) &
  WriteOnlyDetails<(T[number] | Rest)['~types']['details']>;

/** A list whose items are given by the name of their type. As a conditional type, it is worked out once for all such lists. */
export type NamedList<
  Type extends keyof NamedItems,
  IO extends 'input' | 'output',
  Nullable,
> = true extends Nullable ? (NamedItems[Type][IO] | null)[] : NamedItems[Type][IO][];

export type NamedListDetails<Type extends keyof NamedItems, Nullable, Coerce> = true extends Coerce
  ? { text?: (NamedItems[Type]['input'] | NullIf<Nullable> | string)[] }
  : NoDetails;

/** Whether the record has every key of the type of its `Keys`. */
type IsExhaustive<Keys extends KeySchema, Given> = [Given] extends [never]
  ? false
  : [Given] extends [{ readonly exhaustive: true }]
    ? 'someValues' extends keyof Keys['~types']['details']
      ? false
      : true
    : false;

/** A record need not have every key of an enum, unless it is exhaustive. */
export type RecordOf<
  Keys extends KeySchema,
  S extends AnySchema,
  Given,
  IO extends ValueForm,
> = string extends Keys['~types']['input']
  ? Record<string, ValueOf<S, IO>>
  : IsExhaustive<Keys, Given> extends true
    ? S['~types']['presence'] extends PresentIn<IO>
      ? Flat<Record<Keys['~types']['input'], PresentValue<S, IO>>>
      : Flat<Partial<Record<Keys['~types']['input'], ValueOf<S, IO>>>>
    : Flat<Partial<Record<Keys['~types']['input'], ValueOf<S, IO>>>>;

/** A record whose values are `writeOnly` is `writeOnly` as a whole. */
type UnderAnyKey<Path> = Path extends [] ? Path : Under<string, Path>;

export type RecordDetails<Keys extends KeySchema, S extends AnySchema, Given> = NoDeepPartial &
  (HasText<S['~types']['details']> extends true ? { text?: RecordOf<Keys, S, Given, 'text'> } : unknown) &
  WriteOnlyAt<UnderAnyKey<WriteOnlyPaths<S['~types']['details']>>>;

import type { GuardedTypes } from '../is/guarded-types.js';
import type { Split, Trim } from '../is/name-list.js';
import type { ListDetails, NoDeepPartial, NoDetails } from '../types/details.js';
import type { Field, ObjectTypes } from '../types/fields.js';
import type { AnySchema, Flat, PresentIn } from '../types/infer.js';
import type { ObjectSchema } from '../types/object-schema.js';
import type { Schema } from '../types/schema.js';

type Class<T = unknown> = abstract new (...args: never[]) => T;
type Callable = Class | ((value: never) => unknown);

/** What `shape` takes. */
export type Definition =
  | string
  | RegExp
  | AnySchema
  | Class
  // `BigInt` and `Symbol`, without the call signatures that would leave a predicate's parameter untyped.
  | Pick<BigIntConstructor, 'asIntN'>
  | Pick<SymbolConstructor, 'keyFor'>
  | ((value: unknown) => boolean)
  | readonly Definition[]
  | { readonly [key: string]: Definition };

type Side = 'input' | 'output';

/** The names that mean what they mean in JSON Schema, whatever `is` means by them. */
interface OwnNames<IO extends Side> {
  integer: number;
  any: unknown;
  object: Record<string, unknown>;
  date: IO extends 'input' ? Date | string : Date;
}

/** `'a | b[]?'` as `'a' | 'b[]'`. */
type Members<Text> = Split<Trim<Text> extends `${infer Rest}?` ? Rest : Text>;

type BaseName<Member> = Member extends `${infer Item}[]` ? BaseName<Item> : Member;

type TypeOfMember<Member, Names, IO extends Side> = Member extends `${infer Item}[]`
  ? (TypeOfMember<Item, Names, IO> | Absent<Item, Names, IO>)[]
  : Member extends keyof Names
    ? TypeOf<Names[Member], Names, IO>
    : Member extends keyof OwnNames<IO>
      ? OwnNames<IO>[Member]
      : Exclude<GuardedTypes[Member & keyof GuardedTypes], undefined>;

type TypeOfFunction<D, IO extends Side> = D extends StringConstructor
  ? string
  : D extends NumberConstructor
    ? number
    : D extends BooleanConstructor
      ? boolean
      : D extends BigIntConstructor
        ? bigint
        : D extends SymbolConstructor
          ? symbol
          : D extends DateConstructor
            ? OwnNames<IO>['date']
            : D extends ObjectConstructor
              ? Record<string, unknown>
              : D extends ArrayConstructor
                ? unknown[]
                : D extends Class<infer Instance>
                  ? Instance
                  : D extends (value: unknown) => value is infer Guarded
                    ? Guarded
                    : unknown;

type Absent<D, Names, IO extends Side> = PresenceOf<D, Names> extends PresentIn<IO> ? never : undefined;

/** The values are mapped, not listed, so that named types which hold each other are worked out only as they are read. */
type TypeOfMap<D, Names, IO extends Side> = Flat<
  {
    -readonly [K in keyof D as PresenceOf<D[K], Names> extends PresentIn<IO> ? K : never]: TypeOf<
      D[K],
      Names,
      IO
    >;
  } & {
    -readonly [K in keyof D as PresenceOf<D[K], Names> extends PresentIn<IO> ? never : K]?: TypeOf<
      D[K],
      Names,
      IO
    >;
  }
>;

/** Text that is not a literal, as from a JSON file, may name anything. */
type TypeOf<D, Names, IO extends Side> = D extends string
  ? string extends D
    ? unknown
    : TypeOfMember<Members<D>, Names, IO>
  : D extends AnySchema
    ? D['~types'][IO]
    : D extends RegExp
      ? string
      : D extends Callable
        ? TypeOfFunction<D, IO>
        : D extends readonly (infer Item)[]
          ? (TypeOf<Item, Names, IO> | Absent<Item, Names, IO>)[]
          : TypeOfMap<D, Names, IO>;

/** Each is in a tuple, which keeps a member that has a default apart from one that only may have. */
type PresenceOfMember<Member, Names> = Member extends keyof Names
  ? [PresenceOf<Names[Member], Names>]
  : Member extends 'undefined' | 'nullish'
    ? ['optional']
    : ['required'];

type Loosest<Each extends [unknown]> = [Extract<Each, ['defaulted']>] extends [never]
  ? 'optional' extends Each[0]
    ? 'optional'
    : 'defaulted' extends Each[0]
      ? 'required' | 'defaulted'
      : 'required'
  : 'defaulted';

type PresenceOf<D, Names> = D extends string
  ? string extends D
    ? 'optional'
    : Loosest<PresenceOfMember<Members<D>, Names> | (Trim<D> extends `${string}?` ? ['optional'] : never)>
  : D extends AnySchema
    ? D['~types']['presence']
    : 'required';

type Misspelt<Text, Names> = Exclude<
  BaseName<Members<Text>>,
  keyof Names | keyof OwnNames<'input'> | keyof GuardedTypes
>;

/** A sentence for each part of a definition that is wrong. */
type Faults<D, Names> = [Definition] extends [D]
  ? never
  : D extends string
    ? string extends D
      ? never
      : `Unknown type name: ${Misspelt<D, Names> & string}`
    : D extends AnySchema | RegExp | Callable
      ? never
      : D extends readonly [] | readonly [unknown, unknown, ...unknown[]]
        ? 'An array has one item, the definition of its items'
        : D extends readonly (infer Item)[]
          ? Faults<Item, Names>
          : { [K in keyof D]: Faults<D[K], Names> }[keyof D];

/** Asks for a key that no definition has, so that the compiler prints the fault as the name of that key. */
export type DefinitionErrors<D, Names> = [Faults<D, Names>] extends [never]
  ? unknown
  : Record<Faults<D, Names> & string, never>;

/** A named type may contain itself, so its details are left unknown. */
type DetailsOf<D, Names> = D extends string | RegExp
  ? NoDetails
  : D extends AnySchema
    ? D['~types']['details']
    : D extends Callable
      ? NoDeepPartial
      : D extends readonly (infer Item)[]
        ? ListDetails<TypeOf<Item, Names, 'input'>, DetailsOf<Item, Names>>
        : ObjectTypes<FieldsOf<D, Names>, 'strip'>['details'];

type FieldsOf<D, Names> = {
  [K in keyof D]: Field<
    `${K & (string | number)}`,
    TypeOf<D[K], Names, 'input'>,
    TypeOf<D[K], Names, 'output'>,
    PresenceOf<D[K], Names>,
    DetailsOf<D[K], Names>
  >;
}[keyof D];

/** The schema for a definition. A map gives an object schema, which chains; `any`, as from `JSON.parse`, says nothing. */
type SchemaFor<D, Names> = 0 extends 1 & D
  ? Schema
  : string extends keyof Names
    ? Schema
    : [Definition] extends [D]
      ? Schema
      : D extends AnySchema
        ? D
        : D extends keyof Names
          ? SchemaFor<Names[D], Names>
          : D extends string | RegExp | Callable | readonly unknown[]
            ? Schema<
                TypeOf<D, Names, 'input'>,
                TypeOf<D, Names, 'output'>,
                PresenceOf<D, Names>,
                DetailsOf<D, Names>
              >
            : ObjectSchema<FieldsOf<D, Names>>;

/** The type of `shape`, and of what `createShape` returns. */
export type ShapeFunction<Names = Record<never, never>> = <const D extends Definition>(
  definition: D & NoInfer<DefinitionErrors<D, Names>>,
) => SchemaFor<D, Names>;

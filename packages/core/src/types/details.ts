import type { WebFile } from './file.js';

/**
 * A schema's details are what its value's type does not tell. Each is an optional key, so that schemas which
 * differ only in them are assignable to each other:
 *
 * - `coerced`: the whole value is coerced
 * - `text`: what `parse` takes, when only some parts are coerced
 * - `writeOnly`: the whole value is `writeOnly`
 * - `writeOnlyPaths`: the paths to the parts that are `writeOnly`. A list adds no step, and `string` is any key
 * - `values`: an enum's values
 * - `someValues`: the enum may have fewer values than its type
 * - `object`: an object schema's `ObjectTypes`
 * - `objects`: those of each member of a union of objects
 * - `whole`: `deepPartial` does not go into it
 *
 * They are aliases rather than interfaces, since a user's declarations can spell out an alias that is not exported.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it has no key
export type NoDetails = {};
export type Coerced = { coerced?: true };
export type WriteOnly = { writeOnly?: true };
export type NoDeepPartial = { whole?: true };
export type Values<V> = { values?: readonly V[] };
export type SomeValues = { someValues?: true };

/** The details without those that say what kind of schema it is. */
export type WithoutKind<Details> = Details extends infer Each // Inferred anew, as in `TextOf`.
  ? TextOnly<Each> & WriteOnlyDetails<Each>
  : never;

type TextOnly<Details> = Details extends unknown
  ? Required<Details> extends { coerced: true }
    ? Coerced
    : Required<Details> extends { text: infer Text }
      ? { text?: Text }
      : NoDetails
  : never;

/** The paths to the `writeOnly` parts of schemas with these details. The empty path is the value itself. */
export type WriteOnlyPaths<Details> = Details extends unknown
  ? string extends keyof Details
    ? never
    : Required<Details> extends { writeOnly: true }
      ? []
      : Required<Details> extends { writeOnlyPaths: infer Path }
        ? Path
        : never
  : never;

/** The details for these paths. */
export type WriteOnlyAt<Path> = [Path] extends [never] ? NoDetails : { writeOnlyPaths?: Path };

/** The `writeOnlyPaths` that a list, a union or a wrapper takes over from the schemas in it. */
export type WriteOnlyDetails<Details> = WriteOnlyAt<WriteOnlyPaths<Details>>;

/** The paths from an object, of those from the value under its key. */
export type Under<Key, Path> = Path extends unknown[] ? [Key, ...Path] : never;

type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** Whether any of these details say that something is coerced. */
export type HasText<Details> = KeyOfAny<Details> & ('coerced' | 'text') extends never
  ? false
  : string extends keyof Details
    ? false
    : true;

/** What `parse` takes for a schema with this input and these details. The declarations of generic helpers name it. */
export type TextOf<Input, Details> = Details extends unknown
  ? Required<Details> extends { coerced: true }
    ? [Input] extends [infer Value] // Inferred anew, so that the compiler can verify `StandardOf`'s variance.
      ? AsText<Value>
      : never
    : Required<Details> extends { text: infer Text }
      ? Text | Extract<Input, null | undefined>
      : Input
  : never;

/** What coercion reads as a `T`: text for a scalar, and a lone item for an array. */
type AsText<T> = T extends string | number | boolean | bigint | null | Date
  ? T | string
  : T extends WebFile | undefined | ((...args: never[]) => unknown)
    ? T
    : T extends readonly (infer Item)[]
      ? Item[] extends T
        ? AsText<Item>[] | AsText<Item>
        : { [K in keyof T]: AsText<T[K]> }
      : unknown extends T
        ? T
        : { [K in keyof T]: AsText<T[K]> };

/** The details that the options `coerce` and `writeOnly` give. */
export type Marks<Coerce, IsWriteOnly> = true extends Coerce
  ? Coerced & WriteOnlyIf<IsWriteOnly>
  : WriteOnlyIf<IsWriteOnly>;

/** A `boolean` is not enough: a handler may leave a key out only if it is surely `writeOnly`. */
type WriteOnlyIf<IsWriteOnly> = [IsWriteOnly, true] extends [true, IsWriteOnly] ? WriteOnly : NoDetails;

/** The details of a list, from those of its item. */
export type ListDetails<Item, Details> = (HasText<Details> extends true
  ? { text?: TextOf<Item, Details>[] }
  : NoDetails) &
  WriteOnlyDetails<Details>;

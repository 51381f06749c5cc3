type Scalar = string | number | boolean | bigint | Date | null | undefined;

interface Model<T> {
  toJSON(): Loosened<T>;
}

/** JSON leaves out an `undefined`, so an optional key takes one under `exactOptionalPropertyTypes` too. */
type Loosened<T> = T extends Scalar
  ? T extends undefined
    ? undefined
    : T
  : { readonly [K in keyof T]: Sendable<T[K]> };

/** A name of its own, which the compiler prints in place of the two members. */
type Json<T> = Loosened<T> | Model<T>;

/** A `T`, or anything that `toJSON` makes one, at any depth. */
export type Sendable<T> = unknown extends T ? T : Json<T>;

export type NoBody<Status extends number> = `responses declares no body for status ${Status}`;

type At<Path extends string, Key> = Path extends '' ? `${Key & string}` : `${Path}.${Key & string}`;
type Named<Path extends string> = Path extends '' ? 'the body' : Path;

type FaultsByKey<Given, Wanted, Path extends string, Depth extends unknown[]> = {
  [K in keyof Wanted]-?: K extends keyof Given
    ? Faults<Given[K], Wanted[K], At<Path, K>, [...Depth, 0]>
    : undefined extends Wanted[K]
      ? never
      : K extends NoBody<number>
        ? K
        : `${At<Path, K>} is missing`;
};

type ScalarFault<Given, Wanted, Path extends string> = Given extends null | undefined
  ? `${Named<Path>} may be ${Given}`
  : [string, never] extends [Given, Extract<Wanted, string>]
    ? [Extract<Wanted, string>] extends [never]
      ? `${Named<Path>} has the wrong type`
      : `${Named<Path>} is any string, not only the declared values`
    : `${Named<Path>} has the wrong type`;

/** Sentences about what keeps `Given` from being sent as `Wanted`, a few levels deep. */
type Faults<Given, Wanted, Path extends string, Depth extends unknown[]> =
  Given extends Sendable<Wanted>
    ? never
    : Given extends Scalar
      ? ScalarFault<Given, Wanted, Path>
      : Depth['length'] extends 6
        ? `${Named<Path>} has the wrong type`
        : Given extends { toJSON(): infer View }
          ? Faults<View, Wanted, Path, [...Depth, 0]>
          : ContainerFaults<Given, Exclude<Wanted, Scalar>, Path, Depth>;

type ContainerFaults<Given, Wanted, Path extends string, Depth extends unknown[]> = [Wanted] extends [never]
  ? `${Named<Path>} has the wrong type`
  : Wanted extends readonly (infer Item)[]
    ? Given extends readonly (infer GivenItem)[]
      ? Faults<GivenItem, Item, `${Path}[]`, [...Depth, 0]>
      : `${Named<Path>} must be an array`
    : FaultsByKey<Given, Wanted, Path, Depth>[keyof Wanted];

/** What is wrong with a body of the type `Given`, in words. */
export type Why<Wanted, Given> = unknown extends Given ? never : Faults<Given, Wanted, '', []>;

/** Nothing has this type. It is the place where `Given` is inferred. */
export type Inferred<Given> = [Given] extends [never] ? Given : never;

/** `Sendable<Wanted>` again. The compiler prints this name with its arguments, so a message starts with `Cause`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there to be printed
export type Body<Cause, Wanted, Given> = Loosened<Wanted> | Model<Wanted> | Inferred<Given>;

/** No body has this type. */
export interface Misfit<Cause> {
  readonly '~cause': Cause;
}

import type { GenericProbe } from './arguments.js';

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

/** What is wanted for a status that declares no body. No value has this type. */
export type NoBody<Status extends number> = { readonly '~noBody': Status };

type At<Path extends string, Key> = Path extends '' ? `${Key & string}` : `${Path}.${Key & string}`;
type Named<Path extends string> = Path extends '' ? 'the body' : Path;

type FaultsByKey<Given, Wanted, Path extends string, Depth extends unknown[]> = {
  [K in keyof Wanted]-?: K extends keyof Given
    ? Faults<Given[K], Wanted[K], At<Path, K>, [...Depth, 0]>
    : undefined extends Wanted[K]
      ? never
      : `${At<Path, K>} is missing`;
};

/** What a value of the type `Wanted` is called in a sentence. */
type KindOf<Wanted> = Wanted extends string
  ? string extends Wanted
    ? 'a string'
    : 'one of the declared values'
  : Wanted extends number
    ? number extends Wanted
      ? 'a number'
      : 'one of the declared values'
    : Wanted extends boolean
      ? 'a boolean'
      : Wanted extends bigint
        ? 'a bigint'
        : Wanted extends Date
          ? 'a Date'
          : Wanted extends readonly unknown[]
            ? 'an array'
            : 'an object';

type WrongKind<Wanted, Path extends string> = [NonNullable<Wanted>] extends [never]
  ? `${Named<Path>} must have no value`
  : `${Named<Path>} must be ${KindOf<NonNullable<Wanted>>}`;

type ScalarFault<Given, Wanted, Path extends string> = Given extends null | undefined
  ? `${Named<Path>} may be ${Given}`
  : string extends Given
    ? [Extract<Wanted, string>] extends [never]
      ? WrongKind<Wanted, Path>
      : `${Named<Path>} is any string, not only the declared values`
    : WrongKind<Wanted, Path>;

/** Sentences about what keeps `Given` from being sent as `Wanted`, a few levels deep. */
type Faults<Given, Wanted, Path extends string, Depth extends unknown[]> =
  Given extends Sendable<Wanted>
    ? never
    : Given extends Scalar
      ? ScalarFault<Given, Wanted, Path>
      : Depth['length'] extends 6
        ? `${Named<Path>} has the wrong type`
        : Given extends PromiseLike<unknown>
          ? `${Named<Path>} is a promise; await it`
          : Given extends { toJSON(): infer View }
            ? Faults<View, Wanted, Path, [...Depth, 0]>
            : [Exclude<Wanted, Scalar>] extends [never]
              ? WrongKind<Wanted, Path>
              : ContainerFaults<Given, Exclude<Wanted, Scalar>, Path, Depth>;

type ContainerFaults<
  Given,
  Wanted,
  Path extends string,
  Depth extends unknown[],
> = Wanted extends readonly (infer Item)[]
  ? Given extends readonly (infer GivenItem)[]
    ? Faults<GivenItem, Item, `${Path}[]`, [...Depth, 0]>
    : `${Named<Path>} must be an array`
  : FaultsByKey<Given, Wanted, Path, Depth>[keyof Wanted];

/** What is wrong with a body of the type `Given`, in words. */
type CauseOf<Wanted, Given, Cause = Faults<Given, Wanted, '', []>> = [Wanted] extends [NoBody<infer Status>]
  ? `responses declares no body for status ${Status}`
  : [Cause] extends [never]
    ? 'the body does not fit its schema'
    : Cause;

/** It is `never` for a body that fits. As a member of a parameter's union, it is the place where `Given` is inferred. */
type UnfitBody<Wanted, Given> = [Given] extends [Sendable<Wanted> | undefined] ? never : Given;

/** No list of arguments has this type, so the compiler prints it. */
export type WrongBody<Cause> = never[] & { readonly '~cause': Cause };

/** The arguments that follow a body: none, or a list that cannot be given if the body is `Unfit`. */
interface AfterBody<Wanted, Unfit> {
  // A union, since for a lone array type the compiler would instantiate every array method again in each call.
  [generic: string]: [] | never[];
  known: [Unfit] extends [never] ? [] : WrongBody<CauseOf<Wanted, Unfit>>;
}

/**
 * `res.json` and its like. A body that does not fit is let through, and the call fails after it, on the empty rest:
 * a message about the body itself would print all of its type before the cause. A lookup is used since, unlike a
 * conditional type, it accepts a body whose type is still generic.
 */
export type Send<Wanted, Self> = <const Given = never>(
  body?: Wanted | Json<Wanted> | UnfitBody<Wanted, Given>,
  ...cause: AfterBody<Wanted, UnfitBody<Wanted, Given>>[GenericProbe<UnfitBody<Wanted, Given>>]
) => Self;

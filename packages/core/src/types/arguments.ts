/**
 * As a member of a parameter's union, it infers the argument's whole type and accepts nothing more. The other
 * members still do the checking, so a misspelt option is still an error.
 */
export type Seen<Argument> = Argument extends never ? Argument : never;

/** More arguments than any call has. The compiler passes over a signature that needs them, and says nothing of it. */
type TooMany = [never, never, never, never];

/** What may follow the last argument: nothing that anyone would pass, or more than any call has. */
interface Further {
  [verdict: string]: 'This form takes no further argument'[];
  unmeant: TooMany;
}

/** The same for a signature that leaves a call with further arguments to another. */
export type NothingFurther = Record<string, []> & { unmeant: TooMany };

/**
 * As a last, rest parameter, it takes an overload out of the running unless `Argument` is a `Kind`. The compiler
 * then reports the mistake against the one overload that was meant, instead of listing them all.
 * A lookup is used since, unlike a conditional type, it accepts a call whose `Argument` is still generic.
 */
export type MeantFor<
  Argument,
  Kind,
  Rest extends Record<string, unknown[]> = Further,
> = Rest[Argument extends Kind ? string : 'unmeant'];

/** The opposite of `MeantFor`. */
export type NotMeantFor<
  Argument,
  Kind,
  Rest extends Record<string, unknown[]> = Further,
> = Rest[Argument extends Kind ? 'unmeant' : string];

/** As `MeantFor`, for a signature that is meant only when nothing was inferred for `Option`. */
export type UnlessGiven<Option> = [Option] extends [never] ? [] : TooMany;

/** The opposite of `UnlessGiven`. It is a lookup, so it takes the calls whose `Option` is still generic. */
export type IfGiven<Option> = NothingFurther[[Option] extends [never] ? 'unmeant' : string];

/** What is taken for an enum's list of values. So is a type's name with nothing after it, whose list was forgotten. */
export type ListOfValues<Next> = readonly unknown[] | ([Next] extends [never] ? string : never);

/** What an argument is, for telling overloads apart. */
export type KindOf<Argument> = Argument extends { '~types': unknown }
  ? Argument extends { shape: unknown }
    ? 'schema'
    : Argument extends { pick: unknown }
      ? 'union'
      : 'schema'
  : 'other';

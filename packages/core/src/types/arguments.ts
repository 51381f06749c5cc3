/**
 * As a member of a parameter's union, it infers the argument's whole type and accepts nothing more. The other
 * members still do the checking, so a misspelt option is still an error.
 */
export type InferOnly<Argument> = Argument extends never ? Argument : never;

/** More arguments than any call has. The compiler passes over a signature that needs them, and says nothing of it. */
type TooMany = [never, never, never, never];

/** Rest parameters by outcome: an extra argument is reported with this sentence, or the overload is skipped. */
interface NoExtraArguments {
  [verdict: string]: 'This form takes no further argument'[];
  skipOverload: TooMany;
}

/** The same for an overload that leaves a call with extra arguments to another overload. */
export type ExactArguments = Record<string, []> & { skipOverload: TooMany };

/**
 * As a last, rest parameter, it makes the compiler skip an overload unless `Argument` is a `Kind`. The compiler
 * then reports the mistake against the one overload that was meant, instead of listing them all.
 * A lookup is used since, unlike a conditional type, it accepts a call whose `Argument` is still generic.
 */
export type MeantFor<
  Argument,
  Kind,
  Rest extends Record<string, unknown[]> = NoExtraArguments,
> = Rest[Argument extends Kind ? string : 'skipOverload'];

/** The opposite of `MeantFor`. */
export type NotMeantFor<
  Argument,
  Kind,
  Rest extends Record<string, unknown[]> = NoExtraArguments,
> = Rest[Argument extends Kind ? 'skipOverload' : string];

/** As `MeantFor`, for a signature that is meant only when nothing was inferred for `Option`. */
export type UnlessGiven<Option> = [Option] extends [never] ? [] : TooMany;

/** The opposite of `UnlessGiven`. It is a lookup, so it takes the calls whose `Option` is still generic. */
export type IfGiven<Option> = ExactArguments[[Option] extends [never] ? 'skipOverload' : string];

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

/**
 * Tells whether `T` is still generic: it is `'known'` if not, and until then the compiler takes it for any `string`.
 */
export type GenericProbe<T> = T | undefined extends unknown ? 'known' : string;

/** `Known`. While `T` is generic, an argument of the type `Generic` is accepted, which a conditional type would not do. */
export type WhileGeneric<T, Generic, Known> = ({ [generic: string]: Generic } & {
  known: Known;
})[GenericProbe<T>];

/** No options have this key, so the compiler names the one that is misspelt, and for a literal the one that was meant. */
type NotAnOption<Key> = Record<'is not an option', Key>;

/** `Given`, if it has no key that `Options` lacks. Options that are still generic are taken as they are. */
export type Only<Given, Options, Others = never> = keyof Given extends keyof Options | Others
  ? Given
  : WhileGeneric<Given, Given, NotAnOption<Exclude<keyof Given, keyof Options | Others>> & Options>;

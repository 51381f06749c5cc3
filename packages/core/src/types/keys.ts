/** The presence of a key that the schema may not have at all, because its name was not one literal. */
export type MaybeAbsent = 'optional' | 'unsure';

/** `MaybeAbsent` for a union of names, of which only one is meant. */
export type MaybeAbsentIf<Key, All = Key> = Key extends unknown
  ? All extends Key
    ? never
    : MaybeAbsent
  : never;

/** The presence of a key without options: `'required' | MaybeAbsentIf<Key>`, in one step. */
export type RequiredIfOneKey<Key, All = Key> = Key extends unknown
  ? All extends Key
    ? 'required'
    : 'required' | MaybeAbsent
  : never;

interface KeyVerdicts<Key extends string> {
  [verdict: string]: unknown;
  taken: Record<`The key '${Key}' is already defined`, never>;
}

/**
 * `Key`, with a sentence that the compiler prints when the object has that key already.
 * A lookup is used since, unlike a conditional type, it accepts a key that is still generic.
 */
export type NewKey<Key extends string, F extends { key: string }> = Key &
  KeyVerdicts<Key>[Key extends F['key'] ? (string extends F['key'] ? string : 'taken') : string];

/**
 * The list of keys for `pick<'a' | 'b'>(…)`, where the type argument is trusted to name just the keys that are
 * given.
 */
export type AssertedKeys<Key> = readonly Key[] & { readonly stated?: true };

type Indexes<Keys> = keyof Keys & `${number}`;

/** The keys that a list is sure to hold: those that are one literal, at a fixed index. */
export type DefiniteKeys<Keys extends readonly unknown[]> = [Keys] extends [
  infer Each extends readonly unknown[],
]
  ? 'stated' extends keyof Each
    ? Each[number]
    : {
        [Index in Indexes<Each>]: [MaybeAbsentIf<Each[Index]>] extends [never] ? Each[Index] : never;
      }[Indexes<Each>]
  : never;

/** The presence of a key that the schema may not have at all, because its name was not one literal. */
export type Unsure = 'optional' | 'unsure';

/** `Unsure` for a union of names, of which only one is meant. */
export type UnsureIf<Key, All = Key> = Key extends unknown ? (All extends Key ? never : Unsure) : never;

/** The presence of a key without options: `'required' | UnsureIf<Key>`, in one step. */
export type RequiredIfSure<Key, All = Key> = Key extends unknown
  ? All extends Key
    ? 'required'
    : 'required' | Unsure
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

/** The list of keys for `pick<'a' | 'b'>(…)`, where the caller's word is taken that all are given. */
export type Stated<Key> = readonly Key[] & { readonly stated?: true };

type Places<Keys> = keyof Keys & `${number}`;

/** The keys that a list is sure to hold: those that are one literal, in a fixed place. */
export type SureKeys<Keys extends readonly unknown[]> = [Keys] extends [infer Each extends readonly unknown[]]
  ? 'stated' extends keyof Each
    ? Each[number]
    : { [Place in Places<Each>]: [UnsureIf<Each[Place]>] extends [never] ? Each[Place] : never }[Places<Each>]
  : never;

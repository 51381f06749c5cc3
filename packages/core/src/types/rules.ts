import type { Message } from '../issues/issue.js';
import type { InferOnly } from './arguments.js';
import type { AnySchema, Flat } from './infer.js';
import type { DefiniteKeys } from './keys.js';

/** `false`, a message, an `Error` or what `invalid` returns is an issue; `true` or nothing is none. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a rule may end without a return
export type Verdict = boolean | string | Error | Invalid | undefined | void;

export interface RuleOptions {
  readonly message?: Message | undefined;
  /** `'custom'` unless given. */
  readonly code?: string | undefined;
  /** Where the issue goes, from the value that the rule is given. */
  readonly path?: string | readonly (string | number)[] | undefined;
  /** If this rule fails, no later rule of the same value runs, on the input or on the parsed value. */
  readonly abort?: boolean | undefined;
}

/** The options of `invalid`. The path starts at the value that the transform is given. */
export type InvalidOptions = Pick<RuleOptions, 'path' | 'code'>;

/** What `invalid` returns. Returned from a transform, it is an issue, and no part of the result's type. */
export interface Invalid {
  readonly '~invalid': true;
}

/** The options that change what a rule is given. */
interface RuleView<On, Keys> {
  /**
   * `'parsed'` gives the rule what `parse` would return at this point of the chain: without unknown keys, and with
   * defaults, `Date`s and transforms. `'input'`, the default, gives it the value as it came.
   */
  readonly on?: On | undefined;
  /** On an object: runs the rule as soon as these keys are valid, whatever else fails, and gives it only them. */
  readonly keys?: Keys | undefined;
}

export type RuleSide = 'input' | 'parsed';

type KeyOf<T> = [T] extends [string | number | boolean | bigint | Date | readonly unknown[]]
  ? 'Only a rule on an object has keys'
  : keyof T & string;

export type RuleKeys<S extends AnySchema> = readonly KeyOf<S['~types']['input']>[];

export type RuleArguments<On, Keys, Given> = (RuleOptions & RuleView<On, Keys>) | string | InferOnly<Given>;

/** An `on` that may be absent may mean either side. */
type SideOf<On, Given> = 'parsed' extends On
  ? [Given] extends [{ readonly on: 'parsed' }]
    ? 'output'
    : 'input' | 'output'
  : 'input';

type OnlyKeys<T, Keys extends readonly unknown[]> = T extends unknown
  ? Flat<
      Pick<T, DefiniteKeys<Keys> & keyof T> &
        Partial<Pick<T, Exclude<Keys[number], DefiniteKeys<Keys>> & keyof T>>
    >
  : never;

/** What a rule with these options is given. */
export type RuleValue<S extends AnySchema, On, Keys extends readonly unknown[], Given> = [Keys] extends [
  never,
]
  ? S['~types'][SideOf<On, Given>]
  : OnlyKeys<S['~types'][SideOf<On, Given>], Keys>;

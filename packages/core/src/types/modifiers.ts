import type { Seen } from './arguments.js';
import type { Presence } from './infer.js';

/** A default, or a function that makes one each time. */
export type DefaultFor<T> = T | (() => T);

/**
 * The options that change a type. Each has a type parameter of its own, so that a result stays known
 * when the other options are generic.
 */
export interface Modifiers<Input, Optional, Nullable, Default, Coerce> {
  readonly optional?: Optional | undefined;
  readonly nullable?: Nullable | undefined;
  /** What `parse` puts in place of an absent value. It makes the value optional as input. */
  readonly default?: NoInfer<DefaultFor<Input | NullIf<Nullable>>> | Seen<Default> | undefined;
  /** Always parses this part with coercion, which reads text: `'7'` as 7, `'off'` as false, `''` as absent. */
  readonly coerce?: Coerce | undefined;
}

/** `null`, if the `nullable` option may be true. */
export type NullIf<Nullable> = Nullable extends true ? null : never;

/**
 * The presence that the options give to a schema whose own is `P`. `Given` is their type as written, which tells
 * a default that may be absent from one that is there.
 */
export type PresenceFrom<Optional, Default, Given, P = 'required'> = [Default] extends [undefined]
  ? true extends Optional
    ? Optionally<P>
    : P
  : [Given] extends [{ readonly default: NonNullable<unknown> | null }]
    ? 'defaulted'
    : 'defaulted' | PresenceFrom<Optional, never, never, P>;

export type Optionally<P> = P extends Exclude<Presence, 'defaulted'> ? 'optional' : P;

import type { InferOnly } from './arguments.js';
import type { Presence } from './infer.js';

/** A default, or a function that makes one each time. */
export type DefaultFor<T> = T | (() => T);

/**
 * The options that change a type. Each has a type parameter of its own, so that a result stays known
 * when the other options are generic.
 */
export interface Modifiers<Input, Optional, Nullable, Default, Coerce, IsWriteOnly = boolean> {
  readonly optional?: Optional | undefined;
  readonly nullable?: Nullable | undefined;
  /** What `parse` puts in place of an absent value. It makes the value optional as input. */
  readonly default?: NoInfer<DefaultFor<Input | NullIf<Nullable>>> | InferOnly<Default> | undefined;
  /** Always parses this part with coercion, which reads text: `'7'` as 7, `'off'` as false, `''` as absent. */
  readonly coerce?: Coerce | undefined;
  /** A response of `shapewright/express` never holds it, and its handler may leave it out. */
  readonly writeOnly?: IsWriteOnly | undefined;
}

/** `null`, if the `nullable` option may be true. */
export type NullIf<Nullable> = Nullable extends true ? null : never;

/** `T | NullIf<Nullable>`, in one step. */
export type OrNull<T, Nullable> = true extends Nullable ? T | null : T;

/**
 * The presence that the options give to a schema whose own is `P`. `Given` is their type as written, which tells
 * a default that may be absent from one that is there.
 */
export type PresenceFrom<Optional, Default, Given, P = 'required'> = PresenceWith<
  Optional,
  HasDefault<Default, Given>,
  P
>;

/** `never` without a default, so that what follows is the same for most calls, and is worked out once. */
type HasDefault<Default, Given> = Default extends undefined
  ? never
  : [Given] extends [{ readonly default: NonNullable<unknown> | null }]
    ? 'surely'
    : 'maybe';

type PresenceWith<Optional, Default, P> = [Default] extends [never]
  ? OptionalIf<Optional, P>
  : Default extends 'surely'
    ? 'defaulted'
    : 'defaulted' | OptionalIf<Optional, P>;

export type OptionalIf<Optional, P = 'required'> = true extends Optional ? Optionally<P> : P;

export type Optionally<P> = P extends Exclude<Presence, 'defaulted'> ? 'optional' : P;

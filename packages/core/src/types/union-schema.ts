import type { Extended, Omitted, Picked, PolicyOfBoth } from './derived-fields.js';
import type { HasText, NoDeepPartial, NoDetails, TextOf, WriteOnlyDetails } from './details.js';
import type { Field, ObjectTypes } from './fields.js';
import type { AnySchema, Presence } from './infer.js';
import type { Schema } from './schema.js';

type Types = AnySchema['~types'];

/** The `ObjectTypes` of an object or of each member of a union of objects, and `false` for any other schema. */
export type ObjectsOf<T extends Types> = T extends { presence: 'required' }
  ? null extends T['input']
    ? false
    : Required<T['details']> extends { object: infer Objects } | { objects: infer Objects }
      ? Objects
      : false
  : false;

type TextOfEach<T extends Types> = T extends unknown ? TextOf<T['input'], T['details']> : never;

/** The details of a union whose members have the types `T`. */
export type UnionDetails<T extends Types> = (false extends ObjectsOf<T>
  ? NoDeepPartial
  : { whole?: true; objects?: ObjectsOf<T> }) &
  (HasText<T['details']> extends true ? { text?: TextOfEach<T> } : unknown) &
  WriteOnlyDetails<T['details']>;

export type UnionOf<T> = [T] extends [infer Each extends Types]
  ? UnionSchema<Each['input'], Each['output'], 'required', UnionDetails<Each>>
  : never;

export type ExtendEach<First, Second> =
  First extends ObjectTypes<infer F, infer U>
    ? Second extends ObjectTypes<infer G, infer V>
      ? ObjectTypes<Extended<F, G>, PolicyOfBoth<U, V>>
      : never
    : never;

type PickEach<T, Keys extends readonly unknown[]> =
  T extends ObjectTypes<infer F, infer U> ? ObjectTypes<Picked<F, Keys>, U> : never;

type OmitEach<T, Keys extends readonly unknown[]> =
  T extends ObjectTypes<infer F, infer U> ? ObjectTypes<Omitted<F, Keys>, U> : never;

type NotObjects =
  'This needs an object schema, as from defineObjectSchema, or a union of them; none may be optional or nullable';

/** The keys of any of these `ObjectTypes`. */
export type KeysIn<T, Otherwise = NotObjects> =
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the fields are inferred only together with the policy
  T extends ObjectTypes<infer F extends Field, infer _> ? F['key'] : Otherwise;

/** `S`, or a sentence that the compiler prints unless the `Schemas` are all made of objects. */
export type IfObjects<S, Schemas extends AnySchema> =
  false extends ObjectsOf<Schemas['~types']> ? NotObjects : S;

/** They need members that are all object schemas. */
interface UnionMethods {
  /** Extends each member. */
  extend<S extends AnySchema, Other extends AnySchema>(
    this: S,
    other: IfObjects<Other, S | Other>,
  ): UnionOf<ExtendEach<ObjectsOf<S['~types']>, ObjectsOf<Other['~types']>>>;

  /** Each member keeps those of the keys that it has. A `oneOf` that loses what told its members apart becomes an `anyOf`. */
  pick<S extends AnySchema, const Keys extends readonly KeysIn<ObjectsOf<S['~types']>>[]>(
    this: S,
    ...keys: Keys
  ): UnionOf<PickEach<ObjectsOf<S['~types']>, Keys>>;

  /** The opposite of `pick`. */
  omit<S extends AnySchema, const Keys extends readonly KeysIn<ObjectsOf<S['~types']>>[]>(
    this: S,
    ...keys: Keys
  ): UnionOf<OmitEach<ObjectsOf<S['~types']>, Keys>>;
}

/** What `oneOf` and `anyOf` make. As an intersection, it is a `Schema` without each method being compared. */
export type UnionSchema<
  Input = unknown,
  Output = Input,
  P extends Presence = 'required',
  Details extends NoDetails = NoDetails,
> = Schema<Input, Output, P, Details> & UnionMethods;

type SureDefault<S extends AnySchema> = S extends { '~types': { presence: 'defaulted' } } ? true : never;

/** A union may be absent when any member may, and has a default when any has. */
export type PresenceOfAny<S extends AnySchema> =
  true extends SureDefault<S>
    ? 'defaulted'
    : 'optional' extends S['~types']['presence']
      ? 'optional'
      : S['~types']['presence'];

import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { RuleContext } from '../model/node.js';
import type { Coerced, NoDeepPartial, NoDetails, TextOf, WithoutKind, WriteOnly } from './details.js';
import type { AnySchema, Brand, Parsed, Presence, Pure, SchemaTypes, StandardOf } from './infer.js';
import type { DefaultFor, Optionally } from './modifiers.js';
import type { LimitsFor, Meta } from './options.js';
import type { Invalid, RuleArguments, RuleKeys, RuleSide, RuleValue, Verdict } from './rules.js';

type InputOf<S extends AnySchema> = S['~types']['input'];
type OutputOf<S extends AnySchema> = S['~types']['output'];
type PresenceOf<S extends AnySchema> = S['~types']['presence'];
type DetailsOf<S extends AnySchema> = S['~types']['details'];

/** The details after a transform or a fallback, whose result is no longer the object or enum that it came from. */
type OpaqueDetails<S extends AnySchema> = WithoutKind<DetailsOf<S>> & NoDeepPartial;

/** Null stays null, which an intersection would make `never`. */
type Branded<T, Name extends string> = T extends null ? T : T & Brand<Name>;

/** `S`, marked `writeOnly` if `IsWriteOnly` is surely true. An intersection keeps the methods of its kind. */
export type MarkedIf<S, IsWriteOnly> = [IsWriteOnly, true] extends [true, IsWriteOnly]
  ? S & { readonly '~types': { readonly details: WriteOnly } }
  : S;

/** What an output schema parses: its input, with text where it coerces, or a refusal. */
type Parsable<Output extends AnySchema> = Pure<Output> | TextOf<Pure<Output>, DetailsOf<Output>> | Invalid;

/** `Result`, if it is a wider type than `Wanted`, as `unknown` is, and not an object that merely lacks a key. */
type IfWider<Result, Wanted, Value = Exclude<Awaited<Result>, Invalid | null | undefined>> = [
  Wanted & {},
] extends [Value]
  ? [keyof Value] extends [never]
    ? Result
    : keyof (Wanted & {}) extends keyof Value
      ? Result
      : never
  : never;

/**
 * Every schema, with the methods that all have: the constraint for a function that calls them.
 *
 * @example
 * const maybe = <S extends GenericSchema>(schema: S) => schema.nullable().optional();
 */
// The methods read their types from `this`, so nothing is worked out until it is used.
export interface GenericSchema {
  readonly '~types': SchemaTypes<unknown, unknown, Presence>;
  readonly '~standard': StandardOf<this>;

  /** Also accepts `null`. Rules and transforms that came before this call never see it. */
  nullable(): Schema<InputOf<this> | null, OutputOf<this> | null, PresenceOf<this>, DetailsOf<this>>;

  /** May be absent or `undefined`. No rule, transform or preprocess is called for an absent value. */
  optional(): Schema<InputOf<this>, OutputOf<this>, Optionally<PresenceOf<this>>, DetailsOf<this>>;

  /** What `parse` puts in place of an absent value. It is parsed as input would be, and so is a fresh copy each time. */
  default(
    value: DefaultFor<InputOf<this>>,
  ): Schema<InputOf<this>, OutputOf<this>, 'defaulted', DetailsOf<this>>;

  /**
   * Always parses this schema with coercion, which reads text: `'7'` as 7, `'off'` as false, `''` as absent.
   * That holds through Standard Schema too, whose input type then takes text. `validate` does not coerce.
   */
  coerce(): Schema<InputOf<this>, OutputOf<this>, PresenceOf<this>, DetailsOf<this> & Coerced>;

  /**
   * The same string, number, date or array with more limits. Of two limits of one name, the tighter holds.
   *
   * @example
   * const Label = User.shape.name.constrain({ maxLength: 35 });
   */
  constrain<S extends AnySchema>(this: S, limits: LimitsFor<NonNullable<InputOf<S>>>): S;

  /**
   * Exports the schema once, under this name, and refers to it wherever it is used. Annotations added
   * before this call describe the definition; those added after it describe one use.
   */
  named(name: string): this;

  meta<IsWriteOnly extends boolean = false>(
    annotations: Meta & { readonly writeOnly?: IsWriteOnly | undefined },
  ): MarkedIf<this, IsWriteOnly>;

  /** Changes only the type: a value has the brand once it has been checked by this schema. */
  brand<Name extends string>(
    name?: Name,
  ): Schema<
    Branded<InputOf<this>, Name>,
    Branded<OutputOf<this>, Name>,
    PresenceOf<this>,
    WithoutKind<DetailsOf<this>>
  >;

  /**
   * Adds a rule of your own, which runs on a value that is valid so far. With `{ on: 'parsed' }` it is given what
   * `parse` would return here. Without that it is given the value as it came: with unknown keys, and before
   * defaults, date conversion and transforms.
   *
   * @example
   * Stay.refine(({ from, to }) => from <= to || 'must not be before from', { on: 'parsed', path: 'to' });
   */
  refine<On extends RuleSide = 'input', const Keys extends RuleKeys<this> = never, Given = never>(
    rule: (value: RuleValue<this, On, Keys, Given>, context: RuleContext) => Verdict,
    options?: RuleArguments<On, Keys, Given>,
  ): this;

  /** As `refine`, for a rule that has to wait. The schema then needs `parseAsync` or `safeParseAsync`. */
  refineAsync<On extends RuleSide = 'input', const Keys extends RuleKeys<this> = never, Given = never>(
    rule: (value: RuleValue<this, On, Keys, Given>, context: RuleContext) => PromiseLike<Verdict> | Verdict,
    options?: RuleArguments<On, Keys, Given>,
  ): this;

  /** In `parse` only: changes the value before it is coerced and checked. It must not change its argument. */
  preprocess(change: (value: unknown) => unknown): this;

  /**
   * In `parse` only: changes the value after it has been checked and copied. The result is parsed by
   * `output`, so it may be `unknown`; `output` is also what `io: 'output'` exports.
   * An async function needs `parseAsync`.
   * To refuse the value, return `invalid(message)`. A rule that is to see the result needs `{ on: 'parsed' }`.
   *
   * @example
   * field.string().transform((text) => text.split(','), field.array('string', { minLength: 1 }));
   */
  transform<Output extends AnySchema, Result = never>(
    change: (
      value: OutputOf<this>,
    ) => Parsable<Output> | PromiseLike<Parsable<Output>> | IfWider<Result, Pure<Output>>,
    output: Output,
  ): Schema<InputOf<this>, Parsed<Output>, PresenceOf<this>, OpaqueDetails<this>>;
  transform<Result>(
    change: (value: OutputOf<this>) => Result,
  ): Schema<InputOf<this>, Exclude<Awaited<Result>, Invalid>, PresenceOf<this>, OpaqueDetails<this>>;

  /** In `parse` only: the result for a value that fails this schema, or that is required and missing. */
  fallback(value: Parsed<this>): Schema<InputOf<this>, OutputOf<this>, PresenceOf<this>, OpaqueDetails<this>>;

  /** The JSON Schema document, as a fresh copy. */
  toJSONSchema(options?: ToJSONSchemaOptions): JSONSchema;
}

/**
 * A schema for values of the type `Input`, which parse to `Output`. A recursive schema needs it as an annotation.
 *
 * @example
 * interface Tree { children: Tree[] }
 * const Tree: Schema<Tree> = defineSchema().array('children', field.lazy(() => Tree));
 */
export interface Schema<
  out Input = unknown,
  out Output = Input,
  out P extends Presence = 'required',
  out Details extends NoDetails = NoDetails,
> extends GenericSchema {
  readonly '~types': SchemaTypes<Input, Output, P, Details>;
}

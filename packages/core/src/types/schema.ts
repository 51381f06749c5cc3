import type { StandardProps } from './standard.js';
import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { RuleContext } from '../model/node.js';
import type { AnySchema, Brand, Parsed, Presence, Pure, SchemaTypes } from './infer.js';
import type { DefaultFor, Meta, Optionally, RuleOptions } from './options.js';

/** `false` or a message is an issue; `true` or nothing is none. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a rule may end without a return
type Verdict = boolean | string | undefined | void;

type InputOf<S extends AnySchema> = S['~types']['input'];
type OutputOf<S extends AnySchema> = S['~types']['output'];
type PresenceOf<S extends AnySchema> = S['~types']['presence'];

/** Null stays null, which an intersection would make `never`. */
type Branded<T, Name extends string> = T extends null ? T : T & Brand<Name>;

/** The methods of every schema. They read their types from `this`, so nothing is worked out until it is used. */
export interface SchemaMethods {
  readonly '~types': SchemaTypes<unknown, unknown, Presence>;
  readonly '~standard': StandardProps<Pure<this>, Parsed<this>>;

  /** Also accepts `null`. Rules and transforms that came before this call never see it. */
  nullable(): Schema<InputOf<this> | null, OutputOf<this> | null, PresenceOf<this>>;

  /** May be absent or `undefined`. No rule, transform or preprocess is called for an absent value. */
  optional(): Schema<InputOf<this>, OutputOf<this>, Optionally<PresenceOf<this>>>;

  /** What `parse` puts in place of an absent value. It is parsed as input would be, and so is a fresh copy each time. */
  default(value: DefaultFor<InputOf<this>>): Schema<InputOf<this>, OutputOf<this>, 'defaulted'>;

  /**
   * Exports the schema once, under this name, and refers to it wherever it is used. Annotations added
   * before this call describe the definition; those added after it describe one use.
   */
  named(name: string): this;

  meta(annotations: Meta): this;

  /** Changes only the type: a value has the brand once it has been checked by this schema. */
  brand<Name extends string>(): Schema<
    Branded<InputOf<this>, Name>,
    Branded<OutputOf<this>, Name>,
    PresenceOf<this>
  >;

  /**
   * Adds a rule of your own. It runs only on a value that is valid so far, and is given that value
   * as it came: before defaults, date conversion and transforms.
   *
   * @example
   * Range.refine(({ from, to }) => from <= to || 'must not be before from', { path: ['to'] });
   */
  refine(rule: (value: InputOf<this>, context: RuleContext) => Verdict, options?: RuleOptions | string): this;

  /** As `refine`, for a rule that has to wait. The schema then needs `parseAsync` or `safeParseAsync`. */
  refineAsync(
    rule: (value: InputOf<this>, context: RuleContext) => PromiseLike<Verdict> | Verdict,
    options?: RuleOptions | string,
  ): this;

  /** In `parse` only: changes the value before it is coerced and checked. It must not change its argument. */
  preprocess(change: (value: unknown) => unknown): this;

  /**
   * In `parse` only: changes the value after it has been checked and copied. The result is parsed by
   * `output`, which is also what `io: 'output'` exports. An async function needs `parseAsync`.
   *
   * @example
   * field.string().transform((text) => text.split(','), field.array('string', { minLength: 1 }));
   */
  transform<Output extends AnySchema>(
    change: (value: OutputOf<this>) => Pure<Output> | PromiseLike<Pure<Output>>,
    output: Output,
  ): Schema<InputOf<this>, Parsed<Output>, PresenceOf<this>>;
  transform<Result>(
    change: (value: OutputOf<this>) => Result,
  ): Schema<InputOf<this>, Awaited<Result>, PresenceOf<this>>;

  /** In `parse` only: the result for a value that fails this schema, or that is required and missing. */
  fallback(value: Parsed<this>): Schema<InputOf<this>, OutputOf<this>, PresenceOf<this>>;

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
> extends SchemaMethods {
  readonly '~types': SchemaTypes<Input, Output, P>;
}

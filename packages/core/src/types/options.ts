import type { Message, Messages } from '../issues/issue.js';
import type { FormatName } from '../formats/format-patterns.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { CustomFormat } from '../model/node.js';
import type { AnySchema, Presence } from './infer.js';

/** What a document says of a value without checking it. */
export interface Meta {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  readonly writeOnly?: boolean | undefined;
  readonly $comment?: string | undefined;
  readonly [extension: `x-${string}`]: unknown;
}

/** The options of every schema that do not change its type. */
export interface CommonOptions extends Meta {
  /** This field's own messages, by code. */
  readonly messages?: Messages | undefined;
}

export interface StringOptions extends CommonOptions {
  /** Lengths count code points. */
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly length?: number | undefined;
  /** Matched with the `u` flag, and anywhere in the string unless anchored. */
  readonly pattern?: string | RegExp | undefined;
  readonly startsWith?: string | undefined;
  readonly endsWith?: string | undefined;
  readonly format?: FormatName | CustomFormat | undefined;
  readonly contentMediaType?: string | undefined;
  readonly contentEncoding?: string | undefined;
}

export interface NumberOptions extends CommonOptions {
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  readonly exclusiveMinimum?: number | undefined;
  readonly exclusiveMaximum?: number | undefined;
  /** Exact for decimals: 4.35 is a multiple of 0.01. */
  readonly multipleOf?: number | undefined;
}

export interface DateOptions extends CommonOptions {
  /** A Date, an RFC 3339 date-time, or a day, which means its midnight in UTC. Inclusive. */
  readonly min?: Date | string | undefined;
  readonly max?: Date | string | undefined;
}

export interface CustomOptions extends CommonOptions {
  /** What documents say of this value, which has no JSON form of its own. */
  readonly jsonSchema?: JSONSchema | undefined;
}

export interface BigintOptions extends CustomOptions {
  readonly minimum?: bigint | undefined;
  readonly maximum?: bigint | undefined;
}

export interface ArrayOptions extends CommonOptions {
  readonly minItems?: number | undefined;
  readonly maxItems?: number | undefined;
  readonly uniqueItems?: boolean | undefined;
  readonly contains?: AnySchema | undefined;
}

interface CountOptions extends CommonOptions {
  readonly minProperties?: number | undefined;
  readonly maxProperties?: number | undefined;
}

export interface ObjectOptions extends CountOptions {
  /** `false` is `.strict()`, and `true` is `.passthrough()`. */
  readonly additionalProperties?: boolean | undefined;
  /** For a key, the other keys that are required when it is given. */
  readonly dependencies?: Readonly<Record<string, readonly string[]>> | undefined;
}

export interface RecordOptions<Keys> extends CountOptions {
  /** A string or enum schema for the keys, or the options of a string. */
  readonly propertyNames?: Keys | StringOptions | undefined;
}

export interface RuleOptions {
  readonly message?: Message | undefined;
  /** `'custom'` unless given. */
  readonly code?: string | undefined;
  /** Where the issue goes, from the value that the rule is given. */
  readonly path?: string | readonly (string | number)[] | undefined;
}

/** A default, or a function that makes one each time. */
export type DefaultFor<T> = T | (() => T);

/**
 * The options that change a type. Each has a type parameter of its own, since inferring the whole options
 * object would cost more and let a misspelt option through.
 */
export interface Modifiers<Optional, Nullable, Default> {
  readonly optional?: Optional | undefined;
  readonly nullable?: Nullable | undefined;
  /** What `parse` puts in place of an absent value. It makes the value optional as input. */
  readonly default?: Default;
}

/** `null`, if the `nullable` option may be true. */
export type NullIf<Nullable> = Nullable extends true ? null : never;

/** The presence that the options give to a schema whose own is `P`. */
export type PresenceFrom<Optional, Default, P = 'required'> = [Default] extends [never]
  ? true extends Optional
    ? Optionally<P>
    : P
  : 'defaulted';

export type Optionally<P> = P extends Exclude<Presence, 'defaulted'> ? 'optional' : P;

/** The types that an array's items can be given by name. */
export interface NamedItems {
  string: { options: StringOptions; input: string; output: string };
  number: { options: NumberOptions; input: number; output: number };
  integer: { options: NumberOptions; input: number; output: number };
  boolean: { options: CommonOptions; input: boolean; output: boolean };
  null: { options: CommonOptions; input: null; output: null };
  date: { options: DateOptions; input: Date | string; output: Date };
}

export type ItemOptions<Type extends keyof NamedItems, Nullable> = NamedItems[Type]['options'] & {
  readonly nullable?: Nullable | undefined;
};

export type EnumType = Exclude<keyof NamedItems, 'date' | 'null'>;

import type { Messages } from '../issues/issue.js';
import type { FormatName } from '../formats/format-patterns.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { CustomFormat } from '../model/node.js';
import type { AnySchema } from './infer.js';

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

interface StringLimits {
  /** Lengths count code points. */
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly length?: number | undefined;
  /** Matched with the `u` flag, and anywhere in the string unless anchored. */
  readonly pattern?: string | RegExp | undefined;
  readonly startsWith?: string | undefined;
  readonly endsWith?: string | undefined;
  /**
   * For what people type into a form, use `internet-email` and `web-url`. `email` and `url` follow their RFCs:
   * the first takes `ann@gmail`, and the second refuses brackets and accents.
   */
  readonly format?: FormatName | CustomFormat | undefined;
}

export interface StringOptions extends CommonOptions, StringLimits {
  /** In parsing, before the check: removes white space from both ends. */
  readonly trim?: boolean | undefined;
  /** In parsing, before the check: changes the text to this case. */
  readonly case?: 'lower' | 'upper' | undefined;
  readonly contentMediaType?: string | undefined;
  readonly contentEncoding?: string | undefined;
}

interface NumberLimits {
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  readonly exclusiveMinimum?: number | undefined;
  readonly exclusiveMaximum?: number | undefined;
  /** Exact for decimals: 4.35 is a multiple of 0.01. */
  readonly multipleOf?: number | undefined;
}

export interface NumberOptions extends CommonOptions, NumberLimits {
  /** Checked, and exported with its bounds. `int32` and `int64` take whole numbers only; `int64` stops at the safe ones. */
  readonly format?: 'int32' | 'int64' | 'float' | 'double' | undefined;
}

interface DateLimits {
  /** A Date, an RFC 3339 date-time, or a day, which means its midnight in UTC. Inclusive. */
  readonly min?: Date | string | undefined;
  readonly max?: Date | string | undefined;
}

export interface DateOptions extends CommonOptions, DateLimits {
  /** Also takes a date-time without a zone, as `<input type="datetime-local">` sends it, and reads it as UTC. */
  readonly local?: 'utc' | undefined;
}

export interface FileOptions extends CommonOptions {
  /** In bytes. */
  readonly maxSize?: number | undefined;
  /** Media types, such as `'application/pdf'` or `'image/*'`. The sender states a file's type; its bytes are not read. */
  readonly types?: readonly string[] | undefined;
}

export interface CustomOptions extends CommonOptions {
  /** What documents say of this value, which has no JSON form of its own. */
  readonly jsonSchema?: JSONSchema | undefined;
}

export interface BigintOptions extends CustomOptions {
  readonly minimum?: bigint | undefined;
  readonly maximum?: bigint | undefined;
}

interface ArrayLimits {
  readonly minItems?: number | undefined;
  readonly maxItems?: number | undefined;
  readonly uniqueItems?: boolean | undefined;
  readonly contains?: AnySchema | undefined;
}

export interface ArrayOptions extends CommonOptions, ArrayLimits {
  /** In a query string the items share one parameter, as in `?tag=a,b`. `shapewright/express` reads and documents it so. */
  readonly separator?: ',' | undefined;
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

/** Where the value of `additionalProperties` is inferred. */
export interface PolicyOption<Additional> {
  readonly additionalProperties?: Additional | undefined;
}

type IsEnum<S extends AnySchema> = S extends { values: unknown }
  ? true
  : string extends S['~types']['input']
    ? false
    : true;

export interface RecordOptions<Keys extends AnySchema> extends CountOptions {
  /** A string or enum schema for the keys, or the options of a string. */
  readonly propertyNames?: Keys | StringOptions | undefined;
  /** Requires every key of the enum in `propertyNames`. */
  readonly exhaustive?:
    (IsEnum<Keys> extends true ? boolean : false | 'exhaustive needs an enum in propertyNames') | undefined;
}

/** The types that an array's items can be given by name. */
export interface NamedItems {
  string: { options: StringOptions; input: string; output: string };
  number: { options: NumberOptions; input: number; output: number };
  integer: { options: NumberOptions; input: number; output: number };
  boolean: { options: CommonOptions; input: boolean; output: boolean };
  null: { options: CommonOptions; input: null; output: null };
  date: { options: DateOptions; input: Date | string; output: Date };
}

/** The options of the items. Those of the array are listed so that the compiler says where they go. */
export type ItemOptions<
  Type extends keyof NamedItems,
  Nullable,
  Coerce,
  IsWriteOnly,
> = NamedItems[Type]['options'] & {
  readonly nullable?: Nullable | undefined;
  readonly coerce?: Coerce | undefined;
  readonly writeOnly?: IsWriteOnly | undefined;
} & MisplacedOptions;

type MisplacedOptions = {
  readonly [Name in keyof ArrayLimits | 'separator' | 'optional' | 'default']?:
    | `${Name} is an option of the array, so it goes after the options of its items, which may be {}`
    | undefined;
};

export type EnumType = Exclude<keyof NamedItems, 'date' | 'null'>;

/** What `constrain` takes for a schema whose input, without `null`, is `Input`. */
export type LimitsFor<Input> =
  Pick<CommonOptions, 'messages'> extends infer Messages
    ? [Input] extends [string]
      ? StringLimits & Messages
      : [Input] extends [number]
        ? NumberLimits & Messages
        : [Input] extends [Date | string]
          ? DateLimits & Messages
          : [Input] extends [readonly unknown[]]
            ? ArrayLimits & Messages
            : 'Only a string, a number, a date or an array has limits to add to'
    : never;

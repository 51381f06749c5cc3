import type { JsonValue } from '../values/json.js';
import type { Path } from '../values/path.js';

type NoParams = Readonly<Record<string, unknown>>;

interface Limit<T = number> {
  readonly limit: T;
}

/** The `params` of each built-in code. They come from the schema, never from the input. */
export interface IssueParams {
  required: NoParams;
  /** JSON's type names, `date`, `bigint`, `file`, or the name of a class. */
  type: { readonly expected: readonly string[] };
  const: { readonly allowed: readonly JsonValue[] };
  enum: { readonly allowed: readonly JsonValue[] };
  /** The limit of a date or a bigint is its text. */
  minimum: Limit<number | string> & { readonly date?: true };
  maximum: Limit<number | string> & { readonly date?: true };
  exclusiveMinimum: Limit;
  exclusiveMaximum: Limit;
  multipleOf: { readonly multipleOf: number };
  minLength: Limit;
  maxLength: Limit;
  pattern: { readonly pattern: string; readonly startsWith?: string; readonly endsWith?: string };
  format: { readonly format: string };
  minItems: Limit;
  maxItems: Limit;
  uniqueItems: NoParams;
  /** `min` is there when a document counts the matches, and `max` when it limits them. */
  contains: NoParams & { readonly min?: number; readonly max?: number };
  minProperties: Limit;
  maxProperties: Limit;
  additionalProperties: NoParams;
  propertyNames: NoParams;
  /** `other` is the key whose presence makes this one required. */
  dependencies: { readonly other: string };
  /** `expected` is there when no member has the value's type. */
  anyOf: { readonly expected?: readonly string[] };
  /** `ambiguous` is there when the value fits more than one member. */
  oneOf: { readonly expected?: readonly string[]; readonly ambiguous?: true };
  not: NoParams;
  maxDepth: Limit;
  equalFields: { readonly other: string };
  distinctFields: { readonly other: string };
  custom: NoParams;
  /** Of a file, in bytes. */
  maxSize: Limit;
  fileType: { readonly allowed: readonly string[] };
}

export type IssueCode = keyof IssueParams;

/** `maxWork` is no `IssueCode`, since programs have tables with an entry for each of those. */
type BuiltInParams = IssueParams & { maxWork: NoParams };

/** One mistake in a value. It never holds the value. */
export interface Issue {
  /** The JSON Schema keyword that failed, `maxDepth`, or a rule's own code. */
  readonly code: IssueCode | (string & {});
  /** Ends at the offending key, missing and unknown ones included. */
  readonly path: (string | number)[];
  /** Reads after the name of the field: "must be at least 0". */
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
}

/** A text, or a function that words an issue. */
export type Message<Params = Issue['params']> =
  string | ((issue: { readonly code: string; readonly path: Path; readonly params: Params }) => string);

type FileCode = 'maxSize' | 'fileType';

/** A message for every built-in code. Those for files and `maxWork` may be left out, and are then in English. */
export type Locale = { readonly [Code in Exclude<IssueCode, FileCode>]: Message<IssueParams[Code]> } & {
  readonly [Code in FileCode | 'maxWork']?: Message<BuiltInParams[Code]>;
};

/** Messages by code: the built-in ones, and those of your rules. */
export type Messages = Partial<Locale> & { readonly [code: string]: Message<never> | undefined };

/** The messages of one call: by code, and under `fields` by dotted path and code. `*` stands for any index. */
export type CallMessages = Partial<Locale> & {
  readonly fields?: Readonly<Record<string, Messages>> | undefined;
  readonly [code: string]: Message<never> | Readonly<Record<string, Messages>> | undefined;
};

/** What a schema knows of an issue before there is a value. */
export interface IssueTemplate {
  readonly code: string;
  readonly params: Issue['params'];
  /** A rule's own message. */
  readonly message?: Message | undefined;
  /** The field's own messages. */
  readonly messages?: Messages | undefined;
}

/** An issue that is not worded yet. */
export interface Failure {
  readonly template: IssueTemplate;
  readonly path: (string | number)[];
  /** The text that a rule returned, and the value that it was given. */
  readonly returned?: { readonly text: string; readonly value: unknown } | undefined;
}

export function issueTemplate<Code extends keyof BuiltInParams>(
  code: Code,
  params: BuiltInParams[Code],
  messages?: Messages,
): IssueTemplate {
  for (const value of Object.values(params)) Object.freeze(value);
  return { code, params: Object.freeze(params), messages };
}

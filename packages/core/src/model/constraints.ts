import { issueTemplate, type IssueTemplate, type Messages } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import { eitherValue } from './unions/outline.js';
import type { FormatName } from '../formats/format-patterns.js';
import type { UnionPlan } from './unions/plan.js';
import type { JsonType, JsonValue } from '../values/json.js';

export type NumberLimits = Readonly<
  Partial<Record<'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf', number>>
>;

export interface FieldConstraints {
  readonly key: string;
  readonly required: boolean;
  readonly schema: Constraints;
  /** Only `required` names the key, so it still counts among the other keys. */
  readonly undeclared?: boolean;
}

/** All that concerns an object's keys, together, so that they are listed at most once. */
export interface Members {
  readonly fields: readonly FieldConstraints[];
  readonly byPattern?: readonly (readonly [string, Constraints])[] | undefined;
  readonly others?: Constraints | false | undefined;
  readonly keys?: Constraints | undefined;
  readonly minProperties?: number | undefined;
  readonly maxProperties?: number | undefined;
  readonly requiredWith?: readonly (readonly [string, readonly string[]])[] | undefined;
  readonly schemaWith?: readonly (readonly [string, Constraints])[] | undefined;
  /** A Date or a Map does not pass for an object. */
  readonly refuseOpaque?: boolean | undefined;
}

export interface Elements {
  readonly positions: readonly Constraints[];
  readonly rest?: Constraints | undefined;
}

export interface ContainsCount {
  readonly min: number;
  readonly max?: number;
}

export interface Union extends UnionPlan {
  readonly keyword: 'anyOf' | 'oneOf';
  readonly members: readonly Constraints[];
  /** The interpreter's `unionTest`, which a bundle without unions can then leave out. */
  readonly test: unknown;
}

interface Pattern {
  readonly source: string;
  readonly template: IssueTemplate;
}

interface Guard {
  readonly test: (value: unknown) => boolean;
  readonly template: IssueTemplate;
}

/** What both back ends judge a value by: Draft 7, arranged so that no work is done twice. */
export interface Constraints extends NumberLimits {
  // The compiled back end leaves these to Ajv's own keywords.
  readonly type?: readonly JsonType[] | undefined;
  readonly format?: FormatName | undefined;
  readonly minItems?: number | undefined;
  readonly maxItems?: number | undefined;

  // For these, and for `multipleOf`, it has keywords of its own.
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly patterns?: readonly Pattern[] | undefined;
  readonly values?: { readonly keyword: 'const' | 'enum'; readonly list: readonly JsonValue[] } | undefined;
  readonly guard?: Guard | undefined;
  readonly elements?: Elements | undefined;
  readonly uniqueItems?: true | undefined;
  readonly contains?: Constraints | undefined;
  /** How many items must fit `contains`, where that is not "one or more". */
  readonly containsCount?: ContainsCount | undefined;
  readonly members?: Members | undefined;
  readonly union?: Union | undefined;
  readonly allOf?: readonly Constraints[] | undefined;
  readonly not?: Constraints | undefined;
  readonly if?: Constraints | undefined;
  readonly then?: Constraints | undefined;
  readonly else?: Constraints | undefined;
  /** `schema` applies to all but this one value: null, undefined or a placeholder. */
  readonly unless?: { readonly value: unknown; readonly schema: Constraints } | undefined;
  readonly ref?: (() => Constraints) | undefined;

  /** No keyword: the field's own messages. */
  readonly messages?: Messages | undefined;
}

/** The schemas right under `schema`. */
export function nestedIn(schema: Constraints): Constraints[] {
  const { members, elements } = schema;
  return [
    ...(members?.fields.map((field) => field.schema) ?? []),
    ...[...(members?.byPattern ?? []), ...(members?.schemaWith ?? [])].map(([, part]) => part),
    ...(elements?.positions ?? []),
    ...(schema.union?.members ?? []),
    ...(schema.allOf ?? []),
    ...[members?.others, members?.keys, elements?.rest, schema.contains],
    ...[schema.not, schema.if, schema.then, schema.else, schema.unless?.schema, schema.ref?.()],
  ].filter((part) => typeof part === 'object');
}

/** Whether checking has to list an object's keys. */
export function listsKeys({ byPattern, others, keys, minProperties, maxProperties }: Members): boolean {
  return (byPattern ?? others ?? keys ?? minProperties ?? maxProperties) !== undefined;
}

/** Fixed values first and nested values last: a member of a union then fails before it descends. */
export function cheapestFirst(fields: readonly FieldConstraints[]): FieldConstraints[] {
  const cost = ({ schema }: FieldConstraints): number => {
    if (schema.values) return 0;
    return nestedIn(schema.unless?.schema ?? schema).length === 0 ? 1 : 2;
  };
  return [...fields].sort((a, b) => cost(a) - cost(b));
}

/** A field's own messages, for the issues that its object reports of it. */
export function ownMessages(schema: Constraints): Messages | undefined {
  const next = schema.unless?.schema ?? schema.ref?.();
  return mergeMessages(schema.messages, next && ownMessages(next));
}

/** Each key that another key makes required, with that other. */
export function dependants({
  requiredWith = [],
  fields,
}: Members): (readonly [key: string, other: string])[] {
  const isRequired = (key: string): boolean => fields.some((field) => field.key === key && field.required);
  return requiredWith.flatMap(([other, keys]) =>
    keys.filter((key) => !isRequired(key)).map((key) => [key, other] as const),
  );
}

/** The issue of a value that has the type of no member. */
export function wrongTypeFor(union: Union): IssueTemplate {
  const expected = eitherValue(union.outlines).names ?? [];
  // With one type there is no choice to speak of, as in a tagged union that is given a string.
  return issueTemplate(expected.length === 1 ? 'type' : union.keyword, { expected });
}

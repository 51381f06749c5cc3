import type { JsonType, JsonValue } from '../values/json.js';

export type Subschema = boolean | SchemaObject;
type Subschemas = Readonly<Record<string, Subschema>>;

/**
 * The normal form of every dialect: Draft 7, and the four keywords that it has no short way to say, which mean
 * what they do in 2020-12. Beside `$ref` there are only annotations.
 */
export interface SchemaObject {
  readonly $ref?: string;
  readonly type?: JsonType | readonly JsonType[];
  readonly const?: JsonValue;
  readonly enum?: readonly JsonValue[];
  readonly pattern?: string;
  readonly format?: string;
  readonly items?: Subschema | readonly Subschema[];
  readonly additionalItems?: Subschema;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly contains?: Subschema;
  readonly properties?: Subschemas;
  readonly patternProperties?: Subschemas;
  readonly additionalProperties?: Subschema;
  readonly propertyNames?: Subschema;
  readonly required?: readonly string[];
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependencies?: Readonly<Record<string, Subschema | readonly string[]>>;
  readonly allOf?: readonly Subschema[];
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  readonly not?: Subschema;
  readonly if?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;
  readonly minContains?: number;
  readonly maxContains?: number;
  readonly unevaluatedProperties?: Subschema;
  readonly unevaluatedItems?: Subschema;
  readonly [keyword: string]: unknown;
}

/** How OpenAPI writes a file. */
export function isBinary({ type = 'string', format }: SchemaObject): boolean {
  return format === 'binary' && [type].flat().includes('string');
}

export interface Target {
  readonly schema: Subschema;
  /** What to call it in an export. */
  readonly name: string;
  /** The intended reading has made it, and the document has no such schema. */
  readonly isMadeUp?: boolean;
}

/** Draft-7 schemas that together demand what a schema's `unevaluatedProperties` and `unevaluatedItems` do. */
export interface SpeltOut {
  readonly always: readonly Subschema[];
  /** These ask which branches hold. */
  readonly conditional: readonly Subschema[];
  /** The parts of the document that they mention. */
  readonly repeated: ReadonlySet<Subschema>;
}

/** A copy of a document that `fromJSONSchema` was given, with every reference already followed. */
export interface OutsideDocument {
  readonly root: Subschema;
  /** By the schema that holds the `$ref`. */
  readonly targets: ReadonlyMap<SchemaObject, Target>;
  /** Where each schema was written, for messages. */
  readonly places: ReadonlyMap<SchemaObject, string>;
  readonly unevaluated: ReadonlyMap<SchemaObject, SpeltOut>;
  /** Whether the intended reading has changed what a validator would say. */
  readonly departsFromTheLetter?: boolean;
  /** Whether a string of the format `binary` stands for a `File`. */
  readonly takesFiles?: boolean;
}

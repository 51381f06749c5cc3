import type { JsonType, JsonValue } from '../values/json.js';

export type Subschema = boolean | SchemaObject;
type Subschemas = Readonly<Record<string, Subschema>>;

/** A Draft-7 schema whose keywords are known to have values of the right form. */
export interface SchemaObject {
  readonly $id?: string;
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
  readonly [keyword: string]: unknown;
}

export interface Target {
  readonly schema: Subschema;
  /** What to call it in an export. */
  readonly name: string;
}

/** A frozen copy of a document that `fromJSONSchema` was given, with every reference already followed. */
export interface OutsideDocument {
  readonly root: Subschema;
  /** By the schema that holds the `$ref`. */
  readonly targets: ReadonlyMap<SchemaObject, Target>;
}

import type { JsonType } from '../values/json.js';

/** A JSON Schema document, or a part of one. Keywords that are not listed are there as `unknown`. */
export interface JSONSchema {
  $schema?: string;
  $ref?: string;
  type?: JsonType | JsonType[];
  title?: string;
  description?: string;
  format?: string;
  pattern?: string;
  enum?: unknown[];
  properties?: Record<string, JSONSchema>;
  required?: string[];
  allOf?: JSONSchema[];
  anyOf?: JSONSchema[];
  oneOf?: JSONSchema[];
  definitions?: Record<string, JSONSchema>;
  $defs?: Record<string, JSONSchema>;
  [keyword: string]: unknown;
}

export type Draft = 'draft-07' | 'draft-2020-12';

/** Where an export keeps the parts that it refers to. */
export interface SharedParts {
  /** A reference to `part` under `stem`, with a number added if that is taken. */
  unnamed(part: unknown, stem: string, write: () => JSONSchema): JSONSchema;
}

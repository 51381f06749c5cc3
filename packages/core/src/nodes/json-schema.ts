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

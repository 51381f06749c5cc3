export { combineSchema, type Combiners } from './builder/combine.js';
export { defineObjectSchema, defineSchema } from './builder/define.js';
export { fromJSONSchema, type FromJSONSchemaOptions } from './builder/from-json-schema.js';
export type { Dialect } from './documents/dialects.js';
export { fromStandardSchema } from './builder/from-standard-schema.js';
export type { FromStandardSchema, FromStandardSchemaOptions, StandardSchema } from './types/from-standard.js';
export { field } from './builder/field.js';
export { defineFormat } from './builder/formats.js';
export { isSchema } from './builder/node-of.js';
export { invalid } from './builder/rules.js';
export { compile, type Compiled } from './check/compile.js';
export {
  assertValid,
  findIssues,
  parse,
  parseAsync,
  repair,
  safeParse,
  safeParseAsync,
  validate,
} from './check/functions.js';
export type { CheckOptions, ParseOptions, ValidateOptions } from './call/options.js';
export type { ParseResult, RepairResult } from './check/results.js';
export type { StandardProps } from './types/standard.js';
export type { ToJSONSchemaOptions } from './emit/target.js';
export { issuesByField } from './issues/by-field.js';
export type {
  CallMessages,
  Issue,
  IssueCode,
  IssueParams,
  Locale,
  Message,
  Messages,
} from './issues/issue.js';
export { isValidationError, ValidationError } from './issues/validation-error.js';
export type { FormatName } from './formats/format-patterns.js';
export type { JSONSchema } from './model/json-schema.js';
export type { CustomFormat, RuleContext, RuleIssue } from './model/node.js';
export { SchemaError } from './issues/schema-error.js';
export type { Repair } from './call/repairs.js';
export type { TextOf } from './types/details.js';
export type { EnumSchema } from './types/enum-schema.js';
export type { FieldBuilders } from './types/field-builders.js';
export type { Field, ObjectTypes } from './types/fields.js';
export type {
  AnySchema,
  Brand,
  Dirty,
  Parsed,
  Presence,
  Pure,
  SchemaTypes,
  StandardOf,
} from './types/infer.js';
export type { ParsedByAll } from './types/intersections.js';
export type { ObjectSchema } from './types/object-schema.js';
export type {
  ArrayOptions,
  DateOptions,
  FileOptions,
  Meta,
  NumberOptions,
  ObjectOptions,
  StringOptions,
} from './types/options.js';
export type { Invalid, InvalidOptions, RuleOptions } from './types/rules.js';
export type { GenericSchema, Schema } from './types/schema.js';
export type { UnionSchema } from './types/union-schema.js';
export type { Definition, ShapeFunction } from './shorthand/definition-types.js';
export { createShape, shape } from './shorthand/shape.js';

// What the other two packages share with core. It is not public API, and changes without notice.
// The groups follow core's folders, from the bottom up.

// Plain values
export { fresh } from '../values/clone.js';
export { toDate } from '../values/dates.js';
export { isMultipleOf, toDecimal } from '../values/decimals.js';
export { Fingerprints } from '../values/fingerprints.js';
export { hasType, toJson, typesOfValues, type JsonType, type JsonValue } from '../values/json.js';
export { remember } from '../values/memo.js';
export { unknownName } from '../values/near-name.js';
export {
  isContainer,
  isObject,
  isPlainObject,
  readKey,
  tagOf,
  writeKey,
  type Entries,
} from '../values/objects.js';
export { formatPath, quote, type Path } from '../values/path.js';
export { printable } from '../values/printable.js';
export { MARKDOWN_FENCE, scanJson, type SyntaxFault } from '../values/scan-json.js';
export { columnOf, lineCounter } from '../values/text-position.js';
export { compilePattern, countCodePoints } from '../values/text.js';

// Issues
export { wordIssue } from '../issues/word.js';

// String formats
export { formatChecks } from '../formats/format-checks.js';
export {
  BIGINT_PATTERN,
  DRAFT_7_FORMATS,
  FORMAT_PATTERNS,
  LOCAL_DATE_TIME_PATTERN,
} from '../formats/format-patterns.js';

// The model
export type { Constraints } from '../model/constraints.js';
export { beneath, childrenOf, coreOf, isWrapper, placeName, reachableNodes } from '../model/graph.js';
export { isDateTimeOfAnyZone } from '../model/guards.js';
export type { Draft } from '../model/json-schema.js';
export type { ArrayNode, Node, ObjectNode, UnionNode } from '../model/node.js';
export { numberKeywords } from '../model/number-formats.js';
export { defaultOf, isPresent, lengthLimits } from '../model/presence.js';
export { hasTrait, Trait } from '../model/traits.js';

// Outside documents
export {
  READINGS,
  type Catalog,
  type CatalogOptions,
  type Place,
  type Reading,
} from '../documents/catalog.js';
export { DIALECTS } from '../documents/dialects.js';
export { documentConstraints, sourceOf, standardFormat } from '../documents/document-constraints.js';
export { keywordWarnings, warningAt, type Warning } from '../documents/keyword-warnings.js';
export { isAnnotation, isAssertion, mapKeywordValue } from '../documents/keywords.js';
export { normalForm, normalSchemas } from '../documents/normal-form.js';
export {
  isBinary,
  type OutsideDocument,
  type SchemaObject,
  type Subschema,
} from '../documents/outside-document.js';
export { keyOfStep, pointerStep } from '../documents/pointers.js';
export { openCatalog, placeAt, readPlaces } from '../documents/read-document.js';

// Checking
export { fitsConstraints } from '../check/given-values.js';

// Schemas and their nodes
export { isStandardSchema, nodeOf } from '../builder/node-of.js';
export {
  ANY,
  checkOptions,
  choiceOf,
  FLAG,
  TEXT,
  type OptionCheck,
  type OptionTable,
} from '../builder/option-checks.js';
export { escapePattern } from '../builder/patterns.js';
export { refuseDeclaration, Site } from '../builder/site.js';
export { nodeIn, schemaFor } from './schema-nodes.js';

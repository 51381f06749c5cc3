// What the other two packages share with core. It is not public API, and changes without notice.
export { BaseSchema } from '../builder/base-schema.js';
export { nodeOf } from '../builder/node-of.js';
export { Site } from '../builder/site.js';
export { beneath, childrenOf, coreOf, isWrapper, reachableNodes } from '../model/graph.js';
export type { ArrayNode, FieldNode, Node, ObjectNode, UnionNode } from '../model/node.js';
export { planOf } from '../model/node-plan.js';
export { defaultOf, isPresent } from '../model/presence.js';
export { hasTrait, Trait } from '../model/traits.js';
export { remember } from '../values/memo.js';
export { unknownName } from '../values/near-name.js';
export { isContainer, isObject, isPlainObject, readKey, writeKey, type Entries } from '../values/objects.js';
export { DRAFT_7_FORMATS } from '../formats/format-patterns.js';
export { placeName } from '../model/graph.js';
export { formatPath, quote, type Path } from '../values/path.js';
export { DIALECTS } from '../documents/dialects.js';
export { keywordWarnings } from '../documents/keyword-warnings.js';
export { fitsConstraints } from '../check/given-values.js';
export { dialectOf, normalDefinitions, normalForm } from '../documents/normal-form.js';
export { sourceOf, standardFormat } from '../documents/document-constraints.js';
export { isAssertion } from '../documents/keywords.js';
export { hasType, typesOfValues, type JsonType, type JsonValue } from '../values/json.js';
export type { Catalog, CatalogOptions, Place } from '../documents/catalog.js';
export { documentConstraints } from '../documents/document-constraints.js';
export type { OutsideDocument, SchemaObject, Subschema } from '../documents/outside-document.js';
export { openCatalog, readPlaces } from '../documents/read-document.js';
export { formatChecks } from '../formats/format-checks.js';
export { BIGINT_PATTERN, FORMAT_PATTERNS, LOCAL_DATE_TIME_PATTERN } from '../formats/format-patterns.js';
export type { Constraints } from '../model/constraints.js';
export { isDateTimeOfAnyZone } from '../model/guards.js';
export { numberKeywords } from '../model/number-formats.js';
export { lengthLimits } from '../model/presence.js';
export { fresh } from '../values/clone.js';
export { toDate } from '../values/dates.js';
export { isMultipleOf, toDecimal } from '../values/decimals.js';
export { Fingerprints } from '../values/fingerprints.js';
export { toJson } from '../values/json.js';
export { compilePattern, countCodePoints } from '../values/text.js';
export { isMarked } from '../http/marks.js';
export {
  essenceOf,
  filesIn,
  FORM_TYPE,
  holdsFile,
  isJsonType,
  JSON_TYPE,
  MULTIPART_TYPE,
  usualBodyTypes,
} from '../http/media-types.js';
export { checkedRequest, closedRequest, documentedRequest } from '../http/request-forms.js';
export { checkedResponse, documentedResponse } from '../http/response-forms.js';
export { shapeOf, shapesUnder, type Shape } from '../http/shape.js';
export { spellingOf, type Carrier } from '../http/spelling.js';
export { nodeIn, schemaFor } from './schema-nodes.js';

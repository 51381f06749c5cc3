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
export { formatPath, quote, type Path } from '../values/path.js';
export { DIALECTS } from '../documents/dialects.js';
export { keywordWarnings } from '../documents/keyword-warnings.js';
export { dialectOf, normalForm } from '../documents/normal-form.js';
export { sourceOf } from '../documents/document-constraints.js';

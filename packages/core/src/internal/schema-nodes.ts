import { BaseSchema } from '../builder/base-schema.js';
import type { Node } from '../model/node.js';
import type { AnySchema } from '../types/infer.js';
import { remember } from '../values/memo.js';

const schemas = /* @__PURE__ */ new WeakMap<Node, AnySchema>();

/** The node of what is known to be a schema. */
export function nodeIn(schema: AnySchema): Node {
  const node = (schema as unknown as BaseSchema)['~node'];
  remember(schemas, node, () => schema);
  return node;
}

/** The schema that a node came from, with all that it has compiled, or else a new one. */
export function schemaFor(node: Node): AnySchema {
  return remember(schemas, node, () => new BaseSchema(node) as unknown as AnySchema);
}

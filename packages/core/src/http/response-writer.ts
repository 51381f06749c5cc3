import { generator, type JsonWriterHost, type WriteJson } from '../compile/generator.js';
import type { Node } from '../model/node.js';
import { isWriteOnly } from './hidden-keys.js';
import { shapeOf } from './shape.js';

/** Generated code from a handler's value to the response's JSON text, where the schema and the host allow it. */
export function responseWriter(node: Node, host: Omit<JsonWriterHost, 'isSecret'>): WriteJson | undefined {
  return generator?.jsonWriter(node, { ...host, isSecret: (field) => isWriteOnly(shapeOf(field)) });
}

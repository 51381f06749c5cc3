import { documentNode } from '../documents/document-node.js';
import { subschemasOf } from '../documents/keywords.js';
import type { SchemaObject } from '../documents/outside-document.js';
import { readDocument } from '../documents/read-document.js';
import { emit } from '../emit/emit.js';
import type { DocumentNode } from '../model/node.js';
import type { KeyTest } from './hidden-keys.js';
import { shapeOf, type Shape } from './shape.js';
import { Sketcher } from './sketch.js';

const SAME_VALUE = ['allOf', 'anyOf', 'oneOf', 'then', 'else', 'dependentSchemas'];

/** These pick out values, so a shorter `required` under them would pick other ones. */
const TESTS = ['if', 'not', 'contains'];

/** An outside document with the keys that pass the test taken out of every `required`. */
export function makeKeysOptional(node: DocumentNode, test: KeyTest): DocumentNode {
  const document = JSON.parse(JSON.stringify(emit(node, { target: 'draft-2020-12' }))) as SchemaObject;
  const sketcher = new Sketcher(document as never);
  let isChanged = false;

  /** `outer` are the shapes of the schemas above that describe the same value, where the key may be declared. */
  function visit(schema: SchemaObject, outer: readonly Shape[]): void {
    const shapes = [...outer, shapeOf(sketcher.sketch(schema))];
    const { required = [] } = schema;
    const kept = required.filter((key) => !shapes.some((shape) => test(shape, key)));
    if (kept.length < required.length) isChanged = Reflect.set(schema, 'required', kept);
    for (const [part, keyword] of subschemasOf(schema)) {
      if (!TESTS.includes(keyword)) visit(part, SAME_VALUE.includes(keyword) ? shapes : []);
    }
  }

  visit(document, []);
  return isChanged ? documentNode(readDocument(document, { dialect: 'draft-2020-12' })) : node;
}

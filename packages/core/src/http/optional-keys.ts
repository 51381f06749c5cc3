import { documentNode } from '../documents/document-node.js';
import { subschemasOf } from '../documents/keywords.js';
import type { SchemaObject } from '../documents/outside-document.js';
import { readDocument } from '../documents/read-document.js';
import { emit } from '../emit/emit.js';
import type { DocumentNode } from '../model/node.js';
import type { HiddenKeyTest } from './hidden-keys.js';
import { shapeOf } from './shape.js';
import { Sketcher } from './sketch.js';

const SAME_VALUE = ['allOf', 'anyOf', 'oneOf', 'then', 'else', 'dependencies', 'dependentSchemas'];

/** These pick out values, so a shorter `required` under them would pick other ones. */
const TESTS = ['if', 'not', 'contains'];

/**
 * Takes the hidden keys out of a schema's `required`, in place, and out of those of its subschemas for the same value.
 * Gives whether there were any.
 */
export function dropFromRequired(schema: SchemaObject, isHidden: (key: string) => boolean): boolean {
  let isChanged = false;
  const parts = new Set([schema]);
  for (const part of parts) {
    const { required = [] } = part;
    const kept = required.filter((key) => !isHidden(key));
    if (kept.length < required.length) isChanged = Reflect.set(part, 'required', kept);
    for (const [inner, keyword] of subschemasOf(part)) if (SAME_VALUE.includes(keyword)) parts.add(inner);
  }
  return isChanged;
}

/** An outside document in which no key that passes the test is required. */
export function makeKeysOptional(node: DocumentNode, test: HiddenKeyTest): DocumentNode {
  const document = JSON.parse(JSON.stringify(emit(node, { target: 'draft-2020-12' }))) as SchemaObject;
  const sketcher = new Sketcher(document as never);
  let isChanged = false;
  const schemas = [document];
  for (const schema of schemas) {
    const shape = shapeOf(sketcher.sketch(schema));
    if (dropFromRequired(schema, (key) => test(shape, key))) isChanged = true;
    for (const [part, keyword] of subschemasOf(schema)) if (!TESTS.includes(keyword)) schemas.push(part);
  }
  if (!isChanged) return node;
  return documentNode({
    ...readDocument(document, { dialect: 'draft-2020-12' }),
    takesFiles: node.takesFiles ?? false,
  });
}

import { draft7MetaSchema } from './meta-schema.js';
import { SchemaError } from '../issues/schema-error.js';
import { toJson } from '../values/json.js';
import { Catalog } from './catalog.js';
import { isSubschema, subschemasOf, unmetForm } from './keywords.js';
import type { OutsideDocument, SchemaObject, Subschema, Target } from './outside-document.js';

const SAME_VALUE_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependencies'];

function refuse(where: string, cause: string): never {
  throw new SchemaError(`Invalid JSON Schema at ${where}: ${cause}.`);
}

function snapshot(document: unknown, uri: string): Subschema {
  const json = toJson(document);
  if (json === undefined) refuse(`${uri}#`, 'it has a cycle, or a value that is not JSON');
  return isSubschema(json) ? json : refuse(`${uri}#`, 'a schema is an object or a boolean');
}

function checkKeywords(schema: SchemaObject, where: string): void {
  // Read as Draft 7, these would silently lose keywords or give them another meaning.
  const dialect = /json-schema\.org\/(draft-0[0-4]|draft\/[\w-]+)\//.exec(String(schema.$schema));
  if (dialect) refuse(`${where}/$schema`, `it is written in ${dialect[1]}, and only Draft 7 is read`);
  for (const [keyword, value] of Object.entries(schema)) {
    const expected = unmetForm(keyword, value);
    if (expected !== undefined) refuse(`${where}/${keyword}`, `${keyword} must be ${expected}`);
  }
}

function checkAllKeywords(schema: SchemaObject, catalog: Catalog): void {
  checkKeywords(schema, catalog.whereIs(schema));
  for (const [child] of subschemasOf(schema)) checkAllKeywords(child, catalog);
}

function nameFrom(reference: string): string {
  const last = reference.split(/[/#]/).findLast((part) => part !== '') ?? '';
  return last.replace(/\.json$/, '').replace(/[^\w.-]+/g, '_') || 'Schema';
}

/** Follows each reference that a value can reach. One in a definition that nothing uses does no harm. */
function followReferences(root: SchemaObject, catalog: Catalog): Map<SchemaObject, Target> {
  const targets = new Map<SchemaObject, Target>();
  const reached = new Set([root]);
  for (const schema of reached) {
    checkKeywords(schema, catalog.whereIs(schema));
    if (schema.$ref === undefined) {
      for (const [child, keyword] of subschemasOf(schema)) if (keyword !== 'definitions') reached.add(child);
      continue;
    }
    const target = catalog.follow(schema.$ref, schema);
    if (target === undefined) {
      const advice = schema.$ref.startsWith('#')
        ? ''
        : '; nothing is fetched, so pass other documents in `schemas`';
      refuse(`${catalog.whereIs(schema)}/$ref`, `${JSON.stringify(schema.$ref)} leads to no schema${advice}`);
    }
    targets.set(schema, { schema: target, name: nameFrom(schema.$ref) });
    if (typeof target === 'object') reached.add(target);
  }
  return targets;
}

function refuseLoops(targets: OutsideDocument['targets'], catalog: Catalog): void {
  const state = new Map<SchemaObject, 'open' | 'closed'>();
  const visit = (schema: Subschema): void => {
    if (typeof schema === 'boolean' || state.get(schema) === 'closed') return;
    if (state.has(schema))
      refuse(catalog.whereIs(schema), 'it refers to itself for the same value, without end');
    state.set(schema, 'open');
    const target = targets.get(schema);
    if (target) visit(target.schema);
    else
      for (const [child, keyword] of subschemasOf(schema))
        if (SAME_VALUE_KEYWORDS.includes(keyword)) visit(child);
    state.set(schema, 'closed');
  };
  for (const schema of targets.keys()) visit(schema);
}

/** Copies and checks a Draft-7 document and links its references, to itself and to the `others` by URI. */
export function readDocument(document: unknown, others: Readonly<Record<string, unknown>>): OutsideDocument {
  const root = snapshot(document, '');
  if (typeof root === 'boolean') return { root, targets: new Map() };

  const catalog = new Catalog();
  catalog.add(root, '');
  for (const [uri, other] of Object.entries(others)) catalog.add(snapshot(other, uri), uri);
  catalog.add(draft7MetaSchema, 'http://json-schema.org/draft-07/schema');

  checkAllKeywords(root, catalog);
  const targets = followReferences(root, catalog);
  refuseLoops(targets, catalog);
  return { root, targets };
}

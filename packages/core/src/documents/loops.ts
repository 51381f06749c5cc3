import { subschemasOf } from './keywords.js';
import type { Normalized } from './normalize.js';
import type { SchemaObject, Subschema } from './outside-document.js';
import { refuseDocument } from './refuse.js';

const SAME_VALUE_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependencies'];

/** Refuses a schema that would check one value against itself without end. */
export function refuseLoops({ targets, places }: Normalized): void {
  const state = new Map<SchemaObject, 'open' | 'closed'>();
  const visit = (schema: Subschema, outer: string): void => {
    if (typeof schema === 'boolean' || state.get(schema) === 'closed') return;
    const where = places.get(schema) ?? outer;
    if (state.has(schema)) refuseDocument(where, 'it refers to itself for the same value, without end');
    state.set(schema, 'open');
    const target = targets.get(schema);
    if (target) visit(target.schema, where);
    for (const [child, keyword] of subschemasOf(schema)) {
      if (SAME_VALUE_KEYWORDS.includes(keyword)) visit(child, where);
    }
    state.set(schema, 'closed');
  };
  for (const schema of places.keys()) if (targets.has(schema)) visit(schema, '#');
  for (const schema of targets.keys()) visit(schema, '#');
}

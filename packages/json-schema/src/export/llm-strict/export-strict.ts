import type { AnySchema, JSONSchema } from '@shapewright/core';
import { nodeOf, Site } from '@shapewright/core/internal';
import { copyJson } from '../json.js';
import { ValueLocation } from './location.js';
import { refuseOversize } from './size-limits.js';
import { StrictWriter } from './strict-writer.js';

/** The document for a model's strict structured output. Whatever fits it passes the schema's keywords. */
export function exportStrict(schema: AnySchema): JSONSchema {
  const location = new ValueLocation([], [nodeOf(new Site('exportSchema()'), schema, 'the first argument')]);
  // A part with no JSON form is refused by the writer, with a way out that holds for this target.
  const document = new StrictWriter(schema.toJSONSchema({ unrepresentable: 'any' })).document(location);
  refuseOversize(document, location);
  return copyJson(document);
}

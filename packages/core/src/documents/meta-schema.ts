import metaSchema from 'ajv/dist/refs/json-schema-draft-07.json' with { type: 'json' };
import type { SchemaObject } from './outside-document.js';

/** The one document that others may refer to without passing it. The build inlines it. */
export const draft7MetaSchema = metaSchema as SchemaObject;

import { mapSubschemas } from './keywords.js';
import type { OutsideDocument, SchemaObject, Subschema } from './outside-document.js';
import type { Draft, JSONSchema, SharedParts } from '../model/json-schema.js';
import { fresh } from '../values/clone.js';
import { writeKey } from '../values/objects.js';
import { dependencyKeywords, tupleKeywords, withKeywords } from '../emit/target.js';

// What a reference leads to is written where the rest of the export keeps its definitions.
const ADDRESSING = /^(\$id|\$schema|definitions|\$defs|\$anchor|\$dynamicAnchor|\$vocabulary)$/;
// Notes in Draft 7, so the check ignores them, but a 2020-12 validator would obey them.
const LATER_ASSERTIONS =
  /^(prefixItems|unevaluated(Items|Properties)|dependent(Required|Schemas)|(min|max)Contains|\$(dynamic|recursive)Ref)$/;
const ANNOTATIONS = /^(title|description|default|examples|deprecated|readOnly|writeOnly|\$comment|x-.*)$/s;

function to2020({ dependencies, additionalItems, ...schema }: JSONSchema): JSONSchema {
  const { items, ...rest } = schema;
  return {
    ...(Array.isArray(items)
      ? { ...rest, ...tupleKeywords(items, additionalItems, 'draft-2020-12') }
      : schema),
    ...dependencyKeywords(dependencies ?? {}, 'draft-2020-12'),
  };
}

/** Writes a document from `fromJSONSchema` so that it can stand anywhere in another one. */
export function emitDocument(document: OutsideDocument, definitions: SharedParts, draft: Draft): JSONSchema {
  const names = new Map([...document.targets.values()].map(({ schema, name }) => [schema, name]));

  const whole = (schema: Subschema): JSONSchema => {
    if (typeof schema === 'boolean') return schema ? {} : { not: {} };
    const name = names.get(schema);
    return name === undefined ? write(schema) : definitions.unnamed(schema, name, () => write(schema));
  };

  const write = (schema: SchemaObject): JSONSchema => {
    const target = document.targets.get(schema);
    const written: JSONSchema = {};
    for (const [keyword, value] of Object.entries(schema)) {
      if (target ? !ANNOTATIONS.test(keyword) : ADDRESSING.test(keyword)) continue;
      if (draft !== 'draft-07' && LATER_ASSERTIONS.test(keyword)) continue;
      const nested = mapSubschemas(keyword, value, (inner) =>
        typeof inner === 'boolean' ? inner : whole(inner),
      );
      writeKey(written, keyword, nested ?? fresh(value));
    }
    if (target) return withKeywords(whole(target.schema), written, draft);
    return draft === 'draft-07' ? written : to2020(written);
  };

  return whole(document.root);
}

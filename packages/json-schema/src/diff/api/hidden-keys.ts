import type { Entries, OutsideDocument, SchemaObject, Subschema } from '@shapewright/core/internal';
import { dropFromRequired } from '@shapewright/core/internal/http';

/** The keyword of the keys that do not travel in some direction. */
export type Hidden = 'readOnly' | 'writeOnly';

/** A schema and those that it is made of, which all describe one value unless that is `null`. */
function partsOf(schema: Subschema, { targets }: OutsideDocument): SchemaObject[] {
  const found = new Set([schema]);
  for (const part of found) {
    if (typeof part === 'boolean') continue;
    const members = part.anyOf?.filter((member) => (member as SchemaObject).type !== 'null') ?? [];
    const inner = [
      targets.get(part)?.schema ?? true,
      ...(part.allOf ?? []),
      ...(members.length === 1 ? members : []),
    ];
    for (const each of inner) found.add(each);
  }
  return [...found].filter((part) => typeof part === 'object');
}

/** Changes a document so that a hidden key is not required, and a sender leaves it out. */
export function hideKeys(document: OutsideDocument, keyword: Hidden, isSender: boolean): void {
  const schemas = [...document.places.keys()];
  if (!schemas.some((schema) => schema[keyword] === true)) return;
  const hiddenIn = ({ properties = {} }: SchemaObject): string[] =>
    Object.entries(properties).flatMap(([key, part]) =>
      partsOf(part, document).some((each) => each[keyword] === true) ? key : [],
    );
  const hidden = new Map(schemas.map((schema) => [schema, hiddenIn(schema)]));
  for (const [schema, own] of hidden) {
    const keys = partsOf(schema, document).flatMap((part) => hidden.get(part) ?? []);
    if (keys.length > 0) dropFromRequired(schema, (key) => keys.includes(key));
    if (isSender && own.length > 0) {
      (schema as Entries).properties = {
        ...schema.properties,
        ...Object.fromEntries(own.map((key) => [key, false])),
      };
    }
  }
}

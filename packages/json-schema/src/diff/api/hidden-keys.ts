import type { Entries, SchemaObject } from '@shapewright/core/internal';
import type { Draft } from './draft.js';

/** The keyword of the keys that do not travel in some direction. */
export type Hidden = 'readOnly' | 'writeOnly';

/** A hidden key is not required, and a sender leaves it out. */
export function hideKeys(draft: Draft, keyword: Hidden, isSender: boolean): void {
  const hiddenIn = ({ properties = {} }: SchemaObject): string[] =>
    Object.entries(properties).flatMap(([key, part]) =>
      draft.partsOf(part).some((each) => each[keyword] === true) ? key : [],
    );
  const hidden = new Map(draft.schemas.map((schema) => [schema, hiddenIn(schema)]));
  for (const [schema, own] of hidden) {
    const keys = draft.partsOf(schema).flatMap((part) => hidden.get(part) ?? []);
    for (const part of keys.length > 0 ? [schema, ...(schema.allOf ?? [])] : []) {
      if (typeof part === 'object' && part.required)
        (part as Entries).required = part.required.filter((key) => !keys.includes(key));
    }
    if (isSender && own.length > 0) {
      (schema as Entries).properties = {
        ...schema.properties,
        ...Object.fromEntries(own.map((key) => [key, false])),
      };
    }
  }
}

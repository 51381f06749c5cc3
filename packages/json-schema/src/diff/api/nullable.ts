import type { Entries, SchemaObject } from '@shapewright/core/internal';
import type { Draft } from './draft.js';

/** The keywords that may refuse `null` in spite of a `nullable` beside them. */
function overrulesNullable({ $ref, allOf, anyOf, oneOf, enum: values }: SchemaObject): boolean {
  return ($ref ?? allOf ?? anyOf ?? oneOf) !== undefined || values?.includes(null) === false;
}

/**
 * Lets `null` in wherever 3.0's `nullable` is written. By the letter it only widens a `type`, but generators write
 * `{ nullable: true, allOf: [reference] }` for a key that may be `null`. It says whether it changed anything.
 */
export function obeyNullable(draft: Draft): boolean {
  const meant = draft.schemas.filter(overrulesNullable).filter((schema) => {
    const source = draft.sourceOf(schema);
    return (
      (source?.value as Entries | undefined)?.nullable === true && !source?.rules.ignored.has('nullable')
    );
  });
  for (const schema of meant) draft.wrap(schema, (inner) => ({ anyOf: [inner, { type: 'null' }] }));
  return meant.length > 0;
}

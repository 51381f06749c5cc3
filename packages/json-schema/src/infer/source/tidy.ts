import type { JSONSchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import { mapSubschemas } from '../../export/subschemas.js';
import { without, withoutIdleMembers } from './restate-logic.js';
import { asExtension, withRequiredInOrder } from './restate.js';

/** An object with empty `properties` is meant to hold anything, and as a chain it would lose its keys in parsing. */
function asFreeForm(part: JSONSchema): JSONSchema {
  return Object.keys(part.properties ?? {}).length === 0 ? without(part, ['properties']) : part;
}

/** To fill in a key could make a valid value fail, where the keys are counted or that one needs others. */
function withHarmlessDefaults(part: JSONSchema): JSONSchema {
  if (part.properties === undefined) return part;
  const fields = Object.entries(part.properties).map(([key, field]) => {
    const matters = 'maxProperties' in part || Object.hasOwn(part.dependencies ?? {}, key);
    return [
      key,
      matters && isObject(field) && 'default' in field ? asExtension(field, 'default') : field,
    ] as const;
  });
  return { ...part, properties: Object.fromEntries(fields) };
}

/** The same verdicts, without what the builder could give back as it is but its author would not have written. */
export function tidy({ definitions, ...schema }: JSONSchema): JSONSchema {
  const own = withHarmlessDefaults(withRequiredInOrder(asFreeForm(schema)));
  const parts = Object.entries(definitions ?? {}).map(([name, part]) => [name, tidy(part)] as const);
  return {
    ...withoutIdleMembers(mapSubschemas(own, 'draft-07', tidy)),
    ...(definitions && { definitions: Object.fromEntries(parts) }),
  };
}

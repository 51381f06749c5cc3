import type { JSONSchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import { mapSubschemas } from '../../export/subschemas.js';
import { DocumentReader, referenceTo, ROOT } from './document-reader.js';
import { only, without, withoutIdleMembers } from './restate-logic.js';
import { asExtension, withRequiredInOrder } from './restate.js';

/** An object with empty `properties` is meant to hold anything, and as a chain it would lose its keys in parsing. */
function asFreeForm(part: JSONSchema): JSONSchema {
  return Object.keys(part.properties ?? {}).length === 0 ? without(part, ['properties']) : part;
}

const CONDITIONS = ['if', 'then', 'else', 'not', 'allOf', 'oneOf', 'dependencies'];

/** To fill in a key could make a valid value fail, where the keys are counted or a condition names that one. */
function withHarmlessDefaults(part: JSONSchema): JSONSchema {
  if (part.properties === undefined) return part;
  const conditions = JSON.stringify(only(part, (keyword) => CONDITIONS.includes(keyword)));
  const fields = Object.entries(part.properties).map(([key, field]) => {
    const matters = 'maxProperties' in part || conditions.includes(JSON.stringify(key));
    const hasDefault = isObject(field) && 'default' in field;
    return [key, matters && hasDefault ? asExtension(field, 'default') : field] as const;
  });
  return { ...part, properties: Object.fromEntries(fields) };
}

/** The keywords of an object or an array that the builder has no call for. */
function unsayableIn(part: JSONSchema): string[] {
  const isCounted = 'minContains' in part || 'maxContains' in part;
  const dependsOnSchema = Object.values(part.dependencies ?? {}).some((needs) => !Array.isArray(needs));
  return [
    ...['if', 'then', 'else', 'not'],
    ...('patternProperties' in part && 'properties' in part
      ? ['patternProperties', 'additionalProperties']
      : []),
    ...('properties' in part ? ['propertyNames'] : []),
    ...(dependsOnSchema ? ['dependencies'] : []),
    ...(isCounted ? ['contains', 'minContains', 'maxContains'] : []),
  ].filter((keyword) => keyword in part);
}

/** What the builder cannot say becomes a member of an intersection, so that the keys and items keep their types. */
function withUnsayableApart(part: JSONSchema): JSONSchema {
  const keywords = unsayableIn(part);
  const hasParts = ['properties', 'items', 'allOf', 'anyOf', 'oneOf'].some((keyword) => keyword in part);
  if (keywords.length === 0 || !hasParts) return part;
  const apart = only(part, (keyword) => keywords.includes(keyword));
  // `additionalProperties` is about the keys that its own schema does not declare.
  if ('additionalProperties' in apart)
    apart.properties = Object.fromEntries(Object.keys(part.properties ?? {}).map((key) => [key, {}]));
  const keepsOthers = 'patternProperties' in apart && { additionalProperties: true };
  return { ...without(part, keywords), ...keepsOthers, allOf: [...(part.allOf ?? []), apart] };
}

function holdsObject(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsObject) : isObject(value);
}

function tidyPart(given: JSONSchema, isRecursive: (part: JSONSchema) => boolean): JSONSchema {
  // Such a default gets its own keys filled in, and so perhaps itself, without end.
  const part = holdsObject(given.default) && isRecursive(given) ? asExtension(given, 'default') : given;
  const own = withHarmlessDefaults(withRequiredInOrder(asFreeForm(part)));
  return withUnsayableApart(
    withoutIdleMembers(mapSubschemas(own, 'draft-07', (each) => tidyPart(each, isRecursive))),
  );
}

/** The same verdicts, in the form that makes the best source, where the document need not come back as it is. */
export function tidy(document: JSONSchema): JSONSchema {
  const { definitions, ...root } = document;
  const reader = new DocumentReader(document);
  const tidyAt = (ref: string, part: JSONSchema): JSONSchema =>
    tidyPart(part, (inner) => reader.reachedFrom(inner).has(ref));
  const parts = Object.entries(definitions ?? {}).map(
    ([name, part]) => [name, tidyAt(referenceTo(name), part)] as const,
  );
  return { ...tidyAt(ROOT, root), ...(definitions && { definitions: Object.fromEntries(parts) }) };
}

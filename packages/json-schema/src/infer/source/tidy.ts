import type { JSONSchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import { asObject, mapSubschemas } from '../../export/subschemas.js';
import { DocumentReader, mapDocument } from './document-reader.js';
import { declaredFields, LOGIC, only, without, withoutIdleMembers } from './restate-logic.js';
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

/**
 * In `allOf: [Base, { required: ['id'] }]` the second member knows nothing of `id`, and the type would keep it optional.
 * So each key that is only required is declared again, as it is around it.
 */
function withRequiredDeclared(part: JSONSchema, reader: DocumentReader): JSONSchema {
  const declared = declaredFields(part, (inner) => reader.resolve(inner));
  const declare = (member: JSONSchema): JSONSchema => {
    const { required = [], properties = {} } = asObject(member);
    const added = required.flatMap((key) => {
      const field = Object.hasOwn(properties, key) ? undefined : declared.get(key);
      return field ? [[key, without(field, ['default', 'description', 'examples'])] as const] : [];
    });
    const judgesOthers = Object.keys(member).some((keyword) =>
      /^(additional|pattern)Properties$/.test(keyword),
    );
    return added.length === 0 || judgesOthers
      ? member
      : { ...member, properties: { ...properties, ...Object.fromEntries(added) } };
  };
  const lists = LOGIC.flatMap((keyword) =>
    part[keyword] ? [[keyword, part[keyword].map(declare)] as const] : [],
  );
  return { ...declare(part), ...Object.fromEntries(lists) };
}

function holdsObject(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsObject) : isObject(value);
}

/** `open` has the lists of members around the part. A key that is declared again may hold the list that requires it. */
function tidyPart(
  given: JSONSchema,
  ref: string,
  reader: DocumentReader,
  open: readonly unknown[],
): JSONSchema {
  // Such a default gets its own keys filled in, and so perhaps itself, without end.
  const isEndless = holdsObject(given.default) && reader.reachedFrom(given).has(ref);
  const part = isEndless ? asExtension(given, 'default') : given;
  const members = part.allOf ?? part.anyOf ?? part.oneOf;
  const declared = members && !open.includes(members) ? withRequiredDeclared(part, reader) : part;
  const own = withHarmlessDefaults(withRequiredInOrder(asFreeForm(declared)));
  const tidyInner = (inner: JSONSchema): JSONSchema => tidyPart(inner, ref, reader, [...open, members]);
  return withUnsayableApart(withoutIdleMembers(mapSubschemas(own, 'draft-07', tidyInner)));
}

/** The part with `type: 'object'` in each schema that has `properties` and no type. It then takes fewer values. */
export function withObjectTypes(part: JSONSchema): JSONSchema {
  const typed = mapSubschemas(part, 'draft-07', withObjectTypes);
  return 'properties' in part ? { type: 'object', ...typed } : typed;
}

/** The same verdicts, in the form that makes the best source, where the document need not come back as it is. */
export function tidy(document: JSONSchema): JSONSchema {
  const reader = new DocumentReader(document);
  return mapDocument(document, (part, ref) => tidyPart(part, ref, reader, []));
}

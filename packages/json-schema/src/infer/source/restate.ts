import { field, fromJSONSchema, validate, type JSONSchema } from '@shapewright/core';
import {
  hasType,
  isAnnotation,
  isAssertion,
  isContainer,
  standardFormat,
  typesOfValues,
  type JsonType,
  type JsonValue,
} from '@shapewright/core/internal';
import { distinct } from '../../export/json.js';
import { asObject, type Subschema } from '../../export/subschemas.js';
import {
  ALL_TYPES,
  keywordsOfType,
  only,
  restateLogic,
  typesOf,
  without,
  type Resolve,
} from './restate-logic.js';
import { holdsFileSchema, isFileSchema } from './http-parts.js';
import { unlessRefused } from './rehearse.js';

// Other authors say many things that the builder says too, but in other words. Each function here gives a
// schema that accepts exactly the values that its argument does, or `undefined` when it has nothing to change.

/** What checks nothing and has no option in the builder is kept as an extension. */
export function asExtension(part: JSONSchema, keyword: string): JSONSchema {
  return { ...without(part, [keyword]), [`x-${keyword}`]: part[keyword] };
}

function restateNotes(part: JSONSchema): JSONSchema | undefined {
  if ('example' in part && part.examples === undefined) {
    return { ...without(part, ['example']), examples: [part.example] };
  }
  const hasOption = (keyword: string): boolean => {
    if (keyword === 'separator') return part.type === 'array' && part.separator === ',';
    if (keyword === 'deprecated') return typeof part.deprecated === 'boolean';
    if (/^content(MediaType|Encoding)$/.test(keyword)) return part.type === 'string' && !part.enum;
    return keyword === '$ref' || isAssertion(keyword) || isAnnotation(keyword);
  };
  const unknown = Object.keys(part).find((keyword) => !hasOption(keyword));
  return unknown === undefined ? undefined : asExtension(part, unknown);
}

function changed(part: JSONSchema, restated: JSONSchema): JSONSchema | undefined {
  return distinct([part, restated]).length > 1 ? restated : undefined;
}

/** Beside a list of values, all other keywords can only strike values from it. */
function restateValues(part: JSONSchema): JSONSchema | undefined {
  const listed = 'const' in part ? [part.const] : part.enum;
  if (listed === undefined || JSON.stringify(only(part, isAssertion)).includes('"$ref":')) return undefined;
  const schema = fromJSONSchema(part);
  const values = distinct(listed.filter((value) => validate(value, schema))) as JsonValue[];
  const notes = only(part, isAnnotation);
  if (values.length === 0) return { not: {}, ...notes };
  if (values.some(isContainer)) {
    const members = values.map((value) => field.const(value as never).toJSONSchema());
    return changed(part, { ...(members.length > 1 ? { anyOf: members } : members[0]), ...notes });
  }
  const others = values.filter((value) => value !== null);
  if (others.length === 0) return { type: 'null', ...notes };
  const [own, second] = typesOfValues(others);
  const isInteger =
    typesOf(part)?.includes('integer') && others.every((value) => hasType(value, ['integer']));
  const type = isInteger ? 'integer' : (own as JsonType);
  if (second !== undefined) return changed(part, { enum: values, ...notes });
  if (others.length < values.length)
    return changed(part, { type: [type, 'null'], enum: [...others, null], ...notes });
  return changed(part, {
    type,
    ...('const' in part && !isInteger ? { const: part.const } : { enum: values }),
    ...notes,
  });
}

/** A schema for several types is a union, and one that names no type is for all of them. */
function restateTypes(part: JSONSchema): JSONSchema | undefined {
  const isTyped = (keyword: string): boolean =>
    ALL_TYPES.some((type) => keywordsOfType(type).includes(keyword));
  const hasParts = ['properties', 'required', 'additionalProperties', 'items'].some(
    (keyword) => keyword in part,
  );
  const types = typesOf(part) ?? (hasParts ? ALL_TYPES : undefined);
  if (types === undefined)
    return 'format' in part && !standardFormat(part.format) ? asExtension(part, 'format') : undefined;
  const common = only(part, (keyword) => keyword !== 'type' && !isTyped(keyword));
  const own = (type: JsonType): JSONSchema => only(part, (keyword) => keywordsOfType(type).includes(keyword));
  const others = types.filter((type) => type !== 'null');
  const [first = 'null'] = others;
  if (others.length <= 1) {
    const type = others.length === 1 && types.length === 2 ? ([first, 'null'] as JsonType[]) : first;
    return changed(part, { type, ...own(first), ...common });
  }
  if ('anyOf' in part) return undefined;
  const ordered = [...types].sort((a, b) => Object.keys(own(b)).length - Object.keys(own(a)).length);
  return { anyOf: ordered.map((type) => ({ type, ...own(type) })), ...common };
}

function restateString(part: JSONSchema): JSONSchema | undefined {
  const { format, pattern } = part;
  if (format === undefined) return undefined;
  const checked = standardFormat(format);
  if (checked === undefined) return asExtension(part, 'format');
  // In Draft 7 the builder writes the pattern of `uuid` and `duration` too.
  const implied = field.string({ format: checked }).toJSONSchema().pattern;
  if (implied === undefined || pattern === implied || 'allOf' in part) return undefined;
  return pattern === undefined
    ? { ...part, pattern: implied }
    : { ...part, allOf: [{ type: 'string', pattern: implied }] };
}

/** The builder checks a number's format, and so may have it only where the bounds say the same. */
function restateNumber(part: JSONSchema): JSONSchema | undefined {
  if (part.format === undefined) return undefined;
  const made = unlessRefused(() => field.number({ format: part.format } as never).toJSONSchema());
  const { minimum = -Number.MAX_VALUE, maximum = Number.MAX_VALUE } = (made ?? {}) as Record<string, number>;
  const addsNothing = made && minimum === -Number.MAX_VALUE && maximum === Number.MAX_VALUE;
  return (addsNothing && changed(part, { ...made, ...part })) || asExtension(part, 'format');
}

function restateArray(part: JSONSchema): JSONSchema | undefined {
  const { items = {}, additionalItems = {} } = part;
  const rest = without(part, ['additionalItems', ...(part.uniqueItems === false ? ['uniqueItems'] : [])]);
  if (!Array.isArray(items)) return changed(part, { ...rest, items: asObject(items as Subschema) });
  const most = Math.min(
    Number(part.maxItems ?? Infinity),
    additionalItems === false ? items.length : Infinity,
  );
  const positions = (items as Subschema[]).slice(0, most).map(asObject);
  const end =
    most === positions.length
      ? { additionalItems: false, maxItems: most }
      : { additionalItems: asObject(additionalItems as Subschema) };
  return changed(part, {
    ...without(rest, part.minItems === 0 ? ['minItems'] : []),
    items: positions,
    ...end,
  });
}

/** Where every key must match the one pattern, the object is a record. */
function restatePatternKeys(part: JSONSchema): JSONSchema | undefined {
  const [first, second] = Object.entries(part.patternProperties as Record<string, Subschema>);
  const rest = without(part, ['patternProperties']);
  if (first === undefined) return rest;
  const isRecord = part.additionalProperties === false && !part.properties && !part.required;
  if (!isRecord || second !== undefined || 'propertyNames' in part) return undefined;
  const [pattern, value] = first;
  return { ...rest, propertyNames: { type: 'string', pattern }, additionalProperties: asObject(value) };
}

function restateObject(part: JSONSchema): JSONSchema | undefined {
  if ('patternProperties' in part) return restatePatternKeys(part);
  const { required = [], additionalProperties: others, propertyNames: names } = part;
  const declared = Object.entries(part.properties ?? {}).map(([key, each]) => [key, asObject(each)] as const);
  // A key that only `required` names is one of the other keys.
  const undeclared = required.filter((key) => !Object.hasOwn(part.properties ?? {}, key));
  const fields = [
    ...declared,
    ...undeclared.map((key) => [key, asObject((others ?? true) as Subschema)] as const),
  ];
  const rest = without(part, ['properties', 'required']);
  if (fields.length === 0 && others !== false) {
    // A key is a string whether or not its schema says so.
    const keys = isContainer(names) && !('$ref' in names) && { propertyNames: { type: 'string', ...names } };
    return changed(part, { ...rest, additionalProperties: asObject((others ?? true) as Subschema), ...keys });
  }
  const properties = Object.fromEntries(fields);
  return changed(
    part,
    withRequiredInOrder({ ...rest, properties, ...(required.length > 0 && { required }) }),
  );
}

/** The builder lists required keys as they are declared. */
export function withRequiredInOrder(part: JSONSchema): JSONSchema {
  const { properties = {}, required } = part;
  if (required === undefined) return part;
  const needed = new Set(required);
  return {
    ...part,
    required: [...new Set([...Object.keys(properties).filter((key) => needed.has(key)), ...required])],
  };
}

/** The builder refuses a file only for a media type that is none. It exports any union around one as `anyOf`. */
function restateFile({ oneOf, ...part }: JSONSchema): JSONSchema | undefined {
  if (oneOf) return { anyOf: oneOf, ...part };
  return 'contentMediaType' in part ? asExtension(part, 'contentMediaType') : undefined;
}

function restateByType(part: JSONSchema): JSONSchema | undefined {
  const type = typesOf(part)?.[0];
  if (type === 'string') return restateString(part);
  if (type === 'number' || type === 'integer') return restateNumber(part);
  if (type === 'array') return restateArray(part);
  return type === 'object' ? restateObject(part) : undefined;
}

/** The part with one thing said more nearly as the builder would say it. */
export function restate(part: JSONSchema, resolve: Resolve): JSONSchema | undefined {
  if (isFileSchema(part) || (part.oneOf && !part.anyOf && holdsFileSchema(part))) return restateFile(part);
  return (
    restateNotes(part) ??
    restateValues(part) ??
    restateLogic(part, resolve) ??
    restateTypes(part) ??
    restateByType(part)
  );
}

import type { JSONSchema } from '@shapewright/core';
import { distinct } from './json.js';
import { anyOf, asObject, type Subschema } from './subschemas.js';

// Each function here takes a Draft-7 schema whose subschemas are already in 3.0's spelling, and gives the
// 3.0 keywords for one group of its own.

/** Syntax that ECMAScript 5.1, the dialect of 3.0's patterns, refuses or reads as something else. */
function isNewerPattern(pattern: string): boolean {
  const tokens = pattern.match(/\\[pPu]\{|\\[^]|\(\?<|[^]/gu) ?? [];
  return tokens.some((token) => /^\\.\{$|^\(\?<$|[\u{10000}-\u{10ffff}]/u.test(token));
}

/** The different schemas that an item of a tuple may have to fit. */
function tupleMembers({ items, additionalItems = true }: JSONSchema): JSONSchema[] {
  const members = [...(items as Subschema[]), additionalItems as Subschema];
  return distinct((additionalItems === false ? members.slice(0, -1) : members).map(asObject));
}

/** Whether 3.0 has to leave out something that this schema's own keywords say. */
export function losesKeyword(schema: JSONSchema): boolean {
  return (
    'propertyNames' in schema ||
    'patternProperties' in schema ||
    (Array.isArray(schema.items) && tupleMembers(schema).length > 1) ||
    isNewerPattern(schema.pattern ?? '')
  );
}

function eitherOf(members: JSONSchema[]): JSONSchema {
  return members.some((member) => Object.keys(member).length === 0) ? {} : anyOf(members);
}

/** `nullable` has an effect only beside one `type`, and `type: 'array'` needs `items`. */
export function typeKeywords({ type }: JSONSchema): JSONSchema[] {
  if (type === undefined) return [];
  const types = [type].flat();
  const members = types
    .filter((each) => each !== 'null')
    .map((each): JSONSchema => ({ type: each, ...(types.includes('null') && { nullable: true }) }));
  if (members.length === 0) return [{ type: 'object', nullable: true }, { enum: [null] }];
  if (members.length === 1) return members;
  return [{ anyOf: members.map((member) => (member.type === 'array' ? { ...member, items: {} } : member)) }];
}

export function valueKeywords(schema: JSONSchema): JSONSchema[] {
  const lists = [...('const' in schema ? [[schema.const]] : []), ...(schema.enum ? [schema.enum] : [])];
  return lists.map((values) => (values.length === 0 ? { not: {} } : { enum: distinct(values) }));
}

/** In 3.0 an exclusive bound is a flag on the inclusive keyword, so of two bounds the tighter is written. */
export function boundKeywords(schema: JSONSchema): JSONSchema {
  const bound = (inclusive: string, exclusive: string, sign: number): JSONSchema => {
    const [closed, open] = [schema[inclusive], schema[exclusive]] as (number | undefined)[];
    if (open !== undefined && (closed === undefined || sign * open >= sign * closed)) {
      return { [inclusive]: open, [exclusive]: true };
    }
    return closed === undefined ? {} : { [inclusive]: closed };
  };
  return { ...bound('minimum', 'exclusiveMinimum', 1), ...bound('maximum', 'exclusiveMaximum', -1) };
}

export function patternKeywords({ pattern }: JSONSchema): JSONSchema {
  return pattern === undefined || isNewerPattern(pattern) ? {} : { pattern };
}

export function arrayKeywords(schema: JSONSchema): JSONSchema[] {
  const { items, contains, type } = schema;
  const isTuple = Array.isArray(items);
  const positions = isTuple && schema.additionalItems === false ? items.length : Infinity;
  const maxItems = Math.min(positions, (schema.maxItems as number | undefined) ?? Infinity);
  const item = isTuple ? eitherOf(tupleMembers(schema)) : asObject((items as Subschema | undefined) ?? true);
  return [
    items !== undefined || [type].flat().includes('array') ? { items: item } : {},
    maxItems === Infinity ? {} : { maxItems },
    // "Not an array whose every item fails". Under two negations, a looser part still gives a looser whole.
    contains === undefined ? {} : { not: { type: 'array', items: { not: asObject(contains as Subschema) } } },
  ];
}

/** A key that matches a pattern is not an additional one, so with the patterns gone it has to be let in. */
function otherKeys({ additionalProperties, patternProperties = {} }: JSONSchema): JSONSchema {
  if (additionalProperties === undefined) return {};
  const patterned = Object.values(patternProperties as Record<string, Subschema>);
  if (patterned.length === 0) return { additionalProperties };
  const members = [...patterned, additionalProperties as Subschema].filter((member) => member !== false);
  return { additionalProperties: eitherOf(distinct(members.map(asObject))) };
}

export function objectKeywords(schema: JSONSchema): JSONSchema[] {
  const { properties, required = [], dependencies = {} } = schema;
  const declared = Object.entries(properties ?? {}).map(([key, each]) => [key, asObject(each)] as const);
  const dependent = Object.entries(dependencies as Record<string, Subschema | string[]>)
    .filter(([, needs]) => !Array.isArray(needs) || needs.length > 0)
    .map(([key, needs]) => ({
      anyOf: [
        { not: { type: 'object', required: [key] } },
        Array.isArray(needs) ? { required: needs } : asObject(needs),
      ],
    }));
  return [
    properties ? { properties: Object.fromEntries(declared) } : {},
    required.length > 0 ? { required } : {},
    otherKeys(schema),
    ...dependent,
  ];
}

/** Unlike JSON Schema, 3.0 demands a default of the schema's own type. */
function fitsType(value: unknown, { type }: JSONSchema): boolean {
  const own = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const fits = (each: string): boolean => each === own || (each === 'integer' && Number.isInteger(value));
  return type === undefined || [type].flat().some(fits);
}

export function noteKeywords(schema: JSONSchema): JSONSchema {
  const { examples, readOnly, writeOnly } = schema;
  const isContradictory = readOnly === true && writeOnly === true;
  return {
    ...('default' in schema && fitsType(schema.default, schema) && { default: schema.default }),
    ...(Array.isArray(examples) && examples.length > 0 && { example: examples[0] as unknown }),
    ...(readOnly !== undefined && !isContradictory && { readOnly }),
    ...(writeOnly !== undefined && !isContradictory && { writeOnly }),
  };
}

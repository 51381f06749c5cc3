import { field, type JSONSchema } from '@shapewright/core';
import { isAnnotation, isContainer } from '@shapewright/core/internal';
import { fileOptions, isFileSchema } from './http-parts.js';
import { SCALAR_TYPES, withOptions, type Maker, type Recipe } from './recipe.js';
import { only } from './restate-logic.js';
import { stringOptions } from './string-options.js';

// These are guesses, and need not be careful: a recipe is kept only if it builds the part that it was made for.

export interface PartReader {
  /** `mayDefault` says whether the builder would write a default at this place. */
  read(part: unknown, mayDefault: boolean): Recipe;
  /** The part, or what it refers to. */
  resolve(part: JSONSchema): JSONSchema;
}

function optional(recipe: Recipe): Recipe {
  return 'default' in recipe.options ? recipe : withOptions(recipe, { optional: true });
}

function arrayMaker(
  { items, additionalItems, contains: wanted, ...keywords }: JSONSchema,
  parts: PartReader,
): Maker {
  const contains = wanted === undefined ? undefined : parts.read(wanted, false);
  if (items !== undefined && !Array.isArray(items)) {
    return { kind: 'array', item: parts.read(items, true), contains, keywords };
  }
  const { minItems = 0, maxItems, ...others } = keywords as { minItems?: number; maxItems?: number };
  const positions = (items ?? []).map((item, index) =>
    index < minItems ? parts.read(item, index < minItems - 1) : optional(parts.read(item, true)),
  );
  const rest = additionalItems ? parts.read(additionalItems, true) : undefined;
  const limits = { ...(minItems > positions.length && { minItems }), ...(rest && maxItems && { maxItems }) };
  return { kind: 'tuple', positions, rest, contains, keywords: { ...limits, ...others } };
}

function objectMaker(
  { properties, required = [], ...keywords }: JSONSchema,
  parts: PartReader,
): Maker | undefined {
  if (properties === undefined) {
    const { additionalProperties, propertyNames: names, ...counts } = keywords;
    // The compiler takes only a schema of strings for the keys.
    if (names !== undefined && parts.resolve(names as JSONSchema).type !== 'string') return undefined;
    const keys = names === undefined ? undefined : parts.read(names, false);
    return { kind: 'record', value: parts.read(additionalProperties ?? {}, true), keys, keywords: counts };
  }
  // The builder lists required keys in the order of its calls, which an object forgets for keys such as "0".
  const needed = new Set(required);
  const inOrder = needed.values();
  const fields = Object.keys(properties).map((listed): [string, Recipe] => {
    if (!needed.has(listed)) return [listed, optional(parts.read(properties[listed], true))];
    const key = inOrder.next().value as string;
    return [key, parts.read(Object.hasOwn(properties, key) ? properties[key] : {}, false)];
  });
  const { additionalProperties: others, ...limits } = keywords;
  return isContainer(others)
    ? { kind: 'object', fields, rest: parts.read(others, true), keywords: limits }
    : { kind: 'object', fields, rest: undefined, keywords };
}

/** A number's format brings its own bounds. */
function withoutFormatBounds(keywords: JSONSchema): JSONSchema {
  const { format } = keywords;
  if (format === undefined) return keywords;
  const implied = field[format.startsWith('int') ? 'integer' : 'number']({ format } as never).toJSONSchema();
  return only(keywords, (keyword) => keyword === 'format' || keywords[keyword] !== implied[keyword]);
}

function makerOf(part: JSONSchema, parts: PartReader): Maker | undefined {
  const { type, ...keywords } = part;
  const ref = part.$ref ?? (part.allOf?.length === 1 ? part.allOf[0]?.$ref : undefined);
  if (ref !== undefined) return { kind: 'reference', ref };
  if ('const' in part) return { kind: 'const', value: part.const };
  if (part.enum?.length === 1 && isContainer(part.enum[0])) return { kind: 'const', value: part.enum[0] };
  if (part.enum) return { kind: 'enum', isInteger: type === 'integer', values: part.enum };
  if ('not' in part) return { kind: 'scalar', type: 'never', keywords: {} };
  for (const keyword of type === undefined ? (['anyOf', 'oneOf', 'allOf'] as const) : []) {
    const members = part[keyword]?.map((member) => parts.read(member, false));
    if (members) return { kind: 'combination', keyword, members };
  }
  if (isFileSchema(part))
    return Array.isArray(type) ? undefined : { kind: 'scalar', type: 'file', keywords: fileOptions(part) };
  if (type === 'array') return arrayMaker(keywords, parts);
  if (type === 'object') return objectMaker(keywords, parts);
  if (type !== undefined && !SCALAR_TYPES.has(type)) return undefined;
  return {
    kind: 'scalar',
    type: String(type ?? 'unknown'),
    keywords: type === 'string' ? stringOptions(keywords) : withoutFormatBounds(keywords),
  };
}

/** The part that the `nullable` option may have made this one from. */
function withoutNull(part: JSONSchema): JSONSchema | undefined {
  const { type, anyOf, enum: values } = part;
  if (anyOf) return anyOf.length === 2 && anyOf[1]?.type === 'null' ? anyOf[0] : undefined;
  if (!Array.isArray(type) || type.length !== 2 || type[0] === undefined) return undefined;
  return { ...part, type: type[0], ...(values && { enum: values.slice(0, -1) }) };
}

/** Ways to build a part, the plainest first. Each is a function, since the builder may refuse it on the way. */
export function proposals(
  part: JSONSchema,
  mayDefault: boolean,
  parts: PartReader,
): (() => Recipe | undefined)[] {
  const isOption = (keyword: string): boolean => (keyword === 'default' ? mayDefault : isAnnotation(keyword));
  const entries = Object.entries(part);
  const options = Object.fromEntries(entries.filter(([keyword]) => isOption(keyword)));
  const core: JSONSchema = Object.fromEntries(entries.filter(([keyword]) => !isOption(keyword)));
  const propose = (from: JSONSchema | undefined, more: object): Recipe | undefined => {
    const maker = from && makerOf(from, parts);
    return maker && { maker, options: { ...more, ...options } };
  };
  return [() => propose(withoutNull(core), { nullable: true }), () => propose(core, {})];
}

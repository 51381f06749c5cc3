import type { ArrayNode, FieldNode, Node, ObjectNode } from '../model/node.js';
import { fresh } from '../values/clone.js';
import { remember } from '../values/memo.js';
import { unknownName } from '../values/near-name.js';
import { isObject, isPlainObject, type Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { checkDependencies, derive } from './derive.js';
import { isSchema, nodeOf } from './node-of.js';
import {
  ANY,
  checkRange,
  COMMON,
  COUNT,
  DESCRIPTIVE,
  FLAG,
  pickOptions,
  readOptions,
  withCommon,
  type Forms,
} from './options.js';
import { NAMED_TYPES, stringNode } from './scalars.js';
import { Site } from './site.js';

const ARRAY: Forms = { ...COMMON, minItems: COUNT, maxItems: COUNT, uniqueItems: FLAG, contains: ANY };

function listOf(site: Site, items: Pick<ArrayNode, 'positions' | 'rest'>, options: Entries): Node {
  checkRange(site, options, 'minItems', 'maxItems');
  const core: ArrayNode = {
    kind: 'array',
    ...items,
    limits: pickOptions(options, ['minItems', 'maxItems']),
    uniqueItems: options.uniqueItems as boolean | undefined,
    contains: 'contains' in options ? nodeOf(site, options.contains, 'contains') : undefined,
  };
  return withCommon(site, core, options);
}

/** The item's node, and the array's options, from any of the ways to write an array. */
function readItem(site: Site, [type, second, third, fourth]: unknown[]): [Node, unknown] {
  if (typeof type !== 'string') return [nodeOf(site, type, 'the item'), second];
  if (type === 'object') {
    return isPlainObject(second)
      ? [objectNode(site, second, third), fourth]
      : [nodeOf(site, second, 'the item'), third];
  }
  if (!Object.hasOwn(NAMED_TYPES, type))
    site.refuse(unknownName('item type', type, [...Object.keys(NAMED_TYPES), 'object']));
  const misplaced = ['minItems', 'maxItems', 'uniqueItems', 'contains', 'optional', 'default'].find(
    (name) => isObject(second) && second[name] !== undefined,
  );
  if (misplaced)
    site.refuse(`${misplaced} is an option of the array, so it goes after the options of its items`);
  return [NAMED_TYPES[type as keyof typeof NAMED_TYPES](site, second), third];
}

export function arrayNode(site: Site, ...args: unknown[]): Node {
  const [rest, given] = readItem(site, args);
  return listOf(site, { positions: [], rest }, readOptions(site, given, ARRAY));
}

export function tupleNode(site: Site, items: unknown, given?: unknown): Node {
  if (!Array.isArray(items)) site.refuse('the positions must be an array of schemas');
  const options = readOptions(site, given, { ...ARRAY, additionalItems: ANY });
  const rest =
    'additionalItems' in options ? nodeOf(site, options.additionalItems, 'additionalItems') : undefined;
  if (rest === undefined && ('maxItems' in options || Number(options.minItems) > items.length)) {
    site.refuse('its positions set the length of a tuple, unless it has additionalItems');
  }
  if (Number(options.maxItems) < items.length) site.refuse('maxItems is below the number of positions');
  const positions = Object.freeze(
    Array.from(items, (item, index) => nodeOf(site, item, `position ${index}`)),
  );
  return listOf(site, { positions, rest }, options);
}

const COUNTS: Forms = { minProperties: COUNT, maxProperties: COUNT };
const OBJECT_KEYWORDS: Forms = {
  ...COUNTS,
  additionalProperties: ['true or false; for a schema of every value, use field.record', FLAG[1]],
  dependencies: [
    'an object of arrays of keys',
    (value) =>
      isObject(value) &&
      Object.values(value).every((keys) => Array.isArray(keys) && new Set(keys).size === keys.length),
  ],
};
const OBJECT: Forms = { ...COMMON, ...OBJECT_KEYWORDS };

function withKeywords(site: Site, object: ObjectNode, options: Entries): ObjectNode {
  const limits = { ...object.limits, ...pickOptions<number>(options, Object.keys(COUNTS)) };
  checkRange(site, limits, 'minProperties', 'maxProperties');
  const dependencies = fresh(options.dependencies as ObjectNode['dependencies']);
  return {
    ...object,
    limits,
    ...('additionalProperties' in options && {
      unknownKeys: options.additionalProperties ? 'keep' : 'reject',
    }),
    ...(dependencies && { dependencies: { ...object.dependencies, ...dependencies } }),
  };
}

/** An object with no keys yet. It cannot be optional or nullable, since keys could then not be added. */
export function emptyObjectNode(site: Site, given: unknown): Node {
  const { dependencies: _, ...keywords } = OBJECT_KEYWORDS;
  const options = readOptions(site, given, { ...DESCRIPTIVE, ...keywords });
  const node = withCommon(
    site,
    withKeywords(site, { kind: 'object', fields: [], limits: {} }, options),
    options,
  );
  return node.kind === 'annotated' ? { ...node, opensChain: true } : node;
}

function fieldsOf(site: Site, map: unknown, optional: boolean): FieldNode[] {
  if (!isPlainObject(map))
    site.refuse(`the ${optional ? 'optional' : 'required'} keys must be an object of schemas`);
  return Object.entries(map).map(([key, schema]) => {
    const node = nodeOf(Site.ofField(key), schema, 'the value');
    return Object.freeze({ key, node: optional ? withCommon(site, node, { optional }) : node });
  });
}

export function objectNode(site: Site, required: unknown, optional: unknown = {}, given?: unknown): Node {
  const fields = Object.freeze([...fieldsOf(site, required, false), ...fieldsOf(site, optional, true)]);
  const repeated = Object.keys(optional as Entries).find((key) => Object.hasOwn(required as Entries, key));
  if (repeated !== undefined) site.refuse(`the key ${quote(repeated)} is both required and optional`);
  const options = readOptions(site, given, OBJECT);
  return withCommon(
    site,
    checkDependencies(site, withKeywords(site, { kind: 'object', fields, limits: {} }, options)),
    options,
  );
}

/** A schema that is used as an object, with that use's options. */
export function objectUseNode(site: Site, schema: unknown, given?: unknown): Node {
  const node = nodeOf(site, schema, 'the object');
  const options = readOptions(site, given, OBJECT);
  const reshapes = Object.keys(OBJECT_KEYWORDS).some((name) => name in options);
  return withCommon(
    site,
    reshapes ? derive(site, node, (object) => withKeywords(site, object, options)) : node,
    options,
  );
}

export function anyUseNode(site: Site, schema: unknown, given?: unknown): Node {
  return withCommon(site, nodeOf(site, schema, 'the value'), readOptions(site, given, COMMON));
}

export function recordNode(site: Site, value: unknown, given?: unknown): Node {
  const rest = nodeOf(site, value, 'the value');
  if (isSchema(given))
    site.refuse('the schema of the values comes first; one for the keys goes in the propertyNames option');
  const options = readOptions(site, given, { ...COMMON, ...COUNTS, propertyNames: ANY });
  const names = options.propertyNames;
  const keys = isSchema(names)
    ? nodeOf(site, names, 'propertyNames')
    : names === undefined
      ? undefined
      : stringNode(site, names);
  return withCommon(
    site,
    withKeywords(site, { kind: 'object', fields: [], rest, keys, limits: {} }, options),
    options,
  );
}

export function unionNode(site: Site, keyword: 'anyOf' | 'oneOf', schemas: unknown, given?: unknown): Node {
  if (!Array.isArray(schemas) || schemas.length === 0)
    site.refuse('a union needs an array of at least one schema');
  const members = Object.freeze(
    Array.from(schemas, (schema, index) => nodeOf(site, schema, `member ${index}`)),
  );
  return withCommon(site, { kind: 'union', keyword, members }, readOptions(site, given, COMMON));
}

/** By the function, so that a function which names itself in its own schema gives one schema, not one a level. */
const lazyNodes = new WeakMap<object, Node>();

export function lazyNode(site: Site, get: unknown): Node {
  const getSchema = site.syncFunction(get, 'the argument') as () => unknown;
  let target: Node | undefined;
  const resolve = (): Node => (target ??= nodeOf(site, getSchema(), "the function's result"));
  return remember(lazyNodes, getSchema, () => Object.freeze({ kind: 'lazy', resolve }));
}

import type { ArrayNode, Node } from '../model/node.js';
import type { ArrayOptions } from '../types/options.js';
import { unknownName } from '../values/near-name.js';
import { isObject, isPlainObject, type Entries } from '../values/objects.js';
import { nodeOf } from './node-of.js';
import { objectNode } from './objects.js';
import { ANY, choiceOf, COUNT, FLAG, type OptionTable } from './option-checks.js';
import {
  checkRanges,
  COMMON,
  pickOptions,
  readOptions,
  tableFor,
  withCommonOptions,
  type Limits,
} from './options.js';
import { NAMED_TYPES } from './scalars.js';
import type { Site } from './site.js';

export const ARRAY_LIMITS: OptionTable<Limits<unknown[]>> = {
  minItems: COUNT,
  maxItems: COUNT,
  uniqueItems: FLAG,
  contains: ANY,
};
const ARRAY = /* @__PURE__ */ tableFor<ArrayOptions, Limits<unknown[]>>(
  { separator: /* @__PURE__ */ choiceOf(',') },
  ARRAY_LIMITS,
);

type Items = Pick<ArrayNode, 'positions' | 'rest'>;

export function arrayOf(site: Site, { positions, rest }: Items, options: Entries): Node {
  checkRanges(site, options);
  const core: ArrayNode = {
    kind: 'array',
    positions,
    rest,
    ...pickOptions<never>(options, ['separator']),
    limits: pickOptions(options, ['minItems', 'maxItems']),
    uniqueItems: options.uniqueItems as boolean | undefined,
    contains: 'contains' in options ? nodeOf(site, options.contains, 'contains') : undefined,
  };
  return withCommonOptions(site, core, options);
}

/** The item's node, and the arguments after it, from any of the ways to write an array. */
function readItem(site: Site, [type, ...args]: unknown[]): [Node, ...unknown[]] {
  if (typeof type !== 'string') return [nodeOf(site, type, 'the item'), ...args];
  const [second, ...rest] = args;
  if (type === 'object') {
    return isPlainObject(second)
      ? [objectNode(site, second, rest[0]), ...rest.slice(1)]
      : [nodeOf(site, second, 'the item'), ...rest];
  }
  if (!Object.hasOwn(NAMED_TYPES, type))
    site.refuse(unknownName('item type', type, [...Object.keys(NAMED_TYPES), 'object']));
  const misplaced = [...Object.keys(ARRAY_LIMITS), 'separator', 'optional', 'default'].find(
    (name) => isObject(second) && second[name] !== undefined,
  );
  if (misplaced)
    site.refuse(`${misplaced} is an option of the array, so it goes after the options of its items`);
  return [NAMED_TYPES[type as keyof typeof NAMED_TYPES](site, second), ...rest];
}

export function arrayNode(site: Site, ...args: unknown[]): Node {
  const [rest, given, ...extra] = readItem(site, args);
  return arrayOf(site, { positions: [], rest }, readOptions(site.refuseExtra(extra), given, ARRAY));
}

export function checkLength(site: Site, { positions, rest }: Items, options: Entries): void {
  if (rest === undefined && ('maxItems' in options || Number(options.minItems) > positions.length)) {
    site.refuse('its positions set the length of a tuple, unless it has additionalItems');
  }
  if (Number(options.maxItems) < positions.length) site.refuse('maxItems is below the number of positions');
}

export function tupleNode(site: Site, items: unknown, given?: unknown, ...extra: unknown[]): Node {
  if (!Array.isArray(items)) site.refuse('the positions must be an array of schemas');
  const options = readOptions(site.refuseExtra(extra), given, { ...ARRAY, additionalItems: ANY });
  const rest =
    'additionalItems' in options ? nodeOf(site, options.additionalItems, 'additionalItems') : undefined;
  const positions = Object.freeze(
    Array.from(items, (item, index) => nodeOf(site, item, `position ${index}`)),
  );
  checkLength(site, { positions, rest }, options);
  return arrayOf(site, { positions, rest }, options);
}

export function schemaWithOptions(site: Site, schema: unknown, given?: unknown, ...extra: unknown[]): Node {
  return withCommonOptions(
    site,
    nodeOf(site, schema, 'the value'),
    readOptions(site.refuseExtra(extra), given, COMMON),
  );
}

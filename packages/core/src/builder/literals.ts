import type { Node } from '../model/node.js';
import { isValidDate } from '../values/dates.js';
import { hasType, toJson, typesOfValues, type JsonType, type JsonValue } from '../values/json.js';
import { unknownName } from '../values/near-name.js';
import { isContainer, isPlainObject, type Entries } from '../values/objects.js';
import { isSchema } from './node-of.js';
import { COMMON, readOptions, withCommonOptions } from './options.js';
import type { Site } from './site.js';

function soleType(values: readonly JsonValue[]): JsonType | undefined {
  const types = typesOfValues(values);
  return types.length === 1 ? types[0] : undefined;
}

/** A Date would become its text, and then never equal the value that was meant. */
function hasDate(value: unknown): boolean {
  return isValidDate(value) || (isContainer(value) && Object.values(value).some(hasDate));
}

export function constNode(site: Site, value: unknown, given?: unknown, ...extra: unknown[]): Node {
  const json = toJson(value);
  if (json === undefined || hasDate(value)) site.refuse('a constant must be a JSON value');
  const core = {
    kind: 'enum',
    keyword: 'const',
    type: soleType([json]),
    values: Object.freeze([json]),
  } as const;
  return withCommonOptions(site, core, readOptions(site.refuseExtra(extra), given, COMMON));
}

const ENUM_TYPES = ['string', 'number', 'integer', 'boolean'];

/** A numeric TypeScript enum also maps each number back to its name, which is not one of its values. */
function valuesOf(object: Entries): unknown[] {
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === 'string' && typeof object[name] === 'number' && String(object[name]) === key;
  return Object.entries(object).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

/** Takes `(type, values, options?)` or `(values, options?)`. */
export function enumNode(site: Site, ...args: unknown[]): Node {
  const [type, source, given, ...extra] = typeof args[0] === 'string' ? args : [undefined, ...args];
  if (typeof type === 'string' && !ENUM_TYPES.includes(type))
    site.refuse(unknownName('enum type', type, ENUM_TYPES));
  const list = isPlainObject(source) && !isSchema(source) ? valuesOf(source) : source;
  if (!Array.isArray(list) || list.length === 0)
    site.refuse('an enum needs an array of at least one value, and cannot be empty');

  const values = [...new Set<unknown>(list)].map((value) => {
    const json = isContainer(value) ? undefined : toJson(value);
    if (json === undefined)
      site.refuse('the values of an enum must be strings, finite numbers, booleans or null');
    if (type !== undefined && !hasType(json, [type as JsonType])) {
      site.refuse(`the enum value ${JSON.stringify(json)} is not of the type ${type as string}`);
    }
    return json;
  });
  const core = {
    kind: 'enum',
    keyword: 'enum',
    type: (type as JsonType | undefined) ?? soleType(values),
    values: Object.freeze(values),
  } as const;
  return withCommonOptions(site, core, readOptions(site.refuseExtra(extra), given, COMMON));
}

import type { FieldNode, Node, ObjectNode } from '../model/node.js';
import type { AnySchema } from '../types/infer.js';
import type { CommonOptions, ObjectOptions, RecordOptions } from '../types/options.js';
import { fresh } from '../values/clone.js';
import { isObject, isPlainObject, type Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { checkDependencies, derive } from './derive.js';
import { layersOf } from './layers.js';
import { isSchema, nodeOf } from './node-of.js';
import { ANY, COUNT, FLAG, TEXT, type OptionTable } from './option-checks.js';
import {
  checkRanges,
  DESCRIPTIVE,
  pickOptions,
  readOptions,
  tableFor,
  withCommonOptions,
} from './options.js';
import { stringNode } from './scalars.js';
import { Site } from './site.js';

const OBJECT_KEYWORDS: OptionTable<Omit<ObjectOptions, keyof CommonOptions>> = {
  minProperties: COUNT,
  maxProperties: COUNT,
  additionalProperties: [
    'true or false; for a schema of every value, use catchall or field.record',
    (value) => FLAG[1](value),
  ],
  dependencies: [
    'an object of arrays of keys',
    (value) =>
      isObject(value) &&
      Object.values(value).every((keys) => Array.isArray(keys) && new Set(keys).size === keys.length),
  ],
};
const OBJECT = /* @__PURE__ */ tableFor<ObjectOptions>(OBJECT_KEYWORDS);
const RECORD = /* @__PURE__ */ tableFor<RecordOptions<AnySchema>>({
  minProperties: COUNT,
  maxProperties: COUNT,
  propertyNames: ANY,
  exhaustive: FLAG,
});

function withKeywords(site: Site, object: ObjectNode, options: Entries): ObjectNode {
  const limits = { ...object.limits, ...pickOptions<number>(options, ['minProperties', 'maxProperties']) };
  checkRanges(site, limits);
  if (object.rest && 'additionalProperties' in options)
    site.refuse('additionalProperties cannot be given for an object whose other keys have a schema');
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
  const node = withCommonOptions(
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
    return Object.freeze({ key, node: optional ? withCommonOptions(site, node, { optional }) : node });
  });
}

export function objectNode(
  site: Site,
  required: unknown,
  optional: unknown = {},
  given?: unknown,
  ...extra: unknown[]
): Node {
  const fields = Object.freeze([...fieldsOf(site, required, false), ...fieldsOf(site, optional, true)]);
  const repeated = Object.keys(optional as Entries).find((key) => Object.hasOwn(required as Entries, key));
  if (repeated !== undefined) site.refuse(`the key ${quote(repeated)} is both required and optional`);
  const options = readOptions(site.refuseExtra(extra), given, OBJECT);
  return withCommonOptions(
    site,
    checkDependencies(site, withKeywords(site, { kind: 'object', fields, limits: {} }, options)),
    options,
  );
}

/** An existing object schema, with the options that it is given where it is used. */
export function objectWithOptions(site: Site, schema: unknown, given?: unknown, ...extra: unknown[]): Node {
  const node = nodeOf(site, schema, 'the object');
  const options = readOptions(site.refuseExtra(extra), given, OBJECT);
  const reshapes = Object.keys(OBJECT_KEYWORDS).some((name) => name in options);
  return withCommonOptions(
    site,
    reshapes ? derive(site, node, (object) => withKeywords(site, object, options)) : node,
    options,
  );
}

/** A field for each value of an enum. */
function exhaustiveFields(site: Site, keys: Node | undefined, node: Node): readonly FieldNode[] {
  const layers = keys && layersOf(keys);
  if (layers?.core.kind !== 'enum' || !layers.core.values.every(TEXT[1]))
    site.refuse('exhaustive needs an enum of strings in propertyNames');
  return Object.freeze(layers.core.values.map((key) => Object.freeze({ key: key as string, node })));
}

export function recordNode(site: Site, value: unknown, given?: unknown, ...extra: unknown[]): Node {
  const rest = nodeOf(site, value, 'the value');
  if (isSchema(given))
    site.refuse('the schema of the values comes first; one for the keys goes in the propertyNames option');
  const options = readOptions(site.refuseExtra(extra), given, RECORD);
  const names = options.propertyNames;
  const keys = isSchema(names)
    ? nodeOf(site, names, 'propertyNames')
    : names === undefined
      ? undefined
      : stringNode(site, names);
  const core = keys && layersOf(keys).core;
  if (core?.kind === 'string' && (core.trim || core.case))
    site.refuse('keys are checked but never changed, so propertyNames cannot have trim or case');
  const fields = options.exhaustive ? exhaustiveFields(site, keys, rest) : [];
  return withCommonOptions(
    site,
    withKeywords(site, { kind: 'object', fields, rest, keys, limits: {} }, options),
    options,
  );
}

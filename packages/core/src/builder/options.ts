import type { Messages } from '../issues/issue.js';
import type { Annotations, Default, Node } from '../model/node.js';
import type { Modifiers } from '../types/modifiers.js';
import type { CommonOptions, LimitsFor, Meta } from '../types/options.js';
import { clone, fresh } from '../values/clone.js';
import { toJson } from '../values/json.js';
import { unknownName } from '../values/near-name.js';
import { isObject, isPlainObject, type Entries } from '../values/objects.js';
import { ANY, checkOption, FLAG, TEXT, type OptionCheck, type OptionTable } from './option-checks.js';
import type { Site } from './site.js';

export const MESSAGE: OptionCheck = [
  'a string or a function',
  (value) => ['string', 'function', 'undefined'].includes(typeof value),
];

export const MESSAGES: OptionCheck = [
  'an object of strings or functions',
  (value) => isObject(value) && Object.values(value).every(MESSAGE[1]),
];

const JSON_VALUE: OptionCheck = ['JSON', (value) => toJson(value) !== undefined];

export const META: OptionTable<Meta> = {
  title: TEXT,
  description: TEXT,
  examples: ['an array of JSON values', (value) => Array.isArray(value) && JSON_VALUE[1](value)],
  deprecated: FLAG,
  readOnly: FLAG,
  writeOnly: FLAG,
  $comment: TEXT,
};

/**
 * Joins tables. A bundler takes a spread at the top of a module for a side effect, and would keep the builder in a
 * bundle that does not use it; a call can be marked as pure.
 */
function joinTables<A extends OptionTable, B extends OptionTable>(a: A, b: B): A & B {
  return { ...a, ...b };
}

export const DESCRIPTIVE: OptionTable<CommonOptions> = /* @__PURE__ */ joinTables(META, {
  messages: MESSAGES,
});

/** The options that every schema has. */
type SchemaOptions = CommonOptions & Modifiers<unknown, boolean, boolean, unknown, boolean>;

export const COMMON: OptionTable<SchemaOptions> = /* @__PURE__ */ joinTables(DESCRIPTIVE, {
  optional: FLAG,
  nullable: FLAG,
  default: ANY,
  coerce: FLAG,
});

/** The options that `constrain` takes too, for a schema of this type. */
export type Limits<Input> = Omit<LimitsFor<Input>, 'messages'>;

/** The table for one kind of schema: the common options, its limits if it has any, and the rest of `Options`. */
export function tableFor<Options, Shared = unknown>(
  own: OptionTable<Omit<Options, keyof SchemaOptions | keyof Shared>>,
  limits?: OptionTable<Shared>,
): OptionTable {
  return { ...COMMON, ...limits, ...own };
}

const ADVICE: Readonly<Record<string, string>> = {
  enum: 'use the enum method',
  const: 'use the const method',
  coerce: 'use the coerce method',
  required: 'keys are required unless they are optional',
};

/** What other libraries, or other types here, call an option. */
const SYNONYMS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['regex', 'pattern'],
  ['minimum', 'min'],
  ['maximum', 'max'],
]);

function unknownOption(name: string, value: unknown, table: OptionTable): string {
  const synonym = SYNONYMS.get(name);
  const known = Object.keys(table);
  if (synonym && known.includes(synonym)) return `${unknownName('option', name, [])}; use ${synonym}`;
  if (isObject(value) && '~node' in value && known.includes('additionalProperties'))
    return `${unknownName('option', name, [])}; a map of schemas goes to defineObjectSchema`;
  return unknownName('option', name, known) + (Object.hasOwn(ADVICE, name) ? `; ${ADVICE[name]}` : '');
}

/** The options that are given, each known and valid. One that is `undefined` is not given. */
export function readOptions(site: Site, options: unknown, table: OptionTable): Entries {
  if (options === undefined) return {};
  if (!isPlainObject(options) || '~node' in options) site.refuse('the options must be a plain object');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    // Where annotations are taken, so are extensions.
    const isExtension = name.startsWith('x-') && 'title' in table;
    checkOption(site, name, value, isExtension ? { [name]: JSON_VALUE } : table, unknownOption);
  }
  return Object.fromEntries(given);
}

/** The given options among `names`, in the order they were written, which documents keep. */
export function pickOptions<T>(options: Entries, names: readonly string[]): Readonly<Record<string, T>> {
  return Object.freeze(
    Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name))),
  ) as Record<string, T>;
}

/** Refuses a pair of limits that no value can meet. */
export function checkRanges(site: Site, limits: Entries): void {
  const names = Object.keys(limits);
  for (const low of names.filter((name) => /^(min|exclusiveMin)/.test(name))) {
    for (const high of names.filter((name) => /^(max|exclusiveMax)/.test(name))) {
      const [from, to] = [limits[low], limits[high]] as [number, number];
      if (from > to)
        site.refuse(low === 'min' ? 'min is after max' : `${low} (${from}) is above ${high} (${to})`);
      if (from === to && /exclusive/.test(low + high))
        site.refuse(`no number is between ${low} and ${high} (both ${to})`);
    }
  }
}

const MAX_SNAPSHOT_DEPTH = 512;

/** A copy of a default or a fallback, so that changing the original later changes no schema. */
export function snapshot(site: Site, what: string, value: unknown): unknown {
  try {
    return clone(value, MAX_SNAPSHOT_DEPTH, true);
  } catch {
    return site.refuse(`the ${what} has a cycle`);
  }
}

function readDefault(site: Site, value: unknown): Default {
  if (value === undefined) site.refuse('the default cannot be undefined; use optional instead');
  if (typeof value === 'function') {
    const factory = site.syncFunction(value, 'a default factory') as () => unknown;
    return Object.freeze({ make: () => factory(), isFactory: true });
  }
  const kept = snapshot(site, 'default', value);
  return Object.freeze({ make: () => fresh(kept), isFactory: false });
}

const ANNOTATION = /^(x-|content(MediaType|Encoding)$)/;

/** Wraps a node in what the common options say, in the order that lets a default be null, and coercion read `'null'`. */
export function withCommonOptions(site: Site, core: Node, options: Entries): Node {
  let node = Object.freeze(core);
  if (options.nullable === true) node = Object.freeze({ kind: 'nullable', inner: node });

  if (options.coerce === true) node = Object.freeze({ kind: 'coerce', inner: node });

  const notes = Object.keys(options).filter((name) => Object.hasOwn(META, name) || ANNOTATION.test(name));
  if (notes.length > 0 || options.messages) {
    const annotations = toJson(pickOptions(options, notes)) as Annotations;
    const messages = options.messages ? Object.freeze({ ...(options.messages as Messages) }) : undefined;
    node = Object.freeze({ kind: 'annotated', inner: node, annotations, messages });
  }

  if ('default' in options)
    return Object.freeze({ kind: 'presence', inner: node, presence: readDefault(site, options.default) });
  return options.optional === true
    ? Object.freeze({ kind: 'presence', inner: node, presence: 'optional' })
    : node;
}

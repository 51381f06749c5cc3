import type { Messages } from '../issues/issue.js';
import type { Annotations, Default, Node } from '../model/node.js';
import { clone, fresh } from '../values/clone.js';
import { toJson } from '../values/json.js';
import { unknownName } from '../values/near-name.js';
import { isObject, isPlainObject, type Entries } from '../values/objects.js';
import type { Site } from './site.js';

/** What an option's value must be, and the test for it. */
export type Form = readonly [expected: string, test: (value: unknown) => boolean];
export type Forms = Readonly<Record<string, Form>>;

export const TEXT: Form = ['a string', (value) => typeof value === 'string'];
export const FLAG: Form = ['true or false', (value) => typeof value === 'boolean'];
export const NUMBER: Form = ['a finite number', (value) => Number.isFinite(value)];
export const COUNT: Form = [
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
];
/** For an option that its reader checks. */
export const ANY: Form = ['', () => true];
export const MESSAGE: Form = [
  'a string or a function',
  (value) => ['string', 'function', 'undefined'].includes(typeof value),
];

export const TEXTS: Form = [
  'an array of one or more strings',
  (value) => Array.isArray(value) && value.length > 0 && value.every(TEXT[1]),
];
export const MESSAGES: Form = [
  'an object of strings or functions',
  (value) => isObject(value) && Object.values(value).every(MESSAGE[1]),
];

export function choiceOf(...choices: string[]): Form {
  return [choices.map((choice) => `'${choice}'`).join(' or '), (value) => choices.includes(value as string)];
}

/**
 * The forms of all the groups. A bundler takes a spread at the top of a module for a side effect, and would keep
 * the builder in a bundle that does not use it; a call can be marked as pure.
 */
export function formsOf(...groups: Forms[]): Forms {
  return Object.assign({}, ...groups) as Forms;
}

const JSON_VALUE: Form = ['JSON', (value) => toJson(value) !== undefined];

export const META: Forms = {
  title: TEXT,
  description: TEXT,
  examples: ['an array of JSON values', (value) => Array.isArray(value) && JSON_VALUE[1](value)],
  deprecated: FLAG,
  readOnly: FLAG,
  writeOnly: FLAG,
  $comment: TEXT,
};

export const DESCRIPTIVE = /* @__PURE__ */ formsOf(META, { messages: MESSAGES });

export const COMMON = /* @__PURE__ */ formsOf(DESCRIPTIVE, {
  optional: FLAG,
  nullable: FLAG,
  default: ANY,
  coerce: FLAG,
});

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

function unknownOption(name: string, value: unknown, forms: Forms): string {
  const synonym = SYNONYMS.get(name);
  const known = Object.keys(forms);
  if (synonym && known.includes(synonym)) return `${unknownName('option', name, [])}; use ${synonym}`;
  if (isObject(value) && '~node' in value && known.includes('additionalProperties'))
    return `${unknownName('option', name, [])}; a map of schemas goes to defineObjectSchema`;
  return unknownName('option', name, known) + (Object.hasOwn(ADVICE, name) ? `; ${ADVICE[name]}` : '');
}

/** The options that are given, each known and of the right form. One that is `undefined` is not given. */
export function readOptions(site: Site, options: unknown, forms: Forms): Entries {
  if (options === undefined) return {};
  if (!isPlainObject(options) || '~node' in options) site.refuse('the options must be a plain object');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const form = Object.hasOwn(forms, name)
      ? forms[name]
      : name.startsWith('x-') && 'title' in forms
        ? JSON_VALUE
        : undefined;
    if (form === undefined) site.refuse(unknownOption(name, value, forms));
    if (!form[1](value)) site.refuse(`${name} must be ${form[0]}`);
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

const DEEPEST_GIVEN = 512;

/** A copy of a default or a fallback, so that changing the original later changes no schema. */
export function snapshot(site: Site, what: string, value: unknown): unknown {
  try {
    return clone(value, DEEPEST_GIVEN, true);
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
export function withCommon(site: Site, core: Node, options: Entries): Node {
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

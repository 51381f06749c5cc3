import type { CallMessages, Locale } from '../issues/issue.js';
import { SchemaError } from '../issues/schema-error.js';
import { unknownName } from '../values/near-name.js';
import { isObject } from '../values/objects.js';

export interface ValidateOptions {
  /** How many levels of objects and arrays are entered before the value is refused. 256 unless given. */
  readonly maxDepth?: number | undefined;
  /** Anything that your rules need, such as the current user. They get it as `context`. */
  readonly context?: unknown;
}

export interface CheckOptions extends ValidateOptions {
  /** One of `shapewright/locales`, or your own. English unless given. */
  readonly locale?: Locale | undefined;
  readonly messages?: CallMessages | undefined;
  /** Checking stops once it has this many issues. 100 unless given. */
  readonly maxIssues?: number | undefined;
}

export interface ParseOptions extends CheckOptions {
  /** Reads numbers, booleans, null, dates and one-item arrays from text, as a query string or a form carries them. */
  readonly coerce?: boolean | undefined;
  /** For objects, at every depth, that are neither `strict` nor `passthrough`. `'strip'` unless given. */
  readonly unknownKeys?: 'strip' | 'keep' | 'reject' | undefined;
}

/** Options with their defaults filled in. */
export interface Settings extends ParseOptions {
  readonly maxDepth: number;
  readonly maxIssues: number;
}

export const DEFAULTS: Settings = {
  maxDepth: 256,
  maxIssues: 100,
  coerce: undefined,
  unknownKeys: undefined,
  locale: undefined,
  messages: undefined,
  context: undefined,
};

/** A misspelt `unknownKeys` or `maxDepth` would let values through without a word. */
function refuseOption(name: string): never {
  throw new SchemaError(`The call has an ${unknownName('option', name, Object.keys(DEFAULTS))}.`);
}

function limit(name: 'maxDepth' | 'maxIssues', given: number | undefined): number {
  if (given === undefined) return DEFAULTS[name];
  if (given === Infinity || (Number.isInteger(given) && given >= 1)) return given;
  throw new SchemaError(`The option ${name} must be a whole number, 1 or more.`);
}

export function settingsOf(options: ParseOptions | undefined): Settings {
  // A bound function that is passed to `filter` or `map` gets an index here.
  if (typeof options !== 'object' || options === null) return DEFAULTS;
  for (const name in options)
    if (!Object.hasOwn(DEFAULTS, name) && Object.hasOwn(options, name)) refuseOption(name);
  const { coerce, unknownKeys, locale, messages, context } = options;
  if (coerce !== undefined && typeof coerce !== 'boolean')
    throw new SchemaError('The option coerce must be true or false.');
  if (unknownKeys !== undefined && !['strip', 'keep', 'reject'].includes(unknownKeys)) {
    throw new SchemaError("The option unknownKeys must be 'strip', 'keep' or 'reject'.");
  }
  if (locale !== undefined && !isObject(locale)) {
    throw new SchemaError(
      "The option locale takes a locale, not its name: import { de } from 'shapewright/locales'.",
    );
  }
  const maxDepth = limit('maxDepth', options.maxDepth);
  const maxIssues = limit('maxIssues', options.maxIssues);
  return { maxDepth, maxIssues, coerce, unknownKeys, locale, messages, context };
}

/** Whether the settings make no difference to a valid value that has no rules. */
export function onlyReports({ maxDepth, coerce, unknownKeys = 'strip' }: Settings): boolean {
  return maxDepth === DEFAULTS.maxDepth && coerce !== true && unknownKeys === 'strip';
}

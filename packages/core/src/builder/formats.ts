import { formatChecks } from '../formats/format-checks.js';
import type { FormatName } from '../formats/format-patterns.js';
import type { CustomFormat } from '../model/node.js';
import { unknownName } from '../values/near-name.js';
import { isObject } from '../values/objects.js';
import { quote } from '../values/path.js';
import { patternSource } from './patterns.js';
import { Site } from './site.js';

/** Built-in names that no specification defines, and that a program may have given to a format of its own. */
const OPEN_NAMES = ['internet-email', 'web-url', 'cuid2', 'ulid', 'password'];

/**
 * A string format of your own, to pass as the `format` option. Nothing is registered anywhere.
 * A regular expression is exported as a `pattern` too; a function leaves only its name in the document.
 *
 * @example
 * const slug = defineFormat('slug', /^[a-z0-9-]+$/);
 * field.string({ format: slug });
 */
export function defineFormat(name: string, test: RegExp | ((text: string) => boolean)): CustomFormat;
export function defineFormat(
  name: string,
  test: RegExp | ((text: string) => boolean),
  ...extra: unknown[]
): CustomFormat {
  const site: Site = Site.of('defineFormat', extra);
  if (typeof name !== 'string' || name === '') site.refuse('the name must be a string');
  if (Object.keys(formatChecks).includes(name) && !OPEN_NAMES.includes(name))
    site.refuse(`${quote(name)} is a built-in format, and documents would mean that one`);
  if (typeof test === 'function') {
    site.syncFunction(test, 'the test', '; use refineAsync');
    return Object.freeze({ name, test });
  }
  const pattern = patternSource(site, test);
  const expression = new RegExp(pattern, 'u');
  return Object.freeze({ name, pattern, test: (text: string) => expression.test(text) });
}

export function readFormat(site: Site, format: unknown): FormatName | CustomFormat {
  if (isObject(format) && typeof format.name === 'string' && typeof format.test === 'function') {
    return format as unknown as CustomFormat;
  }
  if (typeof format !== 'string') site.refuse('format must be a name, or a value from defineFormat');
  if (!Object.keys(formatChecks).includes(format))
    site.refuse(`${unknownName('format', format, Object.keys(formatChecks))}; see defineFormat for your own`);
  return format as FormatName;
}

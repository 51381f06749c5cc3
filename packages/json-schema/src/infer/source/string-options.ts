import { field, type FormatName, type JSONSchema } from '@shapewright/core';
import type { Options } from './recipe.js';

function patternOf(format: string): string | undefined {
  return field.string({ format: format as FormatName }).toJSONSchema().pattern;
}

const unescape = (pattern: string): string => pattern.replace(/\\(.)/gs, '$1');
const PLAIN = String.raw`(?:[^\\^$.*+?()[\]{}|]|\\[\\^$.*+?()[\]{}|])+`;

/**
 * The options of a string. A document lists their patterns in one order: `pattern`, `startsWith`, `endsWith`,
 * and last the format's. Throws a `SchemaError` for a format that the builder does not know.
 */
export function stringOptions({ format, pattern, allOf = [], ...keywords }: JSONSchema): Options {
  const patterns = [pattern, ...allOf.map((each) => each.pattern)].filter((each) => each !== undefined);
  const name = format === 'uri' && patterns.at(-1) === patternOf('url') ? 'url' : format;
  if (name !== undefined && patternOf(name) !== undefined) patterns.pop();

  const takeLast = (form: string): string | undefined =>
    new RegExp(form).test(patterns.at(-1) ?? '') ? patterns.pop() : undefined;
  const end = takeLast(`^${PLAIN}\\$$`);
  const start = takeLast(`^\\^${PLAIN}$`);
  return {
    ...(name !== undefined && { format: name }),
    ...keywords,
    ...(patterns.length > 0 && { pattern: patterns[0] }),
    ...(start !== undefined && { startsWith: unescape(start.slice(1)) }),
    ...(end !== undefined && { endsWith: unescape(end.slice(0, -1)) }),
  };
}

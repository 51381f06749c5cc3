import { FORMAT_PATTERNS, LOCAL_DATE_TIME_PATTERN } from '../formats/format-patterns.js';
import type { Draft, JSONSchema } from '../model/json-schema.js';
import type { FileNode, StringNode } from '../model/node.js';

function formatKeywords(
  format: StringNode['format'],
  draft: Draft,
): { format?: string; pattern?: string | undefined } {
  if (format === undefined) return {};
  if (typeof format === 'object') return { format: format.name, pattern: format.pattern };
  // Validators that know a format called `url` each mean something else by it.
  if (format === 'url') return { format: 'uri', pattern: FORMAT_PATTERNS.url };
  if (format === 'internet-email') return { format: 'email', pattern: FORMAT_PATTERNS[format] };
  const isStandard = draft === 'draft-2020-12' && (format === 'uuid' || format === 'duration');
  return {
    format,
    pattern: isStandard ? undefined : (FORMAT_PATTERNS as Partial<Record<string, string>>)[format],
  };
}

export function emitString(node: StringNode, draft: Draft): JSONSchema {
  const { format, pattern } = formatKeywords(node.format, draft);
  const [first, ...more] = [
    ...node.patterns.map((each) => each.pattern),
    ...(pattern === undefined ? [] : [pattern]),
  ];
  return {
    type: 'string',
    ...node.limits,
    ...(format !== undefined && { format }),
    ...(first !== undefined && { pattern: first }),
    ...(more.length > 0 && { allOf: more.map((each) => ({ type: 'string', pattern: each })) }),
  };
}

export function emitDate(takesLocal: boolean): JSONSchema {
  const zoned: JSONSchema = { type: 'string', format: 'date-time' };
  if (!takesLocal) return zoned;
  return {
    anyOf: [
      zoned,
      { type: 'string', pattern: LOCAL_DATE_TIME_PATTERN, description: 'Without a zone: read as UTC' },
    ],
  };
}

export function emitFile({ types = [] }: FileNode): JSONSchema {
  const isExact = types.length === 1 && !types[0]?.includes('*');
  return { type: 'string', format: 'binary', ...(isExact && { contentMediaType: types[0] }) };
}

import type { File } from 'node:buffer';
import { isPlainObject, tagOf } from '@shapewright/core/internal';
import { spellingOf, type Carrier, type Shape } from '@shapewright/core/internal/http';

export type FormField<Value = string> = readonly [name: string, value: Value];

/** Thrown for a value that its place cannot carry, such as a line break in a header. */
export class Unwritable extends Error {}

export function demand(condition: boolean): asserts condition {
  if (!condition) throw new Unwritable();
}

export function isFile(value: unknown): value is File {
  return tagOf(value) === 'File';
}

export function escape(text: string): string {
  demand(!/\p{Surrogate}/u.test(text));
  return encodeURIComponent(text);
}

/** A bigint becomes its decimal text, which is how JSON carries one. */
export function toJsonText(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) => {
    demand(!isFile(part));
    return typeof part === 'bigint' ? String(part) : part;
  });
}

function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'string' || typeof value === 'bigint' ? String(value) : toJsonText(value);
}

export interface Spelt {
  /** Each value is escaped as its carrier needs. */
  readonly fields: FormField<string | File>[];
  readonly received: unknown;
}

/** One key of a part, in the style that the document gives it. */
export function spell(name: string, value: unknown, shape: Shape, carrier: Carrier): Spelt {
  const isEscaped = carrier !== 'header' && carrier !== 'multipart';
  const encode = (text: string): string => (isEscaped ? escape(text) : text);
  const leaf = (each: unknown): string | File =>
    isFile(each) && carrier === 'multipart' ? each : toText(each);
  const field = (key: string, each: string | File): FormField<string | File> => [
    key,
    isFile(each) ? each : encode(each),
  ];
  const spelling = spellingOf(shape, carrier);

  if (spelling === 'repeated' && Array.isArray(value)) {
    const items = value.map(leaf);
    // One item looks like a lone value, and none like no key.
    return { fields: items.map((item) => field(name, item)), received: items.length > 1 ? items : items[0] };
  }
  if (spelling === 'separated' && Array.isArray(value)) {
    const items = value.map(toText);
    const keepsCommas = isEscaped && carrier !== 'cookie' && shape.item(0).has('string');
    demand(items.every((item) => item !== '' && (keepsCommas || !/[,"]|^\s|\s$/.test(item))));
    const text = items.map(encode).join(carrier === 'cookie' ? '%2C' : ',');
    return { fields: [[name, text]], received: items.length > 0 ? items : '' };
  }
  if (spelling === 'brackets' && isPlainObject(value)) {
    const entries = Object.entries(value).map(([key, each]) => [key, leaf(each)] as const);
    demand(entries.every(([key]) => /^[^[\]]+$/.test(key) && key !== '__proto__'));
    const fields = entries.map(([key, each]) => field(`${name}[${key}]`, each));
    return { fields, received: entries.length > 0 ? Object.fromEntries(entries) : undefined };
  }
  if (spelling === 'json' && (typeof value === 'string' || (typeof value === 'object' && value !== null))) {
    // The server would put a lone value in a list.
    demand(Array.isArray(value) || !shape.isList);
    // A header holds only ASCII, and JSON can say everything in it.
    const text = carrier === 'header' ? toAscii(toJsonText(value)) : toJsonText(value);
    return { fields: [field(name, text)], received: JSON.parse(text) };
  }
  // A value of the wrong kind has no style of its own.
  demand(spelling === 'text' || typeof value !== 'object' || value === null);
  // HTTP takes the spaces off the ends of a header.
  const text = carrier === 'header' ? toText(value).trim() : leaf(value);
  // Text that looks like a list or a quotation would be read as one.
  demand(isFile(text) || spelling === 'text' || !/[,"[{]/.test(text));
  demand(isFile(text) || carrier !== 'cookie' || !/^".*"$/s.test(text));
  return { fields: [field(name, text)], received: text };
}

function toAscii(json: string): string {
  return json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

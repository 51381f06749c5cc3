import { field, validate, type FormatName, type Schema } from '@shapewright/core';

/**
 * The formats that a text does not have by chance, each with a quick sign that it must show as well. Any word
 * is a `hostname`, `error:timeout` is a `uri` and `add::face` an `ipv6`, but to claim so would mislead.
 */
const SIGNS = {
  'date-time': /^\d{4}-/,
  date: /^\d{4}-/,
  time: /^\d\d:/,
  duration: /^P/,
  uuid: /^.{8}-/,
  email: /@/,
  uri: /^([a-z][a-z\d+.-]*:\/\/|(mailto|urn|tel):)/i,
  ipv4: /^\d+\./,
  ipv6: /^[a-f:]*\d/i,
  e164: /^\+/,
} satisfies Partial<Record<FormatName, RegExp>>;

export type TellingFormat = keyof typeof SIGNS;

const schemas: Partial<Record<TellingFormat, Schema<string>>> = {};

export function hasFormat(text: string, format: TellingFormat): boolean {
  return SIGNS[format].test(text) && validate(text, (schemas[format] ??= field.string({ format })));
}

/** No text has two of these formats. */
export function formatOf(text: string): TellingFormat | undefined {
  return (Object.keys(SIGNS) as TellingFormat[]).find((format) => hasFormat(text, format));
}

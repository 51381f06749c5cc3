// Only this file of ajv-formats, which loads no Ajv.
import { fullFormats as stockFormats } from 'ajv-formats/dist/formats.js';

// ajv-formats types every entry as any kind of format, so each cast says which kind this one is.

export function isDate(text: string): boolean {
  return (stockFormats.date as { validate: (text: string) => boolean }).validate(text);
}

export function isIpv4(text: string): boolean {
  return (stockFormats.ipv4 as RegExp).test(text);
}

export function isIpv6(text: string): boolean {
  return (stockFormats.ipv6 as RegExp).test(text);
}

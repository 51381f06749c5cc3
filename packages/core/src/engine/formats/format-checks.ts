import { fullFormats } from 'ajv-formats/dist/formats.js';
import { FORMAT_PATTERNS, type FormatName } from '../../nodes/format-patterns.js';
import { isDateTime, isTime } from './date-time.js';
import { isJsonPointer, isRelativeJsonPointer } from './json-pointer.js';
import { lazyPattern } from './lazy-pattern.js';
import { isDate, isIpv4, isIpv6 } from './stock-formats.js';
import { isIri, isIriReference, isUri, isUriReference, isUriTemplate } from './uri.js';

function matches(name: keyof typeof FORMAT_PATTERNS): (text: string) => boolean {
  const pattern = lazyPattern(FORMAT_PATTERNS[name]);
  return (text) => pattern().test(text);
}

const hasWebHost = matches('url');
const isEmail = (text: string): boolean => text.length < 255 && (fullFormats.email as RegExp).test(text);
const isHostname = (text: string): boolean => (fullFormats.hostname as RegExp).test(text);

export const formatChecks: Readonly<Record<FormatName, (text: string) => boolean>> = {
  date: isDate,
  ipv4: isIpv4,
  ipv6: isIpv6,
  time: isTime,
  'date-time': isDateTime,
  email: isEmail,
  'idn-email': (text) => isEmail(text.replace(/[^\0-\x7f]/g, 'a')),
  hostname: isHostname,
  'idn-hostname': (text) => isHostname(text.replace(/[^\0-\x7f]/g, 'a')),
  uri: isUri,
  'uri-reference': isUriReference,
  iri: isIri,
  'iri-reference': isIriReference,
  'uri-template': isUriTemplate,
  'json-pointer': isJsonPointer,
  'relative-json-pointer': isRelativeJsonPointer,
  regex: fullFormats.regex as (text: string) => boolean,
  uuid: matches('uuid'),
  duration: matches('duration'),
  byte: matches('byte'),
  url: (text) => hasWebHost(text) && isUri(text),
  cuid: matches('cuid'),
  e164: matches('e164'),
  alphanumeric: matches('alphanumeric'),
  digits: matches('digits'),
};

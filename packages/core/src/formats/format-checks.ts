import { FORMAT_PATTERNS, type FormatName } from './format-patterns.js';
import { isDateTime, isTime } from './date-time.js';
import { isEmail, isIdnEmail } from './email.js';
import { isHostname, isIdnHostname } from './hostname.js';
import { isJsonPointer, isRelativeJsonPointer } from './json-pointer.js';
import { isRegex } from './regex.js';
import { isDate, isIpv4, isIpv6 } from './stock-formats.js';
import { isUriTemplate } from './uri-template.js';
import { isIri, isIriReference, isUri, isUriReference } from './uri.js';
import { isUuid } from './uuid.js';

/**
 * Runs an exported pattern in the form for which V8 keeps no backtracking stack, so that no length
 * overflows it: without the `u` flag, which changes no verdict here, and with `[x]+` as `[x][x]*`.
 * V8 makes that second change itself only until a process has compiled about a megabyte of patterns.
 */
function matches(name: keyof typeof FORMAT_PATTERNS): (text: string) => boolean {
  let pattern: RegExp | undefined;
  return (text) =>
    (pattern ??= new RegExp(FORMAT_PATTERNS[name].replace(/(\[[^\]]*\])\+/g, '$1$1*'))).test(text);
}

const hasWebHost = /* @__PURE__ */ matches('url');
const hasDottedDomain = /* @__PURE__ */ matches('internet-email');

/**
 * The check of each built-in format, for both back ends. None throws, and each takes linear time.
 * The comments say what is wrong with the format of that name in ajv-formats 3.0; "overflows" means
 * that its regular expression throws a RangeError on a long string.
 */
export const formatChecks: Readonly<Record<FormatName, (text: string) => boolean>> = {
  // Right and fast, so kept.
  date: isDate,
  ipv4: isIpv4,
  ipv6: isIpv6,

  // Takes `+02` and `+0200` as offsets, and hour 24 with a leap second; rounds 59.999… up to second 60.
  time: isTime,
  // The faults of `time`; takes any white space for the `T`; splits the string, which is slow.
  'date-time': isDateTime,
  // Refuses quoted local parts, address literals and one-label domains; has no length limits; overflows.
  email: isEmail,
  // Takes a trailing dot, and any `xn--` label.
  hostname: isHostname,
  // Takes a port that is not a number and `http:/[::1]`; refuses an empty path, as in `about:`; overflows.
  uri: isUri,
  // Takes `"`, a second `@` and a colon in the first segment; overflows.
  'uri-reference': isUriReference,
  // Refuses dotted names and apostrophes; takes control characters; overflows.
  'uri-template': isUriTemplate,
  // Overflows.
  'json-pointer': isJsonPointer,
  // Overflows.
  'relative-json-pointer': isRelativeJsonPointer,
  // Takes `\a`; refuses patterns that need the `u` flag; parses input of any length.
  regex: isRegex,
  // Takes a `urn:uuid:` prefix.
  uuid: isUuid,
  // Lets a unit be skipped, as in `P1Y2D`.
  duration: /* @__PURE__ */ matches('duration'),
  // Takes any text of which one line is base64, an empty line included.
  byte: /* @__PURE__ */ matches('byte'),
  // Takes ftp; refuses localhost and private addresses; takes quadratic time.
  url: (text) => hasWebHost(text) && isUri(text),

  // Not in ajv-formats.
  'idn-email': isIdnEmail,
  'idn-hostname': isIdnHostname,
  iri: isIri,
  'iri-reference': isIriReference,
  cuid: /* @__PURE__ */ matches('cuid'),
  e164: /* @__PURE__ */ matches('e164'),
  alphanumeric: /* @__PURE__ */ matches('alphanumeric'),
  digits: /* @__PURE__ */ matches('digits'),
  // Within 64 characters, no part of an address can be too long.
  'internet-email': (text) => (text.length <= 64 || isEmail(text)) && hasDottedDomain(text),
  'web-url': /* @__PURE__ */ matches('web-url'),
  cuid2: /* @__PURE__ */ matches('cuid2'),
  ulid: /* @__PURE__ */ matches('ulid'),
  password: () => true,
};

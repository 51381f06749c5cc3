/** The formats that Draft 7 defines. A document names them and needs no pattern. */
export const DRAFT_7_FORMATS = [
  'date-time',
  'date',
  'time',
  'email',
  'idn-email',
  'hostname',
  'idn-hostname',
  'ipv4',
  'ipv6',
  'uri',
  'uri-reference',
  'iri',
  'iri-reference',
  'uri-template',
  'json-pointer',
  'relative-json-pointer',
  'regex',
] as const;

type PatternFormatName =
  | 'uuid'
  | 'duration'
  | 'byte'
  | 'url'
  | 'cuid'
  | 'e164'
  | 'alphanumeric'
  | 'digits'
  | 'internet-email'
  | 'web-url'
  | 'cuid2'
  | 'ulid';

/** The name of a built-in string format. */
export type FormatName = (typeof DRAFT_7_FORMATS)[number] | PatternFormatName | 'password';

/**
 * The formats outside Draft 7, as the patterns that documents carry. Each states its format exactly,
 * except that a `url` must also be a `uri`, and an `internet-email` an `email`.
 * Validators in other languages read them, so they use no
 * flag, no lookaround and no `\d`, which some engines extend to every script's digits.
 */
export const FORMAT_PATTERNS: Readonly<Record<PatternFormatName, string>> = {
  uuid: '^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$',
  // RFC 3339, appendix A: weeks stand alone, and no unit is skipped between two others.
  duration:
    '^P(?:[0-9]+W|(?:[0-9]+Y(?:[0-9]+M(?:[0-9]+D)?)?|[0-9]+M(?:[0-9]+D)?|[0-9]+D)' +
    '(?:T(?:[0-9]+H(?:[0-9]+M(?:[0-9]+S)?)?|[0-9]+M(?:[0-9]+S)?|[0-9]+S))?' +
    '|T(?:[0-9]+H(?:[0-9]+M(?:[0-9]+S)?)?|[0-9]+M(?:[0-9]+S)?|[0-9]+S))$',
  byte: '^(?:[A-Za-z0-9+/][A-Za-z0-9+/][A-Za-z0-9+/][A-Za-z0-9+/])*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$',
  url: '^[Hh][Tt][Tt][Pp][Ss]?://(?:[^/?#@]*@)?[^/?#@:][^/?#@]*(?:[/?#]|$)',
  cuid: '^[Cc][0-9a-z]{6}[0-9a-z]*$',
  e164: '^\\+[1-9][0-9]{6,14}$',
  alphanumeric: '^[A-Za-z0-9]+$',
  digits: '^[0-9]+$',
  'internet-email':
    "^[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+(?:\\.[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+)*" +
    '@(?:[A-Za-z0-9]+(?:-+[A-Za-z0-9]+)*\\.)+[A-Za-z][A-Za-z0-9-]*[A-Za-z0-9]$',
  // After the host, anything but white space and control characters. `\x5b-\x5e` is `[`, `\`, `]` and `^`.
  'web-url':
    '^[Hh][Tt][Tt][Pp][Ss]?://(?:[^\\x00-\\x20\\x7f-\\xa0/?#@\\x5c]*@)?' +
    '(?:\\x5b[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*\\x5d|[^\\x00-\\x2f\\x3a-\\x40\\x5b-\\x5e`{|}~\\x7f-\\xa0][^\\x00-\\x2c/\\x3a-\\x40\\x5b-\\x5e`{|}~\\x7f-\\xa0]*)' +
    '(?::(?:[0-9]{1,4}|[0-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5]))?' +
    '(?:[/?#][^\\x00-\\x20\\x7f-\\xa0]*)?$',
  cuid2: '^[a-z][0-9a-z]{1,31}$',
  ulid: '^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$',
};

/** A bigint as text. The bound is there because reading digits takes more than linear time. */
export const BIGINT_PATTERN = '^-?[0-9]{1,1000}$';

/** A real day. */
export const DAY_PATTERN =
  '(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:[01][1-9]|10|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)' +
  '|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)';

/** A real day and a time without a zone, as `<input type="datetime-local">` sends them. */
export const LOCAL_DATE_TIME_PATTERN = `^${DAY_PATTERN}[Tt](?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]{1,9})?)?$`;

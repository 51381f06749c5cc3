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

type PatternFormatName = 'uuid' | 'duration' | 'byte' | 'url' | 'cuid' | 'e164' | 'alphanumeric' | 'digits';

/** The name of a built-in string format. */
export type FormatName = (typeof DRAFT_7_FORMATS)[number] | PatternFormatName;

/**
 * The formats outside Draft 7, as the patterns that documents carry. Each states its format exactly,
 * except that a `url` must also be a `uri`. Validators in other languages read them, so they use no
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
};

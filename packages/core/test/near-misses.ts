import type { FormatName } from '../src/formats/format-patterns.js';

type Generator = (size: number) => string;

/** `unit` repeated to about `size` characters, between `start` and `end`. */
export function repeated(start: string, unit: string, end = ''): Generator {
  return (size) => start + unit.repeat(Math.ceil(size / unit.length)) + end;
}

const email = [
  repeated('', 'a', '@'),
  repeated('', 'a.', '@example.com'),
  repeated('a@', 'a-', '.com'),
  repeated('a@', 'a.', '!'),
  repeated('"', '\\"', '@example.com'),
  repeated('', '@'),
];

const hostname = [repeated('', 'a', '-'), repeated('', 'a.', '.'), repeated('xn--', '9')];

const uri = [
  repeated('http://', 'a', ' '),
  repeated('http://', 'a:', ' '),
  repeated('http://', 'a@'),
  repeated('http://a:', '1', 'x'),
  repeated('http://[', '1:', ']'),
  repeated('http://[v', '1', ']'),
  repeated('http://a', '/a', ' '),
  repeated('http://a/', '%20', '%2'),
  repeated('http://a?', 'a=b&', '##'),
  repeated('http://a/', 'a', '\uffff'),
  repeated('', 'a', ' '),
];

const iri = [...uri, repeated('http://', 'π', ' '), repeated('http://a/', '😀', '\ud83d')];

/**
 * For each format, makers of invalid strings of about `size` characters (100 or more) that look right
 * for as long as they can: the input on which a backtracking pattern is slowest, or overflows its stack.
 */
export const nearMisses: Record<Exclude<FormatName, 'password'>, Generator[]> = {
  'date-time': [
    repeated('2030-05-06T07:08:09.', '1', '+02'),
    repeated('2028-02-29T23:58:60.', '0', 'Z'),
    repeated('', 'T'),
  ],
  date: [repeated('', '2', '-05-06'), repeated('2030-05-', '0')],
  time: [repeated('07:08:09.', '1'), repeated('', '07:')],
  email,
  'idn-email': [...email, repeated('', 'π', '@'), repeated('a@', 'π.', '!')],
  hostname,
  'idn-hostname': [
    ...hostname,
    repeated('', 'π', '-'),
    repeated('', 'π。'),
    repeated('a', '\u0301\u0323', '-'),
  ],
  ipv4: [repeated('', '1.'), repeated('1.1.1.', '1')],
  ipv6: [repeated('', '1:'), repeated('::', 'f'), repeated('', ':')],
  uri,
  'uri-reference': uri,
  iri,
  'iri-reference': iri,
  'uri-template': [
    repeated('', 'a', '}'),
    repeated('', '😀', '{'),
    repeated('', '{a}', '{'),
    repeated('{', 'a'),
    repeated('{', 'a,', '}'),
    repeated('{', 'a.', '}'),
    repeated('', '%20', '%'),
    repeated('', '{'),
  ],
  'json-pointer': [repeated('/', 'a', '~'), repeated('', '/π', '~2'), repeated('/', '~0', '~')],
  'relative-json-pointer': [repeated('', '1', 'x'), repeated('0', '/a', '~'), repeated('1/', '~1', '~')],
  regex: [
    repeated('', 'a', '('),
    repeated('', '('),
    repeated('[', 'a-z'),
    repeated('', '\\p{L}', ')'),
    repeated('', '\\\\', '\\'),
    (size) => `()${repeated('', '(?:')(size / 2)}${repeated('', '\\1')(size / 2)}`,
  ],
  uuid: [repeated('', 'a'), repeated('123e4567-e89b-12d3-a456-', '0')],
  duration: [repeated('P', '1'), repeated('P1Y1M1DT1H1M', '1', 'π'), repeated('P', '1Y')],
  byte: [
    repeated('', 'QUJD', 'Q'),
    repeated('', 'QUJD', 'QQ=π'),
    repeated('', 'QQ=='),
    repeated('', 'QUJD\n'),
  ],
  url: [...uri, repeated('https://', 'a', '@'), repeated('https://', 'π'), repeated('https://', ':')],
  'internet-email': [...email, repeated('a@', 'a', '.1')],
  'web-url': [
    repeated('https://', 'a', ' '),
    repeated('https://', 'a', '@'),
    repeated('https://', 'a:', ' '),
    repeated('https://[', '1:', ' '),
    repeated('https://a/', 'π', '\n'),
  ],
  cuid2: [repeated('', 'a')],
  ulid: [repeated('', '0')],
  cuid: [repeated('c', 'a', '-'), repeated('c', '0', 'π')],
  e164: [repeated('+', '1'), repeated('', '+')],
  alphanumeric: [repeated('', 'a1', '_'), repeated('', 'a', 'π')],
  digits: [repeated('', '1', 'x'), repeated('', '1', '১')],
};

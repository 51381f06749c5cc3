/** Cyrillic, Han, a character of two UTF-16 units, Arabic, which runs from the right, and an accent. */
const NOT_LATIN = 'Ж日😀مرحباé本語ж';
/** It is no regular expression, percent-encoding, SQL string, path segment or HTML. */
const PUNCTUATION = `('"%<\\&*+?#/;=,{$|.:@-_\`>}])^!~ [`;

/** Texts that are tried as they are, wherever the schema allows them. */
export const AWKWARD_TEXTS = ['', ' ', 'a\r\n\tb\0', '../..', 'constructor', '__proto__'];
export const AWKWARD_CHARACTERS = [NOT_LATIN, PUNCTUATION];

const MOMENTS = [
  '2024-02-29T23:59:59.999Z',
  '1969-12-31T23:30:00-11:00',
  '0001-01-01T00:00:00Z',
  '9999-12-31T23:59:59Z',
];
const EMAILS = [
  "O'Neil+tag@Example.COM",
  'a#$%&*/=?^{|}@example.com',
  `${'a'.repeat(64)}@${`${'b'.repeat(58)}.`.repeat(3)}test.example`,
];
const HOSTS = [
  'example',
  'XN--BCHER-KVA.Example.com',
  `${`${'a'.repeat(63)}.`.repeat(3)}${'b'.repeat(53)}.example`,
];
const URLS = ["HTTP://user:pass@example.com:8080/a%20b/(c)*'?d=1&e=%E6%97%A5+f#g", 'https://[2001:db8::1]'];
const URIS = [...URLS, 'urn:example:a'];
const IRI = 'https://example.com/Жж/日本語?😀';

/** The corners of each format. Hosts and addresses are those kept for documentation, so that a sample reaches nobody. */
export const FORMAT_EDGES: Readonly<Record<string, readonly string[]>> = {
  'date-time': MOMENTS,
  date: MOMENTS.map((moment) => moment.slice(0, 10)),
  time: ['00:00:00Z', '23:59:59.999-11:00', '23:59:60Z'],
  duration: ['PT0S', 'P1W', 'P1Y2M3DT4H5M6S'],
  email: EMAILS,
  'internet-email': EMAILS,
  'idn-email': [...EMAILS, 'Жж日本@example.com'],
  hostname: HOSTS,
  'idn-hostname': [...HOSTS, '日本語.example'],
  ipv4: ['192.0.2.0', '203.0.113.255'],
  ipv6: ['2001:db8::', '2001:0DB8:FFFF:FFFF:FFFF:FFFF:FFFF:FFFF', '2001:db8::192.0.2.1'],
  url: URLS,
  'web-url': [...URLS, IRI],
  uri: URIS,
  'uri-reference': [...URIS, '?a=%2F#'],
  iri: [...URIS, IRI],
  'iri-reference': [...URIS, IRI],
  'uri-template': ['{+a}/{b*}{?c,d:3}'],
  'json-pointer': ['/', '/~0~1/日本語/-', '/constructor'],
  'relative-json-pointer': ['0', '1#', '9/~0~1'],
  regex: ['^(?:\\(|[\\]"\'])*$'],
  uuid: ['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'],
  byte: ['AA==', '+/+/'],
  e164: ['+1000000', '+999999999999999'],
  digits: ['0', '007', '9'.repeat(30)],
  alphanumeric: ['0', 'Zz9'],
  cuid: ['C000000'],
  cuid2: ['a0', 'z'.repeat(32)],
  ulid: ['0'.repeat(26), `7${'z'.repeat(25)}`],
};

/** So that a very short field gets a few values, and not one for each character. */
const MOST_TEXTS = 6;

/** `text` with `character` put in, or in place of one that is not among `kept`. */
function* splices(
  text: readonly string[],
  character: string,
  kept: ReadonlySet<string>,
): Generator<string[]> {
  const free = text.findIndex((each) => !kept.has(each));
  const spots = new Set([Math.max(free, 0), text.length >> 1, text.length - 1, text.length]);
  for (const replaced of [0, 1]) {
    for (const at of spots) {
      if (at >= 0 && (replaced === 0 || !kept.has(text[at] ?? character)))
        yield text.toSpliced(at, replaced, character);
    }
  }
}

/** Texts that fit, and hold as many of the characters as they can. `ordinary` fits already. */
export function* textsWith(
  characters: string,
  ordinary: string,
  fits: (text: string) => boolean,
): Generator<string, void, void> {
  if (fits(characters)) {
    yield characters;
    return;
  }
  const all = new Set(characters);
  let left = [...all];
  for (let count = 0; count < MOST_TEXTS && left.length > 0; count++) {
    let text = [...ordinary];
    const unplaced = left.filter((character) => {
      for (const next of splices(text, character, all)) {
        if (!fits(next.join(''))) continue;
        text = next;
        return false;
      }
      return true;
    });
    if (unplaced.length === left.length) return;
    yield text.join('');
    left = unplaced;
  }
}

import { DRAFT_7_FORMATS, FORMAT_PATTERNS, type FormatName } from './format-patterns.js';
import { formatChecks } from './format-checks.js';

const a = (count: number): string => 'a'.repeat(count);
const UUID = '123e4567-e89b-12d3-a456-426614174000';

// prettier-ignore
const examples: Record<FormatName, [valid: string[], invalid: string[]]> = {
  date: [['2028-02-29', '2000-02-29', '0000-01-01'], ['2030-02-29', '1900-02-29', '2030-5-6', '2030-05-06\n']],
  time: [['07:08:09Z', '23:59:60z', '00:59:60+01:00', '07:08:59.99999999999999999-00:00'],
    ['07:08:09', '07:08:09+02', '07:08:09+0200', '07:08:09.Z', '12:59:60Z', '24:59:60+01:00']],
  'date-time': [['2030-05-06T07:08:09+02:00', '2028-02-29t00:00:00z', '2016-12-31T23:59:60Z'],
    ['2030-05-06T07:08:09+02', '2030-05-06 07:08:09Z', '2030-04-31T00:00:00Z', '2030-02-29T00:00:00Z']],
  email: [
    ["o'neil+tag@Example.COM", 'root@localhost', '"a b@\\"c"@example.com', 'a@[192.0.2.1]', 'a@[IPv6:2001:db8::1]',
      `${a(64)}@${a(63)}.${a(63)}.${a(61)}`],
    ['a', 'a@', 'a@b@c', 'a@-b.com', 'a@b-.com', 'a@b_c.com', 'a@b.com.', 'a@b.com\n', '"a"b"@c.com', 'π@example.com',
      'a@[192.0.2.256]', 'a@[::1]', `${a(65)}@b.com`, `a@${a(64)}.com`, `${a(64)}@${a(63)}.${a(63)}.${a(62)}`]],
  'idn-email': [
    ['a@example.com', 'δ@παράδειγμα.gr', 'δ@[192.0.2.1]', '"\\\\δ"@example.com', 'a@cafe\u0301.com', `${'δ'.repeat(32)}@a.gr`],
    ['δ', 'δ..δ@a.gr', '"\\δ"@a.gr', '\ud83d@a.gr', 'a@☃.net', 'δ@a。gr', `${'δ'.repeat(33)}@a.gr`,
      `${'例'.repeat(22)}@a.jp`, `${'😀'.repeat(17)}@a.jp`]],
  hostname: [['localhost', 'ab--cd.example', 'XN--BCHER-KVA.example', `${a(63)}.${a(63)}.${a(63)}.${a(61)}`],
    ['a.', 'a.-b', 'a-.b', 'bücher.example', 'xn--n3h.net', 'xn--99999999a', 'xn--ib9b', `${a(63)}.${a(63)}.${a(63)}.${a(62)}`]],
  'idn-hostname': [
    ['bücher.Example', 'straße.de', '例え。テスト', 'אב.example', 'אב1', 'ب\u064e\u200c\u064eا', 'ക\u0d4d\u200d', 'ü'.repeat(57),
      '1ü.example'],
    ['bÜcher.example', 'cafe\u0301.com', '☃.net', 'ｆｕｌｌ.ü', 'a\u00adü', 'ü\u20d0', '\u1100', 'üb--c', 'ü-', 'ü'.repeat(58), 'ü'.repeat(200),
      'ا\u200cب', 'ب\u200cء', 'ب\u200dب', 'क\u093c\u200d', 'א\u05b0\u200dא', 'אב.1a', 'אב\u02b9', 'a\u0660', `${'ü.'.repeat(32)}a`]],
  ipv4: [['192.0.2.1'], ['192.0.2.01', '192.0.2']],
  ipv6: [['::', '1:2:3:4:5:6:7::', '::ffff:192.0.2.1'], ['1:2:3:4:5:6:7:8::', 'fe80::1%eth0']],
  uri: [['about:', 'a:?b', 'file:///a', 'http://a:/', 'http://u:p@[::1]:80/a?b/?#c/?', 'http://[v1.a:b]'],
    ['//a', 'http://a#b#c', 'http://[::1', 'http://[::1]a', 'http://[]', 'http://[v.a]', 'http://[v1.]', 'http://a/[', 'http://a/π', '\u212a:a']],
  'uri-reference': [['', 'a/b:c', '?a:b', '///a'], [':', 'a_b:c', '//a:b', '%']],
  iri: [['http://π.gr/😀', 'a:?\ue000'],
    ['a:\ue000', 'a:?#\u{f0000}', 'a:\ud83d', 'a:\ude00', 'a:\ufdd0', 'a:\u{1fffe}', 'a:\u{e0001}', 'a:\u202e', 'a:\x85', 'π:a']],
  'iri-reference': [['π/😀'], ['π:a', 'π π']],
  'uri-template': [['/a/{b}{?c,d*,e.f:12}', '\ue000'],
    ['{', '{a', '{a,', '{+', '{+}', '{a.}', '{..a}', '{a*:1}', '{{a}}', '{a}}', '{a} ', '{a-b}', '{%4}', '%', '\ud83d']],
  'json-pointer': [['', '/a~0~1/\n'], ['a', '/~', '/~2']],
  'relative-json-pointer': [['0', '10#', '1/a#'], ['', '00', '1#a', '1/~']],
  regex: [['', '^\\p{Lu}\\P{sc=Greek}\\p{Lu}$', '[😀-😎]', '\\u{1f600}', '^\\d\\-\\_{{a}}$', '\\\\a\\-', '\\\\p{Nothing}'],
    ['(', 'a**', '[b-a]', '\\', '\\Aa\\Z', '\\\\\\a', '\\p{Nothing}', '\\p{L}\\p{Nothing}\\p{L}', '[\\p{L}-a]', '\\p{L}\\-']],
  uuid: [[UUID, UUID.toUpperCase(), '00000000-0000-0000-0000-000000000000'],
    [`urn:uuid:${UUID}`, `${UUID}\n`, `${UUID}0`, UUID.replaceAll('-', '')]],
  duration: [['P1Y2M3DT4H5M6S', 'P2W', 'PT36H', 'P1M', 'P1DT1S', 'PT1M2S'],
    ['P', 'PT', 'P1DT', 'P1Y2D', 'PT1H2S', 'P1Y2W', 'P1D2M', 'P1H', 'PT0.5S', '-P1D', 'p1d']],
  byte: [['', 'QQ==', 'QUI=', 'QUJD', '+/+/'], ['not base64!\n', 'QQ', 'QQ=', 'Q===', 'QQ==QUJD', 'QUJD\n', '-_-_']],
  url: [['http://localhost:3000', 'HTTPS://example.com?a#b', 'http://u:p@[::1]/a@b'],
    ['ftp://a', 'javascript:alert(1)', 'http:a', 'http://', 'http:///a', 'http://:80', 'http://u@', 'http://u@:80', 'http://a b']],
  cuid: [['cjld2cjxh0000qzrmn831i7rn'], ['c12345', 'tz4a98xxat96iws9zmbrgj3a', 'cjld2cjxh-0000']],
  e164: [['+14155550100', '+6834002', '+123456789012345'], ['14155550100', '+04155550100', '+1 415 555 0100', '+123456', '+1234567890123456']],
  alphanumeric: [['aZ09'], ['', 'a_b', 'é', 'a\n']],
  digits: [['007'], ['', '-1', '1.5', '১']],
  'internet-email': [['a@example.com', "O'a+b@mail.example.co.uk", 'a@xn--bcher-kva.xn--p1ai', `${a(64)}@b.cd`],
    ['a@gmail', '"a b"@example.com', 'a@[192.0.2.1]', 'a@192.0.2.1', 'a@b.c', 'a..b@c.de', 'a@-b.cd', 'a@b.cd.', `${a(65)}@b.cd`]],
  'web-url': [['https://example.com/a[0]?b=c|d', 'https://de.example/wiki/Größe', 'http://bücher.example', 'http://localhost:65535', 'http://[::1]:80/', 'http://a_b.example/100%'],
    ['example.com', 'ftp://a', 'javascript:alert(1)', 'https://', 'https:///a', 'https://a b', 'https://a/b c', 'https://a/\n', 'http://a:65536', 'http://a\\@b', 'http://.a', 'http://a<b']],
  cuid2: [['tz4a98xxat96iws9zmbrgj3a'], ['1z4a98', 'Tz4a98', 'a', a(33)]],
  ulid: [['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01arz3ndektsv4rrffq69g5fav'], ['81ARZ3NDEKTSV4RRFFQ69G5FAV', '01ARZ3NDEKTSV4RRFFQ69G5FAI', '01ARZ3NDEK']],
  password: [['', ' any text\n'], []],
};

test('every named format has a check', () => {
  expect(DRAFT_7_FORMATS).toHaveLength(17);
  expect(Object.keys(formatChecks).sort()).toEqual(
    [...DRAFT_7_FORMATS, ...Object.keys(FORMAT_PATTERNS), 'password'].sort(),
  );
});

describe.each(Object.keys(examples) as FormatName[])('%s', (name) => {
  const [valid, invalid] = examples[name];

  test.each(valid)('accepts %j', (text) => {
    expect(formatChecks[name](text)).toBe(true);
  });

  if (name === 'password') return;
  test.each(invalid)('refuses %j', (text) => {
    expect(formatChecks[name](text)).toBe(false);
  });
});

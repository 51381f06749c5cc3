import { word } from '../solver/formats.js';
import { Random } from '../solver/random.js';
import { endingIn, wordsOf } from './key-names.js';

/** What the schema calls a value, and the object that holds it. */
export interface Naming {
  readonly name: string;
  readonly owner: string;
  readonly siblings: readonly string[];
  /** The same for all keys of one object, so that its name and its address agree. */
  readonly ownerSeed: string;
}

const FIRST_NAMES = 'Anna Omar Maria Kenji Priya Lucas Emma Noah Sofia David Amara Elena'.split(' ');
const LAST_NAMES = 'Baker Haddad Garcia Tanaka Patel Silva Novak Okafor Larsen Rossi Chen Weber'.split(' ');
const PRODUCTS = ['Oak desk', 'Desk lamp', 'Wool blanket', 'Travel mug', 'Notebook', 'Garden chair'];
const TITLES = [
  'Getting started',
  'Plans for spring',
  'Weekly report',
  'Notes from the trip',
  'A better morning',
];
const SENTENCES = [
  'Please leave it at the front desk.',
  'It arrived early and works well.',
  'We will go over this on Monday.',
  'Made to last, and easy to clean.',
  'The second draft is ready to read.',
];
const TOWNS = [
  {
    city: 'Portland',
    region: 'Oregon',
    postcode: '97205',
    country: 'United States',
    code: 'US',
    currency: 'USD',
    locale: 'en-US',
    zone: 'America/Los_Angeles',
  },
  {
    city: 'Toronto',
    region: 'Ontario',
    postcode: 'M5V 2T6',
    country: 'Canada',
    code: 'CA',
    currency: 'CAD',
    locale: 'en-CA',
    zone: 'America/Toronto',
  },
  {
    city: 'Hamburg',
    region: 'Hamburg',
    postcode: '20095',
    country: 'Germany',
    code: 'DE',
    currency: 'EUR',
    locale: 'de-DE',
    zone: 'Europe/Berlin',
  },
  {
    city: 'Sydney',
    region: 'New South Wales',
    postcode: '2000',
    country: 'Australia',
    code: 'AU',
    currency: 'AUD',
    locale: 'en-AU',
    zone: 'Australia/Sydney',
  },
];
const LONGEST_PROSE = 2 ** 21;
const DAY = 86_400_000;

/** The facts that the keys of one object share. */
class Subject {
  readonly first: string;
  readonly last: string;
  readonly town: (typeof TOWNS)[number];
  readonly start: number;

  constructor(seed: string) {
    const random = new Random(`subject ${seed}`);
    [this.first, this.last, this.town] = [
      random.pick(FIRST_NAMES),
      random.pick(LAST_NAMES),
      random.pick(TOWNS),
    ];
    this.start = Date.UTC(2024, 0, random.between(1, 700), random.between(8, 17), 5 * random.below(12));
  }

  get login(): string {
    return `${this.first}.${this.last}`.toLowerCase();
  }
}

const PERSON =
  'user|customer|author|owner|person|people|member|employee|contact|recipient|sender|buyer|student|patient|guest|friend|assignee|manager';
const OF_A_PERSON = endingIn('e ?mail|age|phone|password|birthday|birth date|date of birth|user ?name|role');
const MOMENT = /(?:^| )(?:at|date|time|timestamp|created|updated|since|until|birthday|dob|deadline)$|^date /;
const BIRTH = /birth|born|\bdob\b/;
const LATER =
  /\b(?:end|ends|to|until|before|out|updated|modified|deleted|closed|completed|finished|expir\w+|due|deadline|return)\b/;
const PICTURE = endingIn('(?:avatar|image|photo|picture|logo|icon|thumbnail)(?: ur[li])?');

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const token = (random: Random): string => random.text('0123456789abcdef', 24);

function momentFor(words: string, { start }: Subject, random: Random): string {
  const days = BIRTH.test(words)
    ? -random.between(7500, 22_000)
    : LATER.test(words)
      ? random.between(1, 14)
      : 0;
  return `${new Date(start + days * DAY).toISOString().slice(0, 19)}Z`;
}

function urlFor(words: string, random: Random): string {
  return PICTURE.test(words)
    ? `https://example.com/images/${word(random)}.png`
    : `https://example.com/${word(random)}`;
}

type Maker = (subject: Subject, random: Random, words: string) => string[];

/** The first row that matches is taken. Its texts are tried in turn, so a shorter one follows a longer. */
const TEXTS: readonly (readonly [RegExp, Maker])[] = [
  [endingIn('e ?mail(?: address)?'), ({ login }) => [`${login}@example.com`]],
  [endingIn('(?:first|given|middle|nick) ?name'), ({ first }) => [first]],
  [endingIn('(?:last|family|sur) ?name'), ({ last }) => [last]],
  [
    endingIn('user ?name|login|handle'),
    ({ login, first }) => [login.replace('.', '_'), login.replace('.', ''), first.toLowerCase()],
  ],
  [endingIn('file ?name|file'), (_, random) => [`${word(random)}.pdf`]],
  [endingIn('host ?name|host|domain'), (_, random) => [`${word(random)}.example.com`]],
  [endingIn('ip|ip address'), (_, random) => [`192.0.2.${random.between(1, 254)}`]],
  [
    endingIn(`(?:${PERSON})(?: name)?|(?:full|display) ?name|by`),
    ({ first, last }) => [`${first} ${last}`, first],
  ],
  [
    endingIn('(?:company|organi[sz]ation|org|brand|vendor|supplier|publisher|team)(?: name)?'),
    (_, random) => [`${capital(word(random))} Works`],
  ],
  [endingIn('(?:product|item)(?: name)?'), (_, random) => [random.pick(PRODUCTS)]],
  [
    endingIn('phone(?: number)?|mobile|telephone|tel|fax'),
    (_, random) => [`+120255501${random.text('0123456789', 2)}`],
  ],
  [
    endingIn('password|passphrase'),
    (_, random) => [`${capital(word(random))}-${word(random)}-${random.between(1000, 9999)}!`],
  ],
  [PICTURE, (_, random, words) => [urlFor(words, random)]],
  [endingIn('url|uri|link|href|website|homepage'), (_, random, words) => [urlFor(words, random)]],
  [
    endingIn('street|address|line'),
    (_, random) => [`${random.between(1, 240)} ${capital(word(random))} Street`],
  ],
  [endingIn('city|cities|town|location'), ({ town }) => [town.city]],
  [endingIn('province|region'), ({ town }) => [town.region]],
  [endingIn('zip(?: ?code)?|post(?:al)? ?code'), ({ town }) => [town.postcode, '97205']],
  [endingIn('country code'), ({ town }) => [town.code]],
  [endingIn('country|countries'), ({ town }) => [town.country, town.code]],
  [endingIn('currency(?: code)?|currencies'), ({ town }) => [town.currency, town.currency.toLowerCase()]],
  [endingIn('locale'), ({ town }) => [town.locale, town.locale.slice(0, 2)]],
  [endingIn('language|lang'), ({ town }) => [town.locale.slice(0, 2)]],
  [endingIn('time ?zone|tz'), ({ town }) => [town.zone]],
  [
    endingIn('colou?r'),
    (_, random) => [random.pick(['green', 'navy', 'orange']), `#${token(random).slice(0, 6)}`],
  ],
  [endingIn('(?:mime|content|media) ?type'), () => ['application/json']],
  [endingIn('version'), (_, random) => [`1.${random.below(10)}.${random.below(10)}`]],
  [endingIn('slug'), (_, random) => [random.pick(TITLES).toLowerCase().replaceAll(' ', '-')]],
  [endingIn('path'), (_, random) => [`/${word(random)}/${word(random)}`]],
  [endingIn('title|subject|headline|heading|caption'), (_, random) => [random.pick(TITLES)]],
  [
    endingIn('description|summary|bio|note|comment|message|text|body|content|detail|reason|about'),
    (_, random) => [random.pick(SENTENCES)],
  ],
  [
    endingIn('tag|label|category|categories|keyword|topic'),
    (_, random) => [random.pick(['home', 'garden', 'travel', 'office', 'music', 'sale', 'books'])],
  ],
  [endingIn('status|state'), (_, random) => [random.pick(['active', 'pending'])]],
  [endingIn('role'), (_, random) => [random.pick(['member', 'editor', 'viewer'])]],
  [endingIn('price|amount|total|cost'), (_, random) => [`${random.between(5, 200)}.00`]],
  [
    endingIn('sku|code|reference|ref|number'),
    (_, random) => [`${random.text('ABCDEFGHKM', 3)}-${random.between(1000, 9999)}`],
  ],
  [endingIn('token|secret|key|hash|cursor|etag|signature'), (_, random) => [token(random)]],
  [endingIn('id|uid|uuid'), (_, random) => [token(random).slice(0, 12)]],
  [BIRTH, (subject, random, words) => [momentFor(words, subject, random).slice(0, 10)]],
  [
    MOMENT,
    (subject, random, words) => [
      momentFor(words, subject, random).slice(0, /\bdate\b/.test(words) ? 10 : 20),
    ],
  ],
];

/** What a bare `name` is the name of. */
function namedThing({ owner, siblings }: Naming): string {
  const words = wordsOf(owner);
  const around = siblings.map(wordsOf);
  if (words !== '' && TEXTS.some(([pattern]) => pattern.test(`${words} name`))) return `${words} name`;
  if (around.some((each) => OF_A_PERSON.test(each))) return 'full name';
  return around.some((each) => /\b(?:price|sku)\b/.test(each)) ? 'product' : 'name';
}

function textsOfFormat(format: string, words: string, subject: Subject, random: Random): string[] {
  if (format.endsWith('email'))
    return [`${subject.login}@example.com`, `${subject.first.toLowerCase()}@example.com`];
  if (['uri', 'iri', 'url', 'web-url'].includes(format)) return [urlFor(words, random)];
  if (!['date-time', 'date', 'time'].includes(format)) return [];
  const moment = momentFor(words, subject, random);
  return [moment, moment.slice(0, 10), moment.slice(11)];
}

/** Texts that suit a name and its formats. */
export function textsFor(naming: Naming, formats: readonly string[], random: Random): string[] {
  const subject = new Subject(naming.ownerSeed);
  const given = wordsOf(naming.name);
  if (formats.length > 0) return formats.flatMap((format) => textsOfFormat(format, given, subject, random));
  const isInAddress = given === 'state' && naming.siblings.some((key) => /city/i.test(key));
  const words = given === 'name' ? namedThing(naming) : isInAddress ? 'region' : given;
  const make = TEXTS.find(([pattern]) => pattern.test(words))?.[1];
  return make?.(subject, random, words) ?? (/\bname$/.test(words) ? [capital(word(random))] : []);
}

/** For a name that says nothing: a word, two, or sentences up to some length. */
export function* plainTexts(minLength: number, random: Random): Generator<string> {
  yield* [word(random), `${word(random)} ${word(random)}`];
  if (minLength > LONGEST_PROSE) return;
  let text = random.pick(SENTENCES);
  while (text.length < minLength) text += ` ${random.pick(SENTENCES)}`;
  yield text;
  if (minLength > 0) yield text.slice(0, minLength).replace(/ $/, '.');
}

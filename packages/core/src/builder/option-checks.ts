import { unknownName } from '../values/near-name.js';
import { isObject, type Entries } from '../values/objects.js';
import { isSchema } from './node-of.js';
import { refuseDeclaration, Site } from './site.js';

/** What an option's value must be, in words, and the test for it. */
export type OptionCheck = readonly [expected: string, test: (value: unknown) => boolean];

/** A check for each option of a public type. An option that is added to the type does not compile until it has one. */
export type OptionTable<Options = Entries> = {
  readonly [Name in keyof Required<Options> as Exclude<Name, `x-${string}`>]: OptionCheck;
};

export const TEXT: OptionCheck = ['a string', (value) => typeof value === 'string'];
export const FLAG: OptionCheck = ['true or false', (value) => typeof value === 'boolean'];
export const NUMBER: OptionCheck = ['a finite number', (value) => Number.isFinite(value)];
export const COUNT: OptionCheck = [
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
];
export const TEXTS: OptionCheck = [
  'an array of one or more strings',
  (value) => Array.isArray(value) && value.length > 0 && value.every(TEXT[1]),
];
/** For an option that is checked where it is used. */
export const ANY: OptionCheck = ['', () => true];

export function choiceOf(...choices: string[]): OptionCheck {
  const names = choices.map((choice) => `'${choice}'`);
  const last = names.pop() as string;
  return [
    names.length > 0 ? `${names.join(', ')} or ${last}` : last,
    (value) => choices.includes(value as string),
  ];
}

/** Refuses an option that is not in the table, or fails its check there. */
export function checkOption(
  site: Site,
  name: string,
  value: unknown,
  table: OptionTable,
  describeUnknown: (name: string, value: unknown, table: OptionTable) => string,
): void {
  const check = Object.hasOwn(table, name) ? table[name] : undefined;
  if (check === undefined) site.refuse(describeUnknown(name, value, table));
  if (!check[1](value)) site.refuse(`${name} must be ${check[0]}`);
}

function listOptions(name: string, _value: unknown, table: OptionTable): string {
  const known = Object.keys(table);
  return `${unknownName('option', name, known)}; the options are ${known.join(', ')}`;
}

/** Refuses an option that is unknown, invalid, or required and missing. */
export function checkOptions(
  site: string,
  options: unknown,
  table: OptionTable,
  required: readonly string[] = [],
): void {
  if (!isObject(options) || isSchema(options)) refuseDeclaration(site, 'expected an object of options');
  const given = Object.keys(options).filter((name) => options[name] !== undefined);
  for (const name of new Set([...required, ...given]))
    checkOption(new Site(site), name, options[name], table, listOptions);
}

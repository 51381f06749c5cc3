import { isSchema } from '@shapewright/core';
import {
  checkOption,
  choiceOf,
  isObject,
  Site,
  unknownName,
  type OptionCheck,
  type OptionTable,
} from '@shapewright/core/internal';

export { choiceOf as oneOf, TEXT } from '@shapewright/core/internal';

export const SCHEMA: OptionCheck = ['a schema', isSchema];
export const UNREPRESENTABLE: OptionCheck = choiceOf('throw', 'any');

export function refuse(place: string, cause: string): never {
  return new Site(place).refuse(cause);
}

function listOptions(name: string, _value: unknown, table: OptionTable): string {
  const known = Object.keys(table);
  return `${unknownName('option', name, known)}; the options are ${known.join(', ')}`;
}

/** Refuses an option that is unknown, invalid, or required and missing. */
export function checkSettings(
  place: string,
  settings: unknown,
  table: OptionTable,
  required: readonly string[] = [],
): void {
  if (!isObject(settings) || isSchema(settings)) refuse(place, 'expected an object of options');
  const given = Object.keys(settings).filter((name) => settings[name] !== undefined);
  for (const name of new Set([...required, ...given]))
    checkOption(new Site(place), name, settings[name], table, listOptions);
}

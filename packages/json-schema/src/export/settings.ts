import { isSchema, SchemaError } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';

/** What a setting must be, and the test for it. */
export type Form = readonly [expected: string, test: (value: unknown) => boolean];

export const TEXT: Form = ['a string', (value) => typeof value === 'string'];
export const SCHEMA: Form = ['a schema', isSchema];

export function oneOf(...allowed: string[]): Form {
  const names = allowed.map((each) => `'${each}'`);
  return [
    `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`,
    (value) => allowed.includes(value as string),
  ];
}

export const UNREPRESENTABLE: Form = oneOf('throw', 'any');

export function refuse(place: string, cause: string): never {
  throw new SchemaError(`${place}: ${cause}.`);
}

/** Refuses a setting that is unknown, of the wrong form, or required and missing. */
export function checkSettings(
  place: string,
  settings: unknown,
  forms: Readonly<Record<string, Form>>,
  required: readonly string[] = [],
): void {
  if (!isObject(settings) || isSchema(settings)) refuse(place, 'expected an object of options');
  for (const name of new Set([...required, ...Object.keys(settings)])) {
    if (settings[name] === undefined && !required.includes(name)) continue;
    const form = Object.hasOwn(forms, name) ? forms[name] : undefined;
    if (form === undefined) {
      refuse(
        place,
        `unknown option ${JSON.stringify(name)}; the options are ${Object.keys(forms).join(', ')}`,
      );
    }
    if (!form[1](settings[name])) refuse(place, `${name} must be ${form[0]}`);
  }
}

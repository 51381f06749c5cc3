import { isObject, type Path } from '@shapewright/core/internal';

/** The other values that are written as the same text in a query, a header or a form. */
function readings(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.length === 1 ? [value[0]] : [];
  if (value === null || isObject(value)) return [];
  const isLiteral = typeof value === 'string' && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(value);
  const alike = [value, isLiteral ? (JSON.parse(value) as unknown) : `${value as string}`];
  return [...alike, ...alike.map((item) => [item])];
}

/** The value with its part at `path` read in each other way. */
export function otherReadings(value: unknown, [key, ...rest]: Path): unknown[] {
  if (key === undefined) return readings(value);
  if (Array.isArray(value))
    return otherReadings(value[key as number], rest).map((item) => value.with(key as number, item));
  if (!isObject(value) || !Object.hasOwn(value, key)) return [];
  return otherReadings(value[key], rest).map((part) => ({ ...value, [key]: part }));
}

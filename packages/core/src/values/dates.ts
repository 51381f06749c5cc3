import { isObject, isPlainObject } from './objects.js';

/** The time of a Date of any realm (NaN when it is invalid), and `undefined` for any other value. */
export function timeOf(value: unknown): number | undefined {
  if (!isObject(value) || isPlainObject(value)) return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}

export function isValidDate(value: unknown): value is Date {
  return Number.isFinite(timeOf(value));
}

/** A new Date for a valid Date or RFC 3339 date-time. A leap second, which Date cannot hold, is the next one. */
export function toDate(value: Date | string): Date {
  if (typeof value !== 'string') return new Date(value.getTime());
  if (value[17] !== '6') return new Date(value.toUpperCase());
  return new Date(Date.parse(`${value.slice(0, 17)}59${value.slice(19).toUpperCase()}`) + 1000);
}

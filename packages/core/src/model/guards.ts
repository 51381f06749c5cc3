import { isValidDate } from '../values/dates.js';

export function isDateOrText(value: unknown): boolean {
  return typeof value === 'string' || isValidDate(value);
}

export function isBigint(value: unknown): boolean {
  return typeof value === 'bigint';
}

import { isDateTime } from '../formats/date-time.js';
import { LOCAL_DATE_TIME_PATTERN } from '../formats/format-patterns.js';
import { lazyPattern } from '../formats/lazy-pattern.js';
import { isValidDate } from '../values/dates.js';
import { tagOf } from '../values/objects.js';

// The tests for the built-in kinds that JSON Schema's `type` cannot name.

export function isDateOrText(value: unknown): boolean {
  return typeof value === 'string' || isValidDate(value);
}

const localDateTime = /* @__PURE__ */ lazyPattern(LOCAL_DATE_TIME_PATTERN);

export function isDateTimeOfAnyZone(value: unknown): boolean {
  return typeof value !== 'string' || isDateTime(value) || localDateTime().test(value);
}

export function isBigint(value: unknown): boolean {
  return typeof value === 'bigint';
}

export function isBigintOrText(value: unknown): boolean {
  return typeof value === 'bigint' || typeof value === 'string';
}

export interface FileFacts {
  readonly name: string;
  readonly size: number;
  readonly type: string;
}

/** A web `File` of any realm. */
export function isFile(value: unknown): value is FileFacts {
  return tagOf(value) === 'File';
}

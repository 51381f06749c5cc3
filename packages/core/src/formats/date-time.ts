import { isDate } from './stock-formats.js';

const MINUTES_A_DAY = 24 * 60;
// `\d\d*` and not `\d+`, which can overflow V8's stack: see `matches` in format-checks.ts.
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d\d*)?(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))$/;

/** Every date-time but those on a leap day or a leap second, which take arithmetic. */
const COMMON_DATE_TIME =
  /^\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:[01][1-9]|10|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)[Tt](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d\d*)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** RFC 3339 `full-time`. Second 60 exists only in the last minute of the day in UTC. */
export function isTime(text: string): boolean {
  const match = TIME.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = match;
  if (second !== '60') return true;
  const offset = (Number(offsetHour) * 60 + Number(offsetMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_A_DAY === 0;
}

/** RFC 3339 `date-time`. */
export function isDateTime(text: string): boolean {
  return (
    COMMON_DATE_TIME.test(text) ||
    ((text[10] === 'T' || text[10] === 't') && isDate(text.slice(0, 10)) && isTime(text.slice(11)))
  );
}

const toJSON: unknown = /* @__PURE__ */ Reflect.get(Date.prototype, 'toJSON');

/** Whether `JSON.stringify` would write the value as a Date is usually written. */
export function isUsualDate(value: unknown): value is Date {
  return value instanceof Date && value.toJSON === toJSON;
}

const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;
const [DASH, COLON, DOT, T, Z] = [45, 58, 46, 84, 90];

/** The character code of one decimal place of a number. */
const digit = (number: number, place: number): number => 48 + (((number / place) | 0) % 10);

/** A day since 1970 as the number yyyymmdd. Years are counted from March, so that a leap day is the last of its year. */
function calendarDay(days: number): number {
  const sinceYear0 = days + 719_468;
  const centuries = ((4 * sinceYear0 + 3) / 146_097) | 0;
  const inCentury = sinceYear0 - ((146_097 * centuries) >> 2);
  const years = ((4 * inCentury + 3) / 1461) | 0;
  const inYear = inCentury - ((1461 * years) >> 2);
  const months = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * months + 2) / 5) | 0) + 1;
  const year = 100 * centuries + years + (months < 10 ? 0 : 1);
  return year * 10_000 + (((months + 2) % 12) + 1) * 100 + day;
}

/**
 * What `toJSON` gives, many times faster: in a list of rows, that call is most of `JSON.stringify`. The getters of a
 * Date are slow too, and text that is joined from pieces has to be copied again before it is written.
 */
export function dateText(date: Date): string | null {
  const time = date.getTime();
  if (!(time >= 0 && time < YEAR_10000)) return date.toJSON();
  const days = Math.floor(time / DAY);
  const day = calendarDay(days);
  const milliseconds = (time - days * DAY) | 0;
  const hours = (milliseconds / 3_600_000) | 0;
  const minutes = ((milliseconds / 60_000) | 0) % 60;
  const seconds = ((milliseconds / 1000) | 0) % 60;
  // prettier-ignore
  return String.fromCharCode(
    digit(day, 1e7), digit(day, 1e6), digit(day, 1e5), digit(day, 1e4), DASH,
    digit(day, 1000), digit(day, 100), DASH, digit(day, 10), digit(day, 1), T,
    digit(hours, 10), digit(hours, 1), COLON, digit(minutes, 10), digit(minutes, 1), COLON,
    digit(seconds, 10), digit(seconds, 1), DOT,
    digit(milliseconds, 100), digit(milliseconds, 10), digit(milliseconds, 1), Z,
  );
}

/** The day in UTC, but for a local midnight, which is how database drivers give a column of days. */
export function dayText(date: Date): string | null {
  const isLocalMidnight = new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  const shift = isLocalMidnight ? date.getTimezoneOffset() * 60_000 : 0;
  return dateText(new Date(date.getTime() - shift))?.slice(0, 10) ?? null;
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
const { toJSON } = Date.prototype;

/** Whether `JSON.stringify` would write the value as a Date is usually written. */
export function isUsualDate(value: unknown): value is Date {
  return value instanceof Date && value.toJSON === toJSON;
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => `${number}`.padStart(2, '0'));

/** What `toJSON` gives, several times faster: in a list of rows, that call is most of `JSON.stringify`. */
export function dateText(date: Date): string | null {
  const year = date.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return date.toJSON();
  const milliseconds = date.getUTCMilliseconds();
  const day = `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
  const time = `${TWO_DIGITS[date.getUTCHours()]}:${TWO_DIGITS[date.getUTCMinutes()]}:${TWO_DIGITS[date.getUTCSeconds()]}`;
  return `${day}T${time}.${Math.floor(milliseconds / 100)}${TWO_DIGITS[milliseconds % 100]}Z`;
}

/** The day in UTC, but for a local midnight, which is how database drivers give a column of days. */
export function dayText(date: Date): string | null {
  const isLocalMidnight = new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  const shift = isLocalMidnight ? date.getTimezoneOffset() * 60_000 : 0;
  return dateText(new Date(date.getTime() - shift))?.slice(0, 10) ?? null;
}

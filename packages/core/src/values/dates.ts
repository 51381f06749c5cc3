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

const [PLUS, MINUS, DOT] = [43, 45, 46];

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

/** Days since 1970. Years are counted from March, which puts the leap day last. */
function dayNumber(year: number, month: number, day: number): number {
  const years = (month > 2 ? year : year - 1) + 400;
  const leapDays = ((years / 4) | 0) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 865_566;
}

/**
 * The time of a day or a date-time that is known to be valid; without a zone it is in UTC. A leap second,
 * which Date cannot hold, is the next one. `Date.parse` takes twice as long, and reads no zone as local.
 */
function timeOfText(text: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  let minutes = dayNumber(year, twoDigits(text, 5), twoDigits(text, 8)) * 1440;
  if (text.length === 10) return minutes * 60_000;
  minutes += twoDigits(text, 11) * 60 + twoDigits(text, 14);

  const zone = text.length - 6;
  const sign = zone > 18 ? text.charCodeAt(zone) : 0;
  if (sign === PLUS || sign === MINUS) {
    minutes -= (sign === PLUS ? 1 : -1) * (twoDigits(text, zone + 1) * 60 + twoDigits(text, zone + 4));
  }
  let milliseconds = text.length > 18 ? twoDigits(text, 17) : 0;
  let inFraction = text.length > 20 && text.charCodeAt(19) === DOT;
  for (let at = 20; at < 23; at++) {
    const digit: number = inFraction && at < text.length ? text.charCodeAt(at) - 48 : -1;
    inFraction = digit >= 0 && digit <= 9;
    milliseconds = milliseconds * 10 + (inFraction ? digit : 0);
  }
  return minutes * 60_000 + milliseconds;
}

/** A new Date for a valid Date, day or date-time. */
export function toDate(value: Date | string): Date {
  return new Date(typeof value === 'string' ? timeOfText(value) : value.getTime());
}

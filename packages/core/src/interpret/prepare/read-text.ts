import { isDateTime } from '../../formats/date-time.js';
import { isDate } from '../../formats/stock-formats.js';
import { isDateTimeOfAnyZone } from '../../model/guards.js';
import type { Node } from '../../model/node.js';
import { numberKeywords } from '../../model/number-formats.js';
import { toDate } from '../../values/dates.js';

// Each reader gives `undefined` for text that is not what it reads. White space around the text does not count, since
// people type it, and a file from Windows leaves a carriage return at the end of each line.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// No double needs more, and the limit keeps the expressions here off long text.
const LONGEST_NUMBER = 1100;

function significantDigits(text: string): string {
  const digits = text.replace(/e.*/i, '').replace(/\D/g, '');
  return digits.slice(
    Math.max(0, digits.search(/[1-9]/)),
    [...digits].findLastIndex((digit) => digit !== '0') + 1,
  );
}

/** A finite decimal. With `exact`, only one that the number spells digit for digit. */
export function readNumber(text: string, exact: boolean): number | undefined {
  if (text.length > LONGEST_NUMBER || !DECIMAL.test(text)) return undefined;
  const number = Number(text);
  if (text.length < 16 && !/e/i.test(text)) return number;
  if (!Number.isFinite(number) || (/^[+-]?\d+(\.0*)?$/.test(text) && !Number.isSafeInteger(number)))
    return undefined;
  const mayRound = !exact && number !== 0;
  return mayRound || significantDigits(text) === significantDigits(String(number)) ? number : undefined;
}

/** Up to nine digits and nothing else, which is most numbers in a query. */
function readDigits(text: string): number | undefined {
  if (text.length === 0 || text.length > 9) return undefined;
  let number = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

function readInteger(text: string): number | undefined {
  const number = readNumber(text, true);
  return Number.isSafeInteger(number) ? number : undefined;
}

function readBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  if (/^(?:true|1|on|yes)$/i.test(word)) return true;
  return /^(?:false|0|off|no)$/i.test(word) ? false : undefined;
}

export function readNull(text: string): null | undefined {
  return /^\s*null\s*$/i.test(text) ? null : undefined;
}

/** A day as its Date, and a date-time as the check wants it: with `T` where a database or a person writes a space. */
function readDate(text: string, isValid: (text: string) => boolean): Date | string | undefined {
  const bare = text.trim();
  if (bare.length === 10) return isDate(bare) ? toDate(bare) : undefined;
  const standard = bare[10] === ' ' ? `${bare.slice(0, 10)}T${bare.slice(11)}` : bare;
  return standard !== text && isValid(standard) ? standard : undefined;
}

function readBigint(text: string): bigint | undefined {
  return text.length <= LONGEST_NUMBER && /^\s*[+-]?\d+\s*$/.test(text) ? BigInt(text) : undefined;
}

function readEnumValue(text: string, values: ReadonlySet<unknown>): unknown {
  if (values.has(text)) return text;
  const bare = text.trim();
  return [bare, readNumber(bare, true), readBoolean(bare), readNull(bare)].find((reading) =>
    values.has(reading),
  );
}

/** With `exact`, no number is rounded. */
type Reader = (text: string, exact: boolean) => unknown;

/** How text from a query string or a form is read for a scalar, if it needs reading. */
export function readerFor(node: Node): Reader | undefined {
  switch (node.kind) {
    case 'number':
      return numberKeywords(node).type === 'integer'
        ? (text) => readDigits(text) ?? readInteger(text.trim())
        : (text, exact) => readDigits(text) ?? readNumber(text.trim(), exact);
    case 'boolean':
      return readBoolean;
    case 'null':
      return readNull;
    case 'date':
      return (text) => readDate(text, node.local ? isDateTimeOfAnyZone : isDateTime);
    case 'bigint':
      return readBigint;
    case 'enum': {
      const values = new Set(node.values);
      return (text) => readEnumValue(text, values);
    }
    default:
      return undefined;
  }
}

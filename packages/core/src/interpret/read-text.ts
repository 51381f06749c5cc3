import type { Node } from '../model/node.js';

// Each reader gives `undefined` for text that is not what it reads.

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

function readInteger(text: string): number | undefined {
  const number = readNumber(text, true);
  return Number.isSafeInteger(number) ? number : undefined;
}

function readBoolean(text: string): boolean | undefined {
  if (/^(?:true|1|on|yes)$/i.test(text)) return true;
  return /^(?:false|0|off|no)$/i.test(text) ? false : undefined;
}

export function readNull(text: string): null | undefined {
  return /^null$/i.test(text) ? null : undefined;
}

function readDay(text: string): Date | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  const date = new Date(`${text}T00:00:00Z`);
  // Date would move February 30 into March.
  return date.getUTCDate() === Number(text.slice(8)) ? date : undefined;
}

/** What text from a query string or a form means for a scalar. */
export function readText(node: Node, text: string, exact: boolean): unknown {
  switch (node.kind) {
    case 'number':
      return node.type === 'integer' ? readInteger(text) : readNumber(text, exact);
    case 'boolean':
      return readBoolean(text);
    case 'null':
      return readNull(text);
    case 'date':
      return readDay(text);
    case 'bigint':
      return text.length <= LONGEST_NUMBER && /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
    case 'enum':
      return [text, readNumber(text, true), readBoolean(text), readNull(text)].find(
        (reading) => reading !== undefined && node.values.includes(reading),
      );
    default:
      return undefined;
  }
}

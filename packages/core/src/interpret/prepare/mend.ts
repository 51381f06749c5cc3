import type { Call } from '../../call/call.js';
import type { Node } from '../../model/node.js';
import type { Prepare } from './mode.js';
import { readNumber } from './read-text.js';

/** Whether `JSON.parse` keeps all of a valid text: it rounds long numbers, and drops the first of two equal keys. */
function isKeptWhole(text: string): boolean {
  const keysByLevel: Set<unknown>[] = [];
  let [inString, start, end] = [false, 0, 0];
  for (const { 0: token, index } of text.matchAll(/\\.|["{}:]|-?\d[\d.eE+-]*/g)) {
    if (token === '"') {
      inString = !inString;
      if (inString) start = index;
      else end = index + 1;
    } else if (inString) continue;
    else if (token === '{') keysByLevel.push(new Set());
    else if (token === '}') keysByLevel.pop();
    else if (token === ':') {
      const key: unknown = JSON.parse(text.slice(start, end));
      if (keysByLevel.at(-1)?.has(key)) return false;
      keysByLevel.at(-1)?.add(key);
    } else if (readNumber(token, true) === undefined) return false;
  }
  return true;
}

function readJson(text: string, type: 'object' | 'array'): unknown {
  if (!text.trimStart().startsWith(type === 'object' ? '{' : '[')) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Text that is JSON of the right type, but would lose something, stays text and becomes an issue.
  return isKeptWhole(text) ? value : text;
}

/** What `repair` makes of a value beyond reading text: `undefined` when there is no way that loses nothing. */
function mend(node: Node, value: unknown): unknown {
  if (node.kind === 'object' || node.kind === 'array') {
    return typeof value === 'string' ? readJson(value, node.kind) : undefined;
  }
  if (typeof value !== 'boolean' && !Number.isFinite(value)) return undefined;
  // Such a number may have been rounded already, and its text would pass for exact.
  if (Number.isInteger(value) && !Number.isSafeInteger(value)) return undefined;
  const text = String(value);
  if (node.kind === 'enum')
    return node.values.includes(text) && !node.values.includes(value as number) ? text : undefined;
  return node.kind === 'string' ? text : undefined;
}

/** What `repair` makes of one value, where coercion would only `read` it. */
export function mendValue(node: Node, read: Prepare, value: unknown, call: Call): unknown {
  if (node.kind !== 'array' && Array.isArray(value) && value.length === 1 && !Array.isArray(value[0])) {
    return call.fits(node, value) ? value : mendValue(node, read, call.changed(value, value[0]), call);
  }
  const reading = read(value, call);
  const mended = Object.is(reading, value) ? mend(node, value) : undefined;
  // Text that was made here is trimmed and cased as any other.
  return mended === undefined || mended === value ? reading : read(call.changed(value, mended), call);
}

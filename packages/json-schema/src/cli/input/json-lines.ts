import { scanJson } from '@shapewright/core/internal';
import type { Broken, Entry } from './entry.js';
import type { Line } from './lines.js';

/** So many lines, or so many characters, that go on with one value show that it is no accident. */
const LINES_TO_TELL = 20;
const LENGTH_TO_TELL = 1_000_000;

/** Lines that seem to be one value. */
interface Spread {
  readonly first: number;
  last: number;
  depth: number;
  lastWasWhole: boolean;
  /** Until it is sure: the lines, each with what it gave by itself. */
  held: [text: string, entry: Entry][] | undefined;
}

/** How many more brackets the line opens than it closes. */
function depthOf(text: string): number {
  let [depth, inString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '"') inString = !inString;
    else if (inString) at += Number(char === '\\');
    else depth += Number('[{'.includes(char)) - Number(']}'.includes(char));
  }
  return depth;
}

function isOneValue(lines: readonly string[], isClosed: boolean): boolean {
  const [first = '', second] = lines;
  // Laid out like this, it is one value even if it has faults of its own.
  if (/^\s*[[{]\s*$/.test(first) && second !== undefined && /^\s|,\s*$/.test(second)) return true;
  const fault = scanJson(lines.join('\n'));
  return fault === undefined || (!isClosed && fault.cause.startsWith('it ends'));
}

function spreadIssue({ first, last }: Spread): Broken {
  const advice = 'if the file is one value, add --format json';
  return {
    kind: 'syntax',
    line: first,
    message: `takes lines ${first} to ${last}, where JSON Lines has one value on each; ${advice}`,
  };
}

/** Passes on the entry of each line, but gives one issue for a value that is laid out over several. */
export class JsonLines {
  #spread: Spread | undefined;

  /** Adds to `entries` what the line has settled. */
  add(text: Line, entry: Entry, entries: Entry[]): void {
    const isWhole = entry.kind === 'value';
    // Within one value, two lines in a row cannot be values by themselves.
    if (text === undefined || (isWhole && this.#spread?.lastWasWhole)) this.end(entries);
    if (text === undefined || (this.#spread === undefined && (isWhole || depthOf(text) <= 0))) {
      entries.push(entry);
      return;
    }
    const spread = (this.#spread ??= { first: entry.line, last: 0, depth: 0, lastWasWhole: false, held: [] });
    Object.assign(spread, { last: entry.line, depth: spread.depth + depthOf(text), lastWasWhole: isWhole });
    spread.held?.push([text, entry]);
    const length = spread.held?.reduce((sum, [each]) => sum + each.length, 0) ?? 0;
    const isLong =
      spread.held?.length === LINES_TO_TELL || (length > LENGTH_TO_TELL && spread.last > spread.first);
    if (spread.depth <= 0) this.#settle(spread, true, entries);
    else if (isLong) this.#settle(spread, false, entries);
  }

  end(entries: Entry[]): void {
    while (this.#spread) this.#settle(this.#spread, true, entries);
  }

  #settle(spread: Spread, isClosed: boolean, entries: Entry[]): void {
    const { held } = spread;
    if (
      held === undefined ||
      isOneValue(
        held.map(([text]) => text),
        isClosed,
      )
    ) {
      spread.held = undefined;
      if (!isClosed) return;
      this.#spread = undefined;
      entries.push(spreadIssue(spread));
      return;
    }
    // The first line was cut short, and the others stand for themselves.
    this.#spread = undefined;
    held.forEach(([text, entry], index) =>
      index === 0 ? entries.push(entry) : this.add(text, entry, entries),
    );
  }
}

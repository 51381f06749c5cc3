import { printable } from '@shapewright/core/internal';
import { codeOf, fail, fileCauseOf, noteLine } from './failure.js';
import type { CommandHost, Sink } from './host.js';

const REDRAW_MS = 150;
const CLEAR_LINE = '\r\u001b[K';

function send(sink: Sink, text: string): Promise<Error | null | undefined> {
  return new Promise((resolve) => void sink.write(text, resolve));
}

/** Cut at the start, where a long path says least. A line that wrapped could not be cleared. */
function fitted(text: string, columns: number): string {
  const chars = [...text];
  // Any character outside Latin, Greek and Cyrillic may take two columns.
  let room = columns - 2;
  const start = chars.findLastIndex((char) => (room -= char > '\u10ff' ? 2 : 1) < 0);
  return start < 0 ? text : `…${chars.slice(start + 1).join('')}`;
}

/** Results go to standard output; notes and progress to standard error. Each write waits for the reader. */
export class Terminal {
  /** Whether the reader of standard output has gone, as `head` does. */
  isClosed = false;
  #hasProgress = false;
  #drawnAt = Date.now();

  constructor(private readonly host: CommandHost) {}

  /** The text must be printable already, since it has line breaks of its own. */
  async print(text: string): Promise<void> {
    if (text === '' || this.isClosed) return;
    if (this.host.stdout.isTTY) await this.clearProgress();
    const error = await send(this.host.stdout, text);
    if (codeOf(error) === 'EPIPE') this.isClosed = true;
    else if (error) fail(`cannot write to standard output: ${fileCauseOf(error)}`);
  }

  async note(message: string): Promise<void> {
    await this.clearProgress();
    await send(this.host.stderr, noteLine(message));
  }

  /** Only on a terminal, and only once the work has taken long enough to be noticed. */
  async progress(describe: () => string): Promise<void> {
    const { stderr } = this.host;
    if (!stderr.isTTY || Date.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    this.#hasProgress = true;
    await send(stderr, CLEAR_LINE + fitted(printable(describe()), stderr.columns || 80));
  }

  async clearProgress(): Promise<void> {
    if (!this.#hasProgress) return;
    this.#hasProgress = false;
    await send(this.host.stderr, CLEAR_LINE);
  }
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

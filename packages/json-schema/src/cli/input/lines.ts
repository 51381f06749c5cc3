/** JSON has no raw line break inside a string, so each of these ends a line. */
const LINE_BREAK = /\r\n?|\n/;

/** `undefined` stands for a line that was too long to keep. */
export type Line = string | undefined;

/** Cuts text into lines as it arrives, and holds no more of an unfinished one than `longest` characters. */
export class LineSplitter {
  #open: Line = '';
  #endedInReturn = false;

  constructor(private readonly longest: number) {}

  write(text: string): Line[] {
    if (text === '') return [];
    const parts: Line[] = (this.#endedInReturn && text[0] === '\n' ? text.slice(1) : text).split(LINE_BREAK);
    this.#endedInReturn = text.endsWith('\r');
    const first = parts[0] as string;
    const fits = this.#open !== undefined && this.#open.length + first.length <= this.longest;
    parts[0] = fits ? this.#open + first : undefined;
    this.#open = parts.pop();
    return parts;
  }

  end(): Line[] {
    return this.#open === '' ? [] : [this.#open];
  }
}

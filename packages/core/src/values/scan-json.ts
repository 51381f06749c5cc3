// JSON.parse does the parsing. This reads a text again only to say where something is in it, since
// V8's messages name no cause, quote the text and differ from one version to the next.

export interface SyntaxFault {
  readonly offset: number;
  readonly cause: string;
}

/** Told of each value as it starts: its depth, its key or index, and where that key or item is. */
export type Visitor = (depth: number, key: string | number, offset: number) => void;

const SPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids just these in a string
const PLAIN_TEXT = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SCALAR = /(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)(?![\w.+-])/y;

export const MARKDOWN_FENCE = 'a Markdown fence; remove it';

const HABITS: readonly [start: RegExp, cause: string][] = [
  [/^(\/[/*]|#)/, 'a comment, which JSON does not allow'],
  [/^```/, MARKDOWN_FENCE],
  [/^'/, 'a single quote, where JSON needs double quotes'],
  [/^[‘’“”„]/, 'a curly quote, where JSON needs straight double quotes'],
  [/^\u00a0/, 'a no-break space, where JSON allows only a plain one'],
];

const VALUE_HABITS: readonly [start: RegExp, cause: string][] = [
  [/^(NaN|-?Infinity|undefined)\b/, 'NaN, Infinity or undefined, which JSON does not have'],
  [/^(True|False|None|TRUE|FALSE|NULL)\b/, 'a word that JSON spells true, false or null'],
  [/^[-+.]?\d/, 'a number in a form that JSON does not allow'],
];

class Scanner {
  #at = 0;
  /** For each open array its next index; for an object -1, or -2 once it has a key. Depth so costs no stack. */
  readonly #open: number[] = [];
  fault: SyntaxFault | undefined;

  constructor(
    private readonly text: string,
    private readonly visit: Visitor | undefined,
  ) {}

  scan(): void {
    this.#skip(SPACE);
    let isRead = this.#value();
    while (isRead && this.#open.length > 0) isRead = this.#member();
    if (!isRead || this.#peek() === undefined) return;
    if (/[[{"\dtfn-]/.test(this.#peek() ?? '')) this.#stop('a second value, where only one may be');
    else if (this.#peek() === ',') this.#stop('a trailing comma after the value');
    else this.#expected('the end');
  }

  /** Reads the next member of the innermost array or object, or its end. */
  #member(): boolean {
    const depth = this.#open.length;
    const index = this.#open[depth - 1] as number;
    const close = index < 0 ? '}' : ']';
    if (this.#peek() === close) {
      this.#at++;
      this.#open.pop();
      return true;
    }
    if (index !== 0 && index !== -1) {
      if (this.#peek() !== ',') return this.#expected(`a comma or "${close}"`);
      const comma = this.#at++;
      if (this.#peek() === close) return this.#stop('a trailing comma, which JSON does not allow', comma);
    }
    this.#open[depth - 1] = index < 0 ? -2 : index + 1;
    const start = this.#at;
    if (index < 0) return this.#key(depth) && this.#value();
    this.visit?.(depth, index, start);
    return this.#value();
  }

  #key(depth: number): boolean {
    const start = this.#at;
    if (this.#peek() !== '"') return this.#expected('a key in double quotes');
    if (!this.#string()) return false;
    this.visit?.(depth, JSON.parse(this.text.slice(start, this.#at)) as string, start);
    if (this.#peek() !== ':') return this.#expected('a colon');
    this.#at++;
    return true;
  }

  #value(): boolean {
    const char = this.#peek();
    if (char === '"') return this.#string();
    if (char !== '[' && char !== '{') return this.#skip(SCALAR) || this.#expected('a value', VALUE_HABITS);
    this.#at++;
    this.#open.push(char === '[' ? 0 : -1);
    return true;
  }

  #string(): boolean {
    const start = this.#at++;
    do this.#skip(PLAIN_TEXT);
    while (this.#skip(ESCAPE));
    const char = this.text[this.#at];
    if (char === '\\') return this.#stop('an unknown escape (a backslash is written twice)');
    if (char === undefined || char === '\n')
      return this.#stop('a string that is not closed on its line', start);
    if (char !== '"') return this.#stop('a tab or another control character inside a string');
    this.#at++;
    return true;
  }

  #peek(): string | undefined {
    this.#skip(SPACE);
    return this.text[this.#at];
  }

  #skip(form: RegExp): boolean {
    form.lastIndex = this.#at;
    if (!form.test(this.text)) return false;
    this.#at = form.lastIndex;
    return true;
  }

  #expected(what: string, habits: typeof HABITS = []): false {
    const next = this.text.slice(this.#at, this.#at + 12);
    if (next === '') return this.#stop(`it ends where ${what} should be`, this.text.trimEnd().length);
    const habit = [...HABITS, ...habits].find(([start]) => start.test(next));
    return this.#stop(habit?.[1] ?? `${JSON.stringify([...next][0])} stands where ${what} should be`);
  }

  #stop(cause: string, offset = this.#at): false {
    this.fault = { offset, cause };
    return false;
  }
}

/** The first thing in the text that is not JSON, if any. */
export function scanJson(text: string, visit?: Visitor): SyntaxFault | undefined {
  const scanner = new Scanner(text, visit);
  scanner.scan();
  return scanner.fault;
}

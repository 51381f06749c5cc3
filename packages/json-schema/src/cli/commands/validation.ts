import type { AnySchema, Compiled, Issue } from '@shapewright/core';
import { causeOf } from '../failure.js';
import type { Entry, Value } from '../input/entry.js';
import { UnreadableFile, type Batch } from '../input/read-input.js';
import { counted, type Terminal } from '../terminal.js';
import { brokenFinding, findingLine, locatedIssues, type FileIssue } from './findings.js';

/** For one value. Far above the library's default, since a file of many records is often one value. */
const MOST_ISSUES = 50_000;
const CHECKING = { maxIssues: MOST_ISSUES + 1 };
const LONGEST_WRITE = 65_536;

/** Checks the entries of one file after another, and keeps count. */
export class Validation {
  values = 0;
  invalid = 0;
  /** Whether something could not be checked at all. */
  isIncomplete = false;
  #unwritten = '';

  constructor(
    private readonly schema: Compiled<AnySchema>,
    private readonly terminal: Terminal,
    private readonly asJson: boolean,
  ) {}

  get tally(): string {
    return `${counted(this.values, 'value')}, ${this.invalid.toLocaleString('en-US')} invalid`;
  }

  async checkFile(label: string, batches: AsyncIterable<Batch>): Promise<void> {
    const before = this.values;
    try {
      for await (const { entries, position } of batches) {
        for (const entry of entries) {
          this.values++;
          if (!this.#passesAtOnce(entry)) await this.#examine(label, entry);
        }
        await this.#flush();
        if (this.terminal.isClosed) return;
        await this.terminal.progress(() => `${position}  ${this.tally}`);
      }
      if (this.values === before) await this.terminal.note(`${label} holds no values`);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      await this.giveUp(error.message);
    }
  }

  /** Most values are valid, and cost neither a list of issues nor a turn of the event loop. */
  #passesAtOnce(entry: Entry): boolean {
    try {
      return entry.kind === 'value' && !this.schema.isAsync && this.schema.validate(entry.value);
    } catch {
      // A rule has thrown, and will again when the value is examined.
      return false;
    }
  }

  async #examine(label: string, entry: Entry): Promise<void> {
    if (entry.kind === 'size') return this.giveUp(`${label}:${entry.line} ${entry.message}`);
    if (entry.kind !== 'value') return this.#report([brokenFinding(label, entry)]);
    let issues: Issue[];
    try {
      issues = await this.#issuesOf(entry);
    } catch (error) {
      return this.giveUp(`${label}:${entry.line} could not be checked, as a rule threw: ${causeOf(error)}`);
    }
    if (issues.length > 0) await this.#report(locatedIssues(label, entry, issues.slice(0, MOST_ISSUES)));
    if (issues.length > MOST_ISSUES) {
      await this.#note(
        `${label}:${entry.line} has more issues than the ${counted(MOST_ISSUES, 'issue')} listed`,
      );
    }
  }

  async #issuesOf({ value }: Value): Promise<Issue[]> {
    if (!this.schema.isAsync) return this.schema.findIssues(value, CHECKING);
    return (await this.schema.safeParseAsync(value, CHECKING)).issues ?? [];
  }

  async #report(findings: FileIssue[]): Promise<void> {
    this.invalid++;
    for (const finding of findings.sort((a, b) => a.line - b.line)) {
      this.#unwritten += findingLine(finding, this.asJson);
      if (this.#unwritten.length > LONGEST_WRITE) await this.#flush();
    }
  }

  #flush(): Promise<void> {
    const text = this.#unwritten;
    this.#unwritten = '';
    return this.terminal.print(text);
  }

  async #note(message: string): Promise<void> {
    await this.#flush();
    await this.terminal.note(message);
  }

  giveUp(message: string): Promise<void> {
    this.isIncomplete = true;
    return this.#note(message);
  }
}

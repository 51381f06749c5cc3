import { SchemaError } from '../issues/schema-error.js';
import { refusal } from './refuse.js';

/** What is wrong with a document. It is gathered while reading, so that one run tells of all of it. */
export class Findings {
  /** The slips that the intended reading has mended, by where they are. */
  readonly slips = new Map<string, string>();
  readonly #faults = new Set<string>();

  addFault(where: string, cause: string): void {
    this.#faults.add(refusal(where, cause).message);
  }

  /** Throws one error with a line for each fault since the last call, if there is any. */
  throwFaults(): void {
    const lines = [...this.#faults];
    this.#faults.clear();
    if (lines.length > 0) throw new SchemaError(lines.join('\n'));
  }
}

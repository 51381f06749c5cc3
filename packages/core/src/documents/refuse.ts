import { SchemaError } from '../issues/schema-error.js';

export function refusal(where: string, cause: string): SchemaError {
  return new SchemaError(`Invalid JSON Schema at ${where}: ${cause}.`);
}

export function refuseDocument(where: string, cause: string): never {
  throw refusal(where, cause);
}

export function refuseNonJson(where: string): never {
  return refuseDocument(where, 'it has a cycle, or a value that is not JSON');
}

/** What is wrong with a document. It is gathered while reading, so that one run tells of all of it. */
export class DocumentFaults {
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

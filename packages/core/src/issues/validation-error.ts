import { formatPath } from '../values/path.js';
import type { Issue } from './issue.js';

const BRAND = Symbol.for('shapewright.ValidationError');
const LISTED = 10;

function summarize(issues: readonly Issue[], truncated: boolean): string {
  const lines = issues
    .slice(0, LISTED)
    .map(({ path, message }) => `${formatPath(path) || 'value'}: ${message}`);
  if (lines.length === 1 && !truncated) return lines.join('');
  if (issues.length > LISTED || truncated) lines.push('…');
  return [`${truncated ? 'more than ' : ''}${issues.length} issues`, ...lines].join('\n  ');
}

/** What `assertValid` and `parse` throw for a value that does not fit. Its message lists the first issues. */
export class ValidationError extends Error {
  override readonly name: string = 'ValidationError';
  readonly issues: Issue[];
  /** Whether checking stopped at `maxIssues` with more to report. */
  readonly truncated: boolean;

  constructor(issues: readonly Issue[], options: { readonly truncated?: boolean | undefined } = {}) {
    super(summarize(issues, options.truncated === true));
    this.issues = [...issues];
    this.truncated = options.truncated === true;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ValidationError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return isValidationError(value);
  }
}

/** Holds across copies of the package too, as when one module imports it and another requires it. */
export function isValidationError(error: unknown): error is ValidationError {
  return typeof error === 'object' && error !== null && BRAND in error;
}

import type { Issue } from '../issues/issue.js';
import { ValidationError } from '../issues/validation-error.js';
import { wordIssue } from '../issues/word.js';
import type { Repair } from '../call/repairs.js';
import type { Call } from '../call/call.js';

export type ParseResult<T> =
  | { readonly success: true; readonly data: T; readonly issues?: undefined }
  | { readonly success: false; readonly issues: Issue[]; readonly data?: undefined };

export type RepairResult<T> = ParseResult<T> & { readonly repairs: Repair[] };

export function issuesOf({ failures, settings }: Call): Issue[] {
  const reported = failures.length > settings.maxIssues ? failures.slice(0, settings.maxIssues) : failures;
  return reported.map((failure) => wordIssue(failure, settings));
}

export function resultOf<T>(call: Call): ParseResult<T> {
  return call.failures.length === 0
    ? { success: true, data: call.value as T }
    : { success: false, issues: issuesOf(call) };
}

export function valueOf(call: Call): unknown {
  if (call.failures.length === 0) return call.value;
  throw new ValidationError(issuesOf(call), { truncated: call.failures.length > call.settings.maxIssues });
}

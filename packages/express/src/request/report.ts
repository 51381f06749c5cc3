import type { Locale } from '@shapewright/core';
import { en } from '@shapewright/core/locales';
import type { RequestRefusal, RequestIssue } from '../problems/problem.js';
import { unreadable } from '../problems/unreadable.js';
import type { ValidationOptions } from './options.js';
import type { PartReading } from './readings.js';
import { UNPARSED } from './read-body.js';
import { wordBy, wordMarked } from './wording.js';

export const MAX_ISSUES = 100;

/** A schema's own issue for a body that is not there, "must be an object", would hide the cause. */
function absentBody({ parser, sent, result }: PartReading, status: number): RequestRefusal | undefined {
  if (parser.part !== 'body' || result.success) return undefined;
  if (sent === UNPARSED)
    return unreadable(
      status,
      'contentType',
      'was not parsed: the route has no body parser for its Content-Type',
    );
  return sent === undefined ? unreadable(status, 'required', 'is missing') : undefined;
}

/** One refusal for all the parts that failed. */
export function report(
  readings: readonly PartReading[],
  options: ValidationOptions,
  locale: Locale,
): RequestRefusal {
  const { status = 400, maxIssues = MAX_ISSUES, messages } = options;
  const parts = readings.map((reading): RequestRefusal => {
    const absent = absentBody(reading, status);
    if (absent) {
      const worded = (issue: RequestIssue): string =>
        wordBy(messages, issue) ?? wordBy(locale === en ? undefined : locale, issue) ?? issue.message;
      return { ...absent, issues: absent.issues.map((issue) => ({ ...issue, message: worded(issue) })) };
    }
    const { issues = [] } = reading.result;
    return {
      status,
      truncated: issues.length > maxIssues,
      issues: issues
        .slice(0, maxIssues)
        .map((issue) => ({ in: reading.parser.part, ...issue, message: wordMarked(issue, locale) })),
    };
  });
  const [first, ...others] = parts.filter(({ issues }) => issues.length > 0);
  if (first && others.length === 0) return first;
  return {
    status,
    issues: parts.flatMap(({ issues }) => issues),
    truncated: parts.some(({ truncated }) => truncated),
  };
}

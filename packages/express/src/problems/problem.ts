import { STATUS_CODES } from 'node:http';
import type { Issue } from '@shapewright/core';
import type { Response } from 'express';
import { toPointer } from './pointer.js';

export type Part = 'params' | 'query' | 'headers' | 'cookies' | 'body';

/** An issue whose `path` starts inside one part of the request. */
export interface RequestIssue extends Issue {
  readonly in: Part;
}

/** The body of a failure response: RFC 9457 problem details. */
export interface Problem {
  readonly type: 'about:blank';
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly errors: readonly {
    /** Absent for a `ValidationError` that a handler threw, as it does not say where its value came from. */
    readonly in?: Part;
    /** A JSON Pointer as a URI fragment: `#/items/0/name`. */
    readonly pointer: string;
    readonly code: string;
    readonly detail: string;
  }[];
}

/** Why a request is turned away. */
export interface RequestRefusal<I extends Issue = RequestIssue> {
  readonly status: number;
  readonly issues: readonly I[];
  readonly truncated?: boolean;
  /** In place of the count of issues. */
  readonly detail?: string;
}

function count({ length }: readonly Issue[], truncated: boolean): string {
  if (truncated) return `At least ${length + 1} values are invalid`;
  return length === 1 ? '1 value is invalid' : `${length} values are invalid`;
}

export function toProblem({
  status,
  issues,
  truncated,
  detail,
}: RequestRefusal<Issue | RequestIssue>): Problem {
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Bad Request',
    status,
    detail: detail ?? count(issues, truncated === true),
    errors: issues.map((issue) => ({
      ...('in' in issue && { in: issue.in }),
      pointer: toPointer(issue.path),
      code: issue.code,
      detail: issue.message,
    })),
  };
}

export function sendProblem(res: Response, problem: Problem): void {
  res.status(problem.status).set('Content-Type', 'application/problem+json').json(problem);
}

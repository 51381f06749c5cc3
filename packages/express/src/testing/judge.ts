import { isValidationError } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import {
  causeOfIssue,
  describeIssue,
  undocumentedIssue,
  type IsFixed,
  type Validity,
} from './check-request.js';
import { checkResponse, type ReplyFault } from './check-response.js';
import type { Reply } from './client.js';
import { documentedResponses, type TestedOperation } from './operations.js';
import type { ApiFailure } from './report.js';

export interface Finding extends ReplyFault {
  readonly check: ApiFailure['check'];
}

/** What is known of a request before it is sent. */
export interface Expectation {
  readonly validity: Validity;
  /** The credentials have been left out on purpose. */
  readonly isStranger: boolean;
  /** The operation needs credentials, and they have been left out or were never given. */
  readonly lacksCredentials: boolean;
  readonly isFixed: IsFixed;
}

export const isSuccess = (answer: Reply): boolean => isAccepted(answer) && (answer.status ?? 200) < 300;

/** A redirect may be all that an operation is for, and a stream may have nothing to say yet. */
export const isAccepted = ({ status, end }: Reply): boolean =>
  status === undefined ? end === 'left' : status < 400;

/** Errors with other words come from the same fault if they were thrown at one place, called from one place. */
function faultOf(error: unknown): ReplyFault {
  if (!isObject(error)) return { message: String(error), cause: 'thrown' };
  const { name, message, stack, cause } = error as Partial<Error>;
  if (name === 'ResponseError') {
    const issue = isValidationError(cause) ? cause.issues[0] : undefined;
    const why = issue ? describeIssue({ ...issue, in: 'response' }) : faultOf(cause).message;
    return { message: `${message}: ${why}`, cause: issue ? causeOfIssue(issue) : why };
  }
  const frames = String(stack).match(/(?<=^ +at .*)[^\s(]+:\d+:\d+/gm) ?? [];
  const own = frames.filter((frame) => !/^node:|node_modules/.test(frame));
  return {
    message: `${name ?? 'Error'}: ${message ?? ''}`,
    cause: `${name} ${own.slice(0, 2).join() || frames[0]}`,
    thrownAt: own[0],
  };
}

export function lateCrash({ status, error }: Reply): Finding {
  const fault = faultOf(error);
  return { ...fault, check: 'crash', message: `It answered ${status}, and then threw: ${fault.message}` };
}

function crashOf(operation: TestedOperation, answer: Reply, timeout: number): ReplyFault | undefined {
  const { status, end, error, refusal, isErrorLate } = answer;
  if (end === 'whole' && isErrorLate) return lateCrash(answer);
  if (end === 'timeout') {
    const what = status === undefined ? 'There was no answer' : 'The answer did not end';
    return { message: `${what} within ${timeout} ms`, cause: 'timeout' };
  }
  // A server need not read to its end a body that it has refused.
  if (end === 'broken' && refusal) return undefined;
  const isCrash =
    end === 'broken' ||
    (status !== undefined && status >= 500 && !(status in documentedResponses(operation)));
  if (!isCrash) return undefined;
  const what = end === 'broken' ? 'The connection broke' : `It answered ${status}`;
  const fault = error === undefined ? undefined : faultOf(error);
  return fault ? { ...fault, message: `${what}: ${fault.message}` } : { message: what, cause: what };
}

function responseFault(
  operation: TestedOperation,
  answer: Reply,
  lacksCredentials: boolean,
): ReplyFault | undefined {
  const { status, error } = answer;
  // The route declares the 500 that this has become.
  if (isObject(error) && error.name === 'ResponseError') return faultOf(error);
  if (status === undefined) return undefined;
  // `security` itself says that a stranger is turned away.
  const isTurnedAway = lacksCredentials && [401, 403].includes(status);
  // A guard passes the request on, and a made-up path has no route behind it.
  const isPassedOn = operation.isGuard && status === 404;
  const isImplied = (isTurnedAway || isPassedOn) && !(status in documentedResponses(operation));
  return isImplied ? undefined : checkResponse(operation, answer, status);
}

const SIGN_IN_PAGE = /(?:log|sign)[-_]?[io]n|auth(?!ors?\b)|\bsso\b|session/i;

/** A redirect may turn a stranger away. It has not if the user is sent to the same page, and that is no sign-in. */
export function judgeRedirects(stranger: Reply, user: Reply): Finding | undefined {
  const { status = 0, headers } = stranger;
  if (status < 300 || status >= 400 || headers.location === undefined) return undefined;
  // Each of the two requests may have made a thing, with an id of its own.
  const pageOf = (reply: Reply): string | undefined =>
    reply.headers.location?.replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '0' : word));
  if (status !== user.status || pageOf(stranger) !== pageOf(user) || SIGN_IN_PAGE.test(headers.location))
    return undefined;
  const message = `It answered ${status} without credentials, and redirected to ${headers.location} as it does with them`;
  return { check: 'security', message, cause: '' };
}

/** All that is wrong with an answer. A crash hides the rest. */
export function judge(
  operation: TestedOperation,
  expected: Expectation,
  answer: Reply,
  timeout: number,
): Finding[] {
  const crash = crashOf(operation, answer, timeout);
  if (crash) return [{ check: 'crash', ...crash }];
  const { validity, isStranger, lacksCredentials, isFixed } = expected;
  // A stream that has had no item yet has sent no status.
  const { status = 200 } = answer;
  const findings: Finding[] = [];

  if (isStranger && isSuccess(answer)) {
    findings.push({ check: 'security', message: `It answered ${status} without credentials`, cause: '' });
  }
  if (typeof validity === 'object' && isSuccess(answer)) {
    const message = `It answered ${status} to an invalid request: ${describeIssue(validity)}`;
    findings.push({ check: 'refusal', message, cause: `accepted ${validity.in}` });
  }
  const issue =
    validity === 'valid' && !isStranger && status >= 400 && undocumentedIssue(operation, answer, isFixed);
  if (issue) {
    const message = `It answered ${status} to a valid request: ${describeIssue(issue)}`;
    findings.push({ check: 'refusal', message, cause: `${issue.in} ${causeOfIssue(issue)}` });
  }

  const fault = responseFault(operation, answer, lacksCredentials);
  if (fault) {
    const message = `It answered ${status}, but ${fault.message}`;
    findings.push({ check: 'response', message, cause: `${status} ${fault.cause}` });
  }
  return findings;
}

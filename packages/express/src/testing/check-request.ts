import { isValidationError, safeParse, type Issue } from '@shapewright/core';
import { formatPath, isPlainObject, type Path } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import { en } from '@shapewright/core/locales';
import type { Part, RequestIssue } from '../problems/problem.js';
import type { Reply } from './client.js';
import type { PartInput, TestedOperation, RequestValues } from './operations.js';
import { publicSchema } from './samples.js';
import type { WrittenRequest } from './write-request.js';

/** What a request's schemas say of it: nothing wrong, its first mistake, or that it depends on how it is read. */
export type Validity = 'valid' | 'unclear' | RequestIssue;

/** Whether a key is not the test's to choose, as a header with credentials is not. */
export type IsFixed = (part: Part, key: unknown) => boolean;

/** The issues of the keys that are this schema's own, and the test's to choose. */
function issuesOf(
  input: PartInput,
  value: unknown,
  operation: TestedOperation,
  coerce: boolean,
  isFixed: IsFixed,
): Issue[] {
  const { part, shape } = input;
  const others = operation.inputs.filter((each) => each.part === part && each !== input);
  const isOwn = ([key]: [string, unknown]): boolean =>
    shape.names.has(key) || !others.some((each) => each.shape.names.has(key));
  const own =
    isPlainObject(value) && others.length > 0
      ? Object.fromEntries(Object.entries(value).filter(isOwn))
      : value;
  const { unknownKeys, maxDepth } = operation.route.validation;
  const { issues = [] } = safeParse(own, publicSchema(input), { unknownKeys, maxDepth, coerce });
  return issues.filter(({ path }) => !isFixed(part, path[0]));
}

/** A value counts as valid or invalid only if it is so both as it was meant and as the text that it became. */
export function validityOf(
  operation: TestedOperation,
  meant: RequestValues,
  written: WrittenRequest,
  isFixed: IsFixed,
): Validity {
  let validity: Validity = 'valid';
  for (const input of operation.inputs) {
    const { part, shape } = input;
    try {
      const before = issuesOf(input, meant[part], operation, false, isFixed);
      const after = issuesOf(
        input,
        written.received[part],
        operation,
        part !== 'body' || written.isForm,
        isFixed,
      );
      // Which undeclared keys outside the body are refused depends on the part, and on the other schemas of it.
      const issue = after.find(({ path }) => part === 'body' || shape.names.has(String(path[0])));
      if (issue && before.length > 0) return { ...issue, in: part };
      if (before.length + after.length > 0) validity = 'unclear';
    } catch {
      // A `preprocess` or a guard has thrown. It will do so in the server too, and be reported from there.
      validity = 'unclear';
    }
  }
  return validity;
}

const USER_CODE = ['rule', 'comparison', 'transform', 'preprocess', 'custom'] as const;

function hasUserCode(shape: Shape, [key, ...rest]: Path): boolean {
  if (USER_CODE.some((kind) => shape.has(kind))) return true;
  return key !== undefined && hasUserCode(typeof key === 'number' ? shape.item(key) : shape.field(key), rest);
}

/**
 * The issue for which validation has refused a request, if the document could have warned of it. It cannot warn of
 * a rule, of the size of a body, or of `verifyBody`.
 */
export function undocumentedIssue(
  { inputs }: TestedOperation,
  answer: Reply,
  isFixed: IsFixed,
): RequestIssue | undefined {
  const thrown = isValidationError(answer.error) ? answer.error.issues : [];
  const issues = answer.refusal?.issues ?? thrown.map((issue): RequestIssue => ({ in: 'body', ...issue }));
  return issues.find(({ in: part, code, path }) => {
    const isKeyword = Object.hasOwn(en, code) && code !== 'custom';
    if (!isKeyword && !['syntax', 'contentType', 'charset'].includes(code)) return false;
    return (
      !isFixed(part, path[0]) && !inputs.some((each) => each.part === part && hasUserCode(each.shape, path))
    );
  });
}

export function describeIssue({ in: part, path, message }: Issue & { readonly in: string }): string {
  return `${formatPath([part, ...path])} ${message}`;
}

/** The same for one mistake in any item of a list. */
export function causeOfIssue({ path, code }: Issue): string {
  return [...path.filter((key) => typeof key === 'string'), code].join(' ');
}

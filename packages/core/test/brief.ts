import {
  findIssues,
  safeParse,
  type AnySchema,
  type CheckOptions,
  type Issue,
  type ParseOptions,
} from '@shapewright/core';

/** Each issue as `code at a.b`, or just its code at the root. */
export function brief(issues: readonly Issue[]): string[] {
  return issues.map(({ code, path }) => (path.length === 0 ? code : `${code} at ${path.join('.')}`));
}

export function issuesIn(value: unknown, schema: AnySchema, options?: CheckOptions): string[] {
  return brief(findIssues(value, schema, options));
}

export function parseIssuesIn(value: unknown, schema: AnySchema, options?: ParseOptions): string[] {
  return brief(safeParse(value, schema, options).issues ?? []);
}

/** `levels` containers, each inside the next. */
export function nest(
  levels: number,
  wrap: (inner: unknown) => unknown = (inner) => [inner],
  core: unknown = [],
): unknown {
  let value = core;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

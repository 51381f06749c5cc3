import { diffSchemas, type DiffOptions } from '../src/index.js';

type Version = Parameters<typeof diffSchemas>[0];

/** Each change as a line, with a question mark if it is unknown. */
export function lines(
  before: Version,
  after: Version,
  role: DiffOptions['role'] = 'request',
  undeclaredKeys?: 'any',
): string[] {
  return diffSchemas(before, after, { role, undeclaredKeys }).changes.map(
    ({ verdict, path, message }) =>
      `${verdict === 'unknown' ? '? ' : ''}${path.length > 0 ? `${path.join('.')}: ` : ''}${message}`,
  );
}

import { getSystemErrorMap, inspect } from 'node:util';
import { printable } from '@shapewright/core/internal';

const LONGEST_MESSAGE = 600;

/** Stops the command with exit code 2. */
export function fail(message: string): never {
  throw new Error(message);
}

/** Stops the command with exit code 2, and a line for each of several causes. */
export function failAll(messages: readonly string[]): never {
  throw new Failures(messages);
}

class Failures extends Error {
  constructor(readonly messages: readonly string[]) {
    super(messages.join('\n'));
  }
}

export function causesOf(error: unknown): readonly string[] {
  return error instanceof Failures ? error.messages : [causeOf(error)];
}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

/** What went wrong, in one line. Users' modules may throw anything. */
export function causeOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  if (typeof message !== 'string')
    return typeof error === 'string' ? error : inspect(error, { breakLength: Infinity });
  return (message || String(error))
    .replace(/\nRequire stack:.*/s, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}

/** The cause of a failed read or write, without the path that Node adds: the caller names the file as the user did. */
export function fileCauseOf(error: unknown): string {
  if (codeOf(error) === 'EISDIR') return 'it is a folder';
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? causeOf(error);
}

/** A line for standard error. */
export function noteLine(message: string): string {
  const cut = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
  return `shapewright: ${printable(cut)}\n`;
}

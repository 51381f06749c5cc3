import { isContainer, tagOf } from '../values/objects.js';
import { SchemaError } from './schema-error.js';

// How the answer of a user's function is read. Being truthy is not enough for a yes.

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

export function refusePromise(promise: PromiseLike<unknown>, source: string, remedy: string): never {
  // Nobody will wait for it, and its rejection must not end the process.
  if (promise instanceof Promise) promise.catch(() => undefined);
  throw new SchemaError(`${source} returned a promise in a synchronous call. ${remedy}`);
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
}

/** An object that says no: an error, or the failed result of another check. The value itself says nothing. */
export function isRefusal(answer: unknown, value: unknown): boolean {
  if (!isContainer(answer) || answer === value) return false;
  return isError(answer) || (answer as { success?: unknown }).success === false;
}

/** Whether a guard or a format's test said yes to `value`. */
export function isYes(answer: unknown, value: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  if (answer !== value && isThenable(answer))
    refusePromise(answer, 'A guard or a format', 'Use refineAsync.');
  return Boolean(answer) && !isRefusal(answer, value);
}

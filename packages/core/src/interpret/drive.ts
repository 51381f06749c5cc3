import { SchemaError } from '../issues/schema-error.js';

/** Work that stops for each promise it meets. One piece of code so serves the synchronous and the async calls. */
export type Work<T> = Generator<PromiseLike<unknown>, T, unknown>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

export function refusePromise(promise: PromiseLike<unknown>, source: string, remedy: string): never {
  // Nobody will wait for it, and its rejection must not end the process.
  if (promise instanceof Promise) promise.catch(() => undefined);
  throw new SchemaError(`${source} returned a promise in a synchronous call. ${remedy}`);
}

export function driveSync(work: Work<void>): void {
  const step = work.next();
  if (!step.done) refusePromise(step.value, 'A rule', 'Declare it with refineAsync, and call parseAsync.');
}

export async function driveAsync(work: Work<void>): Promise<void> {
  for (let step = work.next(); !step.done;) step = work.next(await step.value);
}

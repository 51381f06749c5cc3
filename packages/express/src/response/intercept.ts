import type { Request, Response } from 'express';

type Method = (...args: unknown[]) => unknown;

/** Everything that reaches the client goes through one of these. */
export const WRITING_METHODS = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

/**
 * Sends the calls of some methods of `req` or `res` to `onCall`, which makes the real call with `proceed`. The result takes
 * that back. A wrapper that other code has added since stays, and then `onCall` still gets its calls.
 */
export function intercept<Name extends string>(
  target: Request | Response,
  names: readonly Name[],
  onCall: (name: Name, args: unknown[], proceed: () => unknown) => unknown,
): () => void {
  const methods = target as unknown as Record<Name, Method | undefined>;
  const wrapped = names.flatMap((name) => {
    const original = methods[name];
    if (original === undefined) return [];
    // Made apart from the assignment, or V8 would put it in the old generation and keep the request alive with it.
    const wrapper: Method = (...args) => onCall(name, args, () => original.apply(target, args));
    methods[name] = wrapper;
    return [{ name, original, wrapper }];
  });
  return () => {
    for (const { name, original, wrapper } of wrapped)
      if (methods[name] === wrapper) methods[name] = original;
  };
}

/** Stands in for a call of a writing method that is not made. Its caller goes on as if it had been. */
export function dropWrite(res: Response, name: string, args: readonly unknown[]): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return name === 'write' ? true : res;
}

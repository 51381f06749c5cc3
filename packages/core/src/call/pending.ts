const BRAND = Symbol.for('shapewright.Pending');

/**
 * A result that a step has to wait for. Only such steps pay for a promise, and one piece of code serves the
 * synchronous and the async calls. The result is in an array, since it may itself have a `then`.
 */
export class Pending {
  constructor(readonly promise: Promise<readonly [unknown]>) {}

  get [BRAND](): true {
    return true;
  }

  /** A schema from another copy of the package brings that copy's program and steps, and so its class. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

export function waitFor(promise: PromiseLike<unknown>): Pending {
  return new Pending(Promise.resolve(promise).then((result) => [result]));
}

/** Goes on with a step's result: at once, or when it has come. */
export function after(result: unknown, next: (result: unknown) => unknown): unknown {
  if (!(result instanceof Pending)) return next(result);
  return new Pending(
    result.promise.then(([value]) => {
      const outcome = next(value);
      return outcome instanceof Pending ? outcome.promise : [outcome];
    }),
  );
}

/** Runs `step` for each index from `first`, one at a time, until it gives `true`. */
export function repeatUntil(step: (index: number) => unknown, first = 0): unknown {
  for (let index = first; ; index++) {
    const isDone = step(index);
    if (isDone === true) return undefined;
    if (isDone instanceof Pending) {
      return after(isDone, (done) => (done === true ? undefined : repeatUntil(step, index + 1)));
    }
  }
}

type Next<Owner, A, B, C> = (result: unknown, call: Owner, a: A, b: B, c: C) => unknown;

function afterWith<Owner, A, B, C>(
  result: unknown,
  call: Owner,
  next: Next<Owner, A, B, C>,
  a: A,
  b: B,
  c: C,
): unknown {
  return after(result, (late) => next(late, call, a, b, c));
}

/** As `after`, for the steps that run once for each part of a value. A call that does not wait makes no closure. */
export function andThen<Owner extends { readonly waits: boolean }, A = void, B = void, C = void>(
  result: unknown,
  call: Owner,
  next: Next<Owner, A, B, C>,
  a?: A,
  b?: B,
  c?: C,
): unknown {
  return call.waits
    ? afterWith(result, call, next, a as A, b as B, c as C)
    : next(result, call, a as A, b as B, c as C);
}

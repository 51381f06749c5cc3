import type { RequestHandler } from 'express';

/** Whether Express takes an argument of `next` for an error. */
export function isErrorOutcome(outcome: unknown): boolean {
  return Boolean(outcome) && outcome !== 'route' && outcome !== 'router';
}

/** What was thrown, for `next`. Express would take a falsy value or `'route'` as leave to carry on. */
export function asError(thrown: unknown): unknown {
  return isErrorOutcome(thrown) ? thrown : new Error(`${String(thrown)} was thrown in place of an error`);
}

/**
 * Runs the steps in order, until one does not call `next` or gives it something, or `mayGoOn` refuses the next one.
 * The steps must not throw.
 */
export function chain(steps: readonly RequestHandler[], mayGoOn: () => boolean = () => true): RequestHandler {
  return (req, res, next) => {
    const run = (index: number, outcome?: unknown): unknown => {
      const step = steps[index];
      if (outcome || step === undefined || !mayGoOn()) return next(outcome);
      return step(req, res, (given?: unknown) => void run(index + 1, given));
    };
    run(0);
  };
}

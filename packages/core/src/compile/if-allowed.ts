/** Gives `undefined` where code may not be generated. A host may allow it at start-up and refuse it later, so it is asked each time. */
export function ifAllowed<T>(generate: () => T): T | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- asking is cheaper than writing code in vain
    new Function('');
  } catch {
    return undefined;
  }
  try {
    return generate();
  } catch (error) {
    if ((error as Error | undefined)?.name === 'EvalError') return undefined;
    throw error;
  }
}

import { SchemaError } from '../issues/schema-error.js';

/** Runs something that calls `new Function`, and says why it failed where the host forbids that. */
export function generating<T>(generate: () => T): T {
  try {
    return generate();
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'EvalError') throw error;
    throw new SchemaError(
      'Checking needs code generation from strings, which is turned off here (by --disallow-code-generation-from-strings, ' +
        "or a Content Security Policy without 'unsafe-eval'). Defining, exporting and shapewright/is work without it.",
      { cause: error },
    );
  }
}

import type { Validator } from '../call/call.js';
import type { Prepare } from '../interpret/prepare/place.js';
import type { Constraints } from '../model/constraints.js';
import type { Node } from '../model/node.js';
import { Compiler } from './ajv/compiler.js';
import type { CopyOptions } from './copy.js';
import { generateFinish, type Finish } from './finish.js';
import { generatePrepare } from './prepare.js';

/** The compiled back end. Each function gives `undefined` for what the interpreter has to do. */
export interface Generator {
  /** `limited` validators count levels, and must be called on a Call. */
  judge(limited: boolean): (schema: Constraints, explains: boolean) => Validator | undefined;
  prepare(root: Node, coerces: boolean, strips: boolean): Prepare | undefined;
  finish(root: Node, options: CopyOptions): Finish | undefined;
}

/** A host may allow code generation at start-up and refuse it later, so it is asked each time. */
function ifAllowed<T>(generate: () => T): T | undefined {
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

/** The builds for browsers and edge runtimes have `no-generator.ts` in the place of this file, and so no Ajv. */
export const generator: Generator | undefined = {
  judge(limited) {
    let compiler: Compiler | undefined;
    return (schema, explains) =>
      ifAllowed(() => {
        compiler ??= new Compiler(limited);
        return explains ? compiler.explainer(schema) : compiler.checker(schema);
      });
  },
  prepare: (root, coerces, strips) => ifAllowed(() => generatePrepare(root, coerces, strips)),
  finish: (root, options) => ifAllowed(() => generateFinish(root, options)),
};

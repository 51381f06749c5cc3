import type { Messages } from '../../issues/issue.js';
import { PairMap, remember } from '../../values/memo.js';
import { createAjv } from './create-ajv.js';
import type { OpenFunction } from './writer.js';
import type { Position } from './explain-writer.js';
import { vocabulary } from './keywords/vocabulary.js';
import type { Validator } from '../../call/call.js';
import type { Constraints } from '../../model/constraints.js';

const SCHEMAS_IN_A_FUNCTION = 120;

const CALLS_BEFORE_COMPILING = 100;

/** How the functions of a large schema run until they are compiled, which only those in frequent use ever are. */
export interface Late {
  interpret(schema: Constraints, position: Position | undefined): Validator;
  ifAllowed(compile: () => void): void;
}

/** Has Ajv compile constraints, each once, together with the functions that they call. */
export class Compiler {
  readonly #ajv = createAjv(vocabulary());
  readonly #checkers = new Map<Constraints, Validator>();
  readonly #explainers = new PairMap<Validator>();
  readonly #pending = new Map<Validator, () => void>();

  /** `limited` code counts levels, and must be called on a Call. */
  constructor(
    private readonly limited: boolean,
    private readonly late?: Late,
  ) {}

  /** The function that gives the verdict. */
  checker(schema: Constraints): Validator {
    return this.#compiled(this.#checker(schema));
  }

  /** The function that records the failures in its Call. */
  explainer(schema: Constraints): Validator {
    return this.#compiled(this.#explainer(schema, undefined));
  }

  #checker(schema: Constraints): Validator {
    return remember(this.#checkers, schema, () => this.#reserve(schema, undefined));
  }

  #explainer(schema: Constraints, messages: Messages | undefined): Validator {
    return remember(this.#explainers.row(schema), messages, () =>
      this.#reserve(schema, { path: [], messages }),
    );
  }

  /** Compiles one function after another, never one inside another, so a long chain of references needs no stack. */
  compileAll(): void {
    for (const compile of this.#pending.values()) compile();
  }

  #reserve(schema: Constraints, position: Position | undefined): Validator {
    const validator = {} as Validator;
    const compile = (): void => {
      const open: OpenFunction = {
        limited: this.limited,
        inlinesReferences: this.late === undefined,
        budget: SCHEMAS_IN_A_FUNCTION,
        checker: (part) => this.#checker(part),
        explainer: (part, messages) => this.#explainer(part, messages),
      };
      const validate = this.#ajv.compile({ root: [open, schema, position] });
      this.#pending.delete(validator);
      validator.validate = validate;
    };
    this.#pending.set(validator, compile);
    const { late } = this;
    if (late === undefined) return validator;

    let calls = 0;
    validator.validate = function standIn(value): boolean {
      // A caller may have kept this function past the compiling.
      if (validator.validate === standIn && ++calls === CALLS_BEFORE_COMPILING) late.ifAllowed(compile);
      const current = validator.validate === standIn ? late.interpret(schema, position) : validator;
      return current.validate.call(this, value);
    };
    return validator;
  }

  #compiled(wanted: Validator): Validator {
    if (this.late === undefined) this.compileAll();
    return wanted;
  }
}

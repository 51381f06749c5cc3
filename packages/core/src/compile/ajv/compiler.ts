import type { Messages } from '../../issues/issue.js';
import { PairMemo, remember } from '../../values/memo.js';
import type { Ajv } from './ajv-modules.js';
import { createAjv } from './create-ajv.js';
import type { OpenFunction } from './writer.js';
import type { Position } from './explain-writer.js';
import { vocabulary } from './keywords/vocabulary.js';
import type { Validator } from '../../call/call.js';
import type { Constraints } from '../../model/constraints.js';

const SCHEMAS_IN_A_FUNCTION = 120;

/** Has Ajv compile constraints, each once, together with the functions that they call. */
export class Compiler {
  readonly ajv: Ajv;
  readonly #checkers = new Map<Constraints, Validator>();
  readonly #explainers = new PairMemo<Validator>();
  readonly #pending: [Validator, Constraints, Position | undefined][] = [];

  /** `limited` code counts levels, and must be called on a Call. `keepSource` is for Ajv's standalone output. */
  constructor(
    private readonly limited: boolean,
    keepSource = false,
  ) {
    this.ajv = createAjv(vocabulary(), keepSource);
  }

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

  #reserve(schema: Constraints, position: Position | undefined): Validator {
    const validator = {} as Validator;
    this.#pending.push([validator, schema, position]);
    return validator;
  }

  /** Compiles one function after another, never one inside another, so a long chain of references needs no stack. */
  #compiled(wanted: Validator): Validator {
    for (let next = this.#pending[0]; next; next = this.#pending[0]) {
      const [validator, schema, position] = next;
      const open: OpenFunction = {
        limited: this.limited,
        budget: SCHEMAS_IN_A_FUNCTION,
        checker: (part) => this.#checker(part),
        explainer: (part, messages) => this.#explainer(part, messages),
      };
      const validate = this.ajv.compile({ root: [open, schema, position] });
      Object.assign(validator, { validate, validateName: validate.schemaEnv.validateName });
      this.#pending.shift();
    }
    return wanted;
  }
}

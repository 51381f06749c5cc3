import type { Messages } from '../../issues/issue.js';
import { PairMemo, remember } from '../../values/memo.js';
import type { Ajv } from './ajv-modules.js';
import { generating } from '../code-generation.js';
import { createAjv } from './create-ajv.js';
import type { Unit } from './cursor.js';
import type { Position } from './explain-cursor.js';
import { vocabulary } from './keywords/vocabulary.js';
import type { Slot } from '../../call/run.js';
import type { Constraints } from '../../model/constraints.js';

const SCHEMAS_IN_A_FUNCTION = 120;

/** Has Ajv compile tuned schemas, each once, together with the functions that they call. */
export class Compiler {
  readonly ajv: Ajv;
  readonly #checkers = new Map<Constraints, Slot>();
  readonly #explainers = new PairMemo<Slot>();
  readonly #pending: [Slot, Constraints, Position | undefined][] = [];

  /** `limited` code counts levels, and must be called on a Run. `keepSource` is for Ajv's standalone output. */
  constructor(
    private readonly limited: boolean,
    keepSource = false,
  ) {
    this.ajv = createAjv(vocabulary(), keepSource);
  }

  /** The function that gives the verdict. */
  checker(schema: Constraints): Slot {
    return this.#compiled(this.#checker(schema));
  }

  /** The function that records the failures in its Run. */
  explainer(schema: Constraints): Slot {
    return this.#compiled(this.#explainer(schema, undefined));
  }

  #checker(schema: Constraints): Slot {
    return remember(this.#checkers, schema, () => this.#reserve(schema, undefined));
  }

  #explainer(schema: Constraints, messages: Messages | undefined): Slot {
    return remember(this.#explainers.row(schema), messages, () =>
      this.#reserve(schema, { path: [], messages }),
    );
  }

  #reserve(schema: Constraints, position: Position | undefined): Slot {
    const slot = {} as Slot;
    this.#pending.push([slot, schema, position]);
    return slot;
  }

  /** Compiles one function after another, never one inside another, so a long chain of references needs no stack. */
  #compiled(wanted: Slot): Slot {
    for (let next = this.#pending[0]; next; next = this.#pending[0]) {
      const [slot, schema, position] = next;
      const unit: Unit = {
        limited: this.limited,
        budget: SCHEMAS_IN_A_FUNCTION,
        checker: (part) => this.#checker(part),
        explainer: (part, messages) => this.#explainer(part, messages),
      };
      const validate = generating(() => this.ajv.compile({ unit: [unit, schema, position] }));
      Object.assign(slot, { validate, validateName: validate.schemaEnv.validateName });
      this.#pending.shift();
    }
    return wanted;
  }
}

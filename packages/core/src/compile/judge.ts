import { interpretJudge } from '../interpret/judge/judge.js';
import { Judge, type Validate } from '../interpret/judge/schema-judge.js';
import type { Constraints } from '../model/constraints.js';
import { isUnbounded } from '../model/needs.js';
import { Compiler, type Late } from './ajv/compiler.js';
import { ifAllowed } from './if-allowed.js';

/** In subschemas. To compile so many takes some tenths of a second, so only the parts in frequent use are. */
const LARGE = 1000;

const LATE: Late = {
  interpret: (schema, position) => interpretJudge(schema, position !== undefined, position?.messages),
  ifAllowed,
};

/** Has Ajv write each function of the check, and interprets those that it may not write. */
export class CompiledJudge extends Judge {
  readonly #isLarge = this.needs.subschemas.length > LARGE || this.needs.repeats;
  /** Such code needs a Call. The interpreter always counts levels, so code that leaves parts to it must too. */
  readonly #isLimited = this.hasOwnLimit || isUnbounded(this.needs) || this.#isLarge;
  readonly #generated = new Set<Validate>();
  #compiler: Compiler | undefined;

  /** The verdict by a function that needs no Call, where there is one. */
  get bareChecker(): ((value: unknown) => boolean) | undefined {
    const { checker } = this;
    return !this.#isLimited && this.#generated.has(checker) ? checker : undefined;
  }

  compileAll(): void {
    void [this.checker, this.explainer];
    if (this.#isLarge) ifAllowed(() => this.#compiler?.compileAll());
  }

  protected override make(schema: Constraints, explains: boolean): Validate {
    const generated = ifAllowed(() => {
      const compiler = (this.#compiler ??= new Compiler(this.#isLimited, this.#isLarge ? LATE : undefined));
      return (explains ? compiler.explainer(schema) : compiler.checker(schema)).validate;
    });
    if (generated) this.#generated.add(generated);
    return generated ?? super.make(schema, explains);
  }
}

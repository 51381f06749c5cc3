import type { Node } from '../../model/node.js';
import { Compiler } from './compiler.js';
import { isRecursive, needsOf, type Needs } from '../../model/needs.js';
import type { Run, Slot } from '../../call/run.js';
import { NodeTranslator } from '../../model/node-constraints.js';
import type { Constraints } from '../../model/constraints.js';

interface EngineOptions {
  /** Objects with no policy of their own reject unknown keys. */
  readonly closed: boolean;
  /** Count levels even where the schema itself bounds them, for a caller's own `maxDepth`. */
  readonly limited: boolean;
}

/** Judges values against one schema and its parts. Each function is compiled when it is first needed. */
export class Engine {
  readonly needs: Needs;
  readonly isRecursive: boolean;
  readonly #tuner: NodeTranslator;
  readonly #root: Constraints;
  readonly #compiler: Compiler;
  readonly #parts = new Map<Node, Slot>();
  #checker: Slot['validate'] | undefined;
  #explainer: Slot['validate'] | undefined;

  constructor(root: Node, { closed, limited }: EngineOptions) {
    this.#tuner = new NodeTranslator(closed);
    this.#root = this.#tuner.slot(root);
    this.needs = needsOf(this.#root);
    this.isRecursive = isRecursive(this.#root);
    this.#compiler = new Compiler(limited || this.needs.depth);
  }

  /** Unless it counts levels, it does not use its Run and may be called without one. */
  checker(): Slot['validate'] {
    return (this.#checker ??= this.#compiler.checker(this.#root).validate);
  }

  explainer(): Slot['validate'] {
    return (this.#explainer ??= this.#compiler.explainer(this.#root).validate);
  }

  /** Records in `run` what is wrong with the value. */
  judge(value: unknown, run: Run): void {
    // Listing the keys of a huge object is the dearest step of all, and must not be taken twice.
    if (this.needs.listsKeys || !this.checker().call(run, value)) this.explainer().call(run, value);
  }

  /** As `judge`, for a part of the schema. */
  judgePart(part: Node, value: unknown, run: Run): void {
    if (!this.fits(part, value, run))
      this.#compiler.explainer(this.#tuner.value(part)).validate.call(run, value);
  }

  /** Whether a value fits a part of the schema, rules aside. */
  fits(part: Node, value: unknown, run: Run): boolean {
    let slot = this.#parts.get(part);
    if (slot === undefined) this.#parts.set(part, (slot = this.#compiler.checker(this.#tuner.value(part))));
    return slot.validate.call(run, value);
  }
}

import type { Call, Validator } from '../../call/call.js';
import type { Constraints } from '../../model/constraints.js';
import { needsOf, type Needs } from '../../model/needs.js';
import { constraintsOf, slotConstraints, type Openness } from '../../model/node-constraints.js';
import type { Node } from '../../model/node.js';
import { interpretJudge } from './judge.js';

export type Validate = Validator['validate'];

/** The second stage: judges values against one schema and its parts. Each function is made when it is first needed. */
export class Judge {
  readonly needs: Needs;
  readonly #root: Constraints;
  readonly #parts = new Map<Node, Validate>();
  #checker: Validate | undefined;
  #explainer: Validate | undefined;

  /** With `hasOwnLimit`, levels are counted even where the schema itself bounds them. */
  constructor(
    root: Node,
    private readonly openness: Openness,
    protected readonly hasOwnLimit: boolean,
  ) {
    this.#root = slotConstraints(root, openness);
    this.needs = needsOf(this.#root);
  }

  get checker(): Validate {
    return (this.#checker ??= this.make(this.#root, false));
  }

  get explainer(): Validate {
    return (this.#explainer ??= this.make(this.#root, true));
  }

  /** Records in the call what is wrong with its value. */
  run(call: Call): void {
    call.room = call.settings.maxDepth;
    // Listing the keys of a huge object is the dearest step of all, and must not be taken twice.
    if (this.needs.listsKeys || !this.checker.call(call, call.value)) this.explainer.call(call, call.value);
  }

  fits(part: Node, value: unknown, call: Call): boolean {
    let check = this.#parts.get(part);
    if (check === undefined)
      this.#parts.set(part, (check = this.make(constraintsOf(part, this.openness), false)));
    return check.call(call, value);
  }

  protected make(schema: Constraints, explains: boolean): Validate {
    return interpretJudge(schema, explains).validate;
  }
}

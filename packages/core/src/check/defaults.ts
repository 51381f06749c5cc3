import type { Call, Host } from '../call/call.js';
import { reachableNodes } from '../model/graph.js';
import type { Default, Node } from '../model/node.js';
import { defaultOf } from '../model/presence.js';
import { hasTrait, Trait } from '../model/traits.js';
import { fresh } from '../values/clone.js';
import { remember } from '../values/memo.js';
import { checkDefault, refuseGiven, type CheckedValue } from './given-values.js';

/** The defaults of one schema. A fixed one is prepared and checked once, and a factory's each time. */
export class Defaults {
  readonly #fixed = new Map<Node, CheckedValue>();

  constructor(private readonly root: Node) {}

  fixed(slot: Node, host: Host): CheckedValue | undefined {
    const given = defaultOf(slot);
    if (given === undefined || given.isFactory) return undefined;
    return remember(this.#fixed, slot, () => this.#check(slot, given.make(), host));
  }

  /** The value to copy in place of an absent one. Its note is left in the call. */
  make(slot: Node, call: Call): unknown {
    const fixed = this.fixed(slot, call.host);
    if (fixed) {
      call.note = fixed.note;
      return fresh(fixed.value);
    }
    const made = (defaultOf(slot) as Default).make();
    if (!hasTrait(slot, Trait.prepare | Trait.rules) && call.fits(slot, made)) return made;
    const { value, note } = this.#check(slot, made, call.host);
    call.note = note;
    return value;
  }

  #check(slot: Node, value: unknown, host: Host): CheckedValue {
    const given = checkDefault(slot, value, host);
    if (given.failures.length > 0)
      refuseGiven('default', reachableNodes(this.root).get(slot) ?? [], given.failures);
    return given;
  }
}

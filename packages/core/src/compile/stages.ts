import type { Call } from '../call/call.js';
import { after, waitFor } from '../call/pending.js';
import type { Conversion, Prepare } from '../interpret/prepare/mode.js';
import { Stages } from '../interpret/stages.js';
import type { Node } from '../model/node.js';
import { Trait } from '../model/traits.js';
import { generateFinish, type Finish } from './finish.js';
import { ifAllowed } from './if-allowed.js';
import { generateJoin, type Parse } from './join.js';
import type { CompiledJudge } from './judge.js';
import { generatePrepare } from './prepare.js';

function rulesFor(finish: Finish | null, call: Call): Finish['rules'] {
  return finish?.takes?.(call.value, call) === false ? undefined : finish?.rules;
}

/** Runs generated code for the common call, and the interpreter's stage for any other. */
export class CompiledStages extends Stages {
  declare readonly judge: CompiledJudge;
  #finish: Finish | null | undefined;
  #finishWaiting: Finish | null | undefined;

  /** The rules alone, for a call that changes nothing. */
  override rule(call: Call): unknown {
    if ((this.traits & Trait.rules) === 0) return undefined;
    const mustPrepare = this.traits & Trait.parsedRules && this.traits & Trait.prepare;
    const isCommon = call.failures.length === 0 && !mustPrepare && !call.isBranching;
    const rules = isCommon ? rulesFor(this.finisher(false), call) : undefined;
    return rules ? rules(call.value, call) : super.rule(call);
  }

  override finish(call: Call): unknown {
    const isCommon = call.failures.length === 0 && call.note === undefined && call.repairs === undefined;
    const generated = isCommon ? this.finisher(call.waits) : null;
    if ((this.traits & Trait.rules) === 0) return this.#copyBy(generated, call);
    const rules = rulesFor(generated, call);
    if (rules === undefined)
      return after(super.rule(call), () => this.#copyBy(call.note ? null : generated, call));
    const ruled = rules(call.value, call);
    if (!call.waits) return this.#copyBy(generated, call);
    return after(waitFor(ruled as Promise<void>), () => this.#copyBy(generated, call));
  }

  finisher(waits: boolean): Finish | null {
    const known = waits ? this.#finishWaiting : this.#finish;
    if (known !== undefined) return known;
    const fixedDefault = (slot: Node): [unknown] | undefined => {
      const fixed = this.shared.defaults.fixed(slot, this);
      return fixed && fixed.note === undefined ? [fixed.value] : undefined;
    };
    const options = { keeps: this.unknownKeys === 'keep', waits, fixedDefault };
    const finish = ifAllowed(() => generateFinish(this.shared.root, options)) ?? null;
    return waits ? (this.#finishWaiting = finish) : (this.#finish = finish);
  }

  /** All four stages as one function, where they are generated and a call needs no setting up. */
  joined(conversion: Conversion): Parse | undefined {
    const { judge } = this;
    const [prepare, finish] = [this.preparer(conversion), this.finisher(false)];
    if (finish === null || (this.traits & Trait.rules && !finish.rules) || judge.needs.recursion)
      return undefined;
    // Most schemas never meet an invalid value, and need no explainer.
    function explainLater(this: Call, value: unknown): boolean {
      return judge.explainer.call(this, value);
    }
    return ifAllowed(() =>
      generateJoin({
        host: this,
        prepare,
        check: judge.needs.listsKeys ? undefined : judge.checker,
        explain: judge.needs.listsKeys ? judge.explainer : explainLater,
        finish,
        finishOtherwise: (call) => this.finish(call),
      }),
    );
  }

  /** Generates all that a call without options can need. */
  warmUp(waits: boolean): void {
    this.judge.compileAll();
    this.preparer('none');
    this.finisher(waits);
  }

  protected override makePreparer(conversion: Conversion): Prepare | null {
    const interpreted = super.makePreparer(conversion);
    if (interpreted === null || conversion === 'repair') return interpreted;
    const { root } = this.shared;
    return (
      ifAllowed(() => generatePrepare(root, conversion === 'text', this.unknownKeys === 'strip')) ??
      interpreted
    );
  }

  #copyBy(generated: Finish | null, call: Call): unknown {
    if (generated === null || call.failures.length > 0) return this.copy(call);
    const copy = generated.copy(call.value, call);
    if (call.waits && this.traits & Trait.transform) {
      return after(waitFor(copy as Promise<unknown>), (value) => void (call.value = value));
    }
    call.value = copy;
    return undefined;
  }
}

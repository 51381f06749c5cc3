import { Call, type Host, type Purpose } from '../call/call.js';
import type { Settings } from '../call/options.js';
import { after, waitFor } from '../call/pending.js';
import type { Finish } from '../compile/finish.js';
import { generator } from '../compile/generator.js';
import { slotCopier } from '../interpret/copy/copy.js';
import { placeOf, type Conversion, type Prepare } from '../interpret/prepare/place.js';
import { preparers } from '../interpret/prepare/prepare.js';
import { interpretRules } from '../interpret/rules/rules.js';
import type { Node } from '../model/node.js';
import { Trait, traitsOf } from '../model/traits.js';
import { PairMemo } from '../values/memo.js';
import type { Defaults } from './defaults.js';
import type { Judge } from './judge.js';

export type UnknownKeys = NonNullable<Settings['unknownKeys']>;

/** What the stages of one schema share, whatever the options. */
export interface Shared {
  readonly root: Node;
  readonly defaults: Defaults;
  readonly parseBy: Host['parseBy'];
}

/**
 * The four stages of one schema, for one value of `unknownKeys`. This is the one place that chooses between
 * generated code and the interpreter. A stage reads and writes the value in the call, and may give a `Pending`.
 */
export class Stages implements Host {
  readonly #traits: number;
  readonly #prepare: Record<Conversion, Prepare | null | undefined> = {
    none: undefined,
    text: undefined,
    repair: undefined,
  };
  #finish: Finish | null | undefined;
  #finishWaiting: Finish | null | undefined;
  #rules: ReturnType<typeof interpretRules> | undefined;
  #copy: ReturnType<typeof slotCopier> | undefined;

  constructor(
    private readonly shared: Shared,
    private readonly unknownKeys: UnknownKeys,
    readonly judge: Judge,
    /** Closed members of a `oneOf` overlap less than open ones, and `reject` must never rescue a value. */
    private readonly openJudge: Judge | undefined,
  ) {
    this.#traits = traitsOf(shared.root);
  }

  begin(value: unknown, settings: Settings, purpose: Purpose): Call {
    const call = new Call(this, settings, purpose, value);
    if (this.judge.needs.memory) call.verdicts = new PairMemo();
    return call;
  }

  preparer(conversion: Conversion): Prepare | null {
    const known = conversion === 'none' ? this.#prepare.none : this.#prepare[conversion];
    if (known !== undefined) return known;
    const { root } = this.shared;
    const interpreted = preparers.slot(root, placeOf(conversion)) ?? null;
    const isCommon = interpreted !== null && conversion !== 'repair';
    const generated = isCommon
      ? generator?.prepare(root, conversion === 'text', this.unknownKeys === 'strip')
      : undefined;
    return (this.#prepare[conversion] = generated ?? interpreted);
  }

  prepare(call: Call, conversion: Conversion): void {
    const prepare = this.preparer(conversion);
    if (prepare === null) return;
    // Preparing asks about parts of the value, which in a recursion must not be judged over and over.
    if (this.judge.needs.recursion) call.verdicts ??= new PairMemo();
    call.value = prepare(call.value, call);
  }

  check(call: Call): void {
    this.judge.run(call);
    if (call.failures.length === 0) this.openJudge?.run(call);
  }

  /** The rules alone, for a call that changes nothing. */
  rule(call: Call): void {
    if ((this.#traits & Trait.rules) === 0) return;
    const mustPrepare = this.#traits & Trait.parsedRules && this.#traits & Trait.prepare;
    const rules = call.failures.length === 0 && !mustPrepare ? this.finisher(false)?.rules : undefined;
    if (rules) rules(call.value, call);
    else this.#interpretRules(call);
  }

  /** The rules and then, if nothing has failed, the copy. */
  finish(call: Call): unknown {
    const isCommon = call.failures.length === 0 && call.note === undefined && call.repairs === undefined;
    const generated = isCommon ? this.finisher(call.waits) : null;
    if ((this.#traits & Trait.rules) === 0) return this.#copyBy(generated, call);
    if (generated?.rules === undefined) {
      return after(this.#interpretRules(call), () => this.#copyBy(call.note ? null : generated, call));
    }
    const ruled = generated.rules(call.value, call);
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
    const finish =
      generator?.finish(this.shared.root, { keeps: this.unknownKeys === 'keep', waits, fixedDefault }) ??
      null;
    return waits ? (this.#finishWaiting = finish) : (this.#finish = finish);
  }

  fits(node: Node, value: unknown, call: Call): boolean {
    return this.judge.fits(node, value, call);
  }

  defaultFor(slot: Node, call: Call): unknown {
    return this.shared.defaults.make(slot, call);
  }

  parseBy(output: Node, value: unknown, call: Call): unknown {
    return this.shared.parseBy(output, value, call);
  }

  #interpretRules(call: Call): unknown {
    // When the check was stopped early, the rest of the value is not known to be fit for rules.
    if (call.full) return undefined;
    const { value } = call;
    call.room = call.settings.maxDepth;
    return after(
      (this.#rules ??= interpretRules(this.shared.root))(value, call, call.takeNote()),
      (ruled) => {
        call.value = ruled;
        // A fallback or another member has changed a part, which the limits around it have not seen.
        if (!Object.is(ruled, value) && call.failures.length === 0) this.check(call);
      },
    );
  }

  #copyBy(generated: Finish | null, call: Call): unknown {
    if (call.failures.length > 0) return undefined;
    if (generated && !(call.waits && this.#traits & Trait.transform)) {
      call.value = generated.copy(call.value, call);
      return undefined;
    }
    call.room = call.settings.maxDepth;
    const copy = generated
      ? waitFor(generated.copy(call.value, call) as Promise<unknown>)
      : (this.#copy ??= slotCopier(this.shared.root))(call.value, call, call.takeNote());
    return after(copy, (value) => void (call.value = value));
  }
}

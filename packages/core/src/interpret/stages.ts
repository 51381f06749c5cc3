import { Call, type Host, type Purpose } from '../call/call.js';
import type { Note } from '../call/notes.js';
import type { Settings } from '../call/options.js';
import { after, andThen } from '../call/pending.js';
import type { Node } from '../model/node.js';
import { Trait, traitsOf } from '../model/traits.js';
import { PairMap } from '../values/memo.js';
import { slotCopier } from './copy/copy.js';
import type { Copy } from './copy/results.js';
import type { Judge } from './judge/schema-judge.js';
import { modeOf, type Conversion, type Prepare } from './prepare/mode.js';
import { preparers } from './prepare/prepare.js';
import { interpretRules } from './rules/rules.js';

export type UnknownKeysMode = NonNullable<Settings['unknownKeys']>;

function setValue(value: unknown, call: Call): void {
  call.value = value;
}

/** What the stages of one schema share, whatever the options. */
export interface Shared {
  readonly root: Node;
  readonly defaults: {
    fixed(slot: Node, host: Host): { readonly value: unknown; readonly note: Note } | undefined;
    make(slot: Node, call: Call): unknown;
  };
  readonly parseBy: Host['parseBy'];
}

/**
 * The four stages of one schema, for one value of `unknownKeys`: prepare, check, rules and copy.
 * A stage reads and writes the value in the call, and may give a `Pending`.
 */
export class Stages implements Host {
  protected readonly traits: number;
  readonly #preparers: Partial<Record<Conversion, Prepare | null>> = {};
  #rules: ReturnType<typeof interpretRules> | undefined;
  #copy: Copy | undefined;

  constructor(
    protected readonly shared: Shared,
    protected readonly unknownKeys: UnknownKeysMode,
    readonly judge: Judge,
    /** Closed members of a `oneOf` overlap less than open ones, and `reject` must never rescue a value. */
    private readonly openJudge?: Judge,
  ) {
    this.traits = traitsOf(shared.root);
  }

  begin(value: unknown, settings: Settings, purpose: Purpose): Call {
    const call = new Call(this, settings, purpose, value);
    if (this.judge.needs.memory) call.verdicts = new PairMap();
    return call;
  }

  prepare(call: Call, conversion: Conversion): void {
    const prepare = this.preparer(conversion);
    if (prepare === null) return;
    // Preparing asks about parts of the value, which in a recursion must not be judged over and over.
    if (this.judge.needs.recursion) call.verdicts ??= new PairMap();
    call.value = prepare(call.value, call);
  }

  check(call: Call): void {
    this.judge.run(call);
    if (call.failures.length === 0) this.openJudge?.run(call);
  }

  rule(call: Call): unknown {
    // When the check was stopped early, the rest of the value is not known to be fit for rules.
    if ((this.traits & Trait.rules) === 0 || call.full) return undefined;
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

  /** The rules and then, if nothing has failed, the copy. */
  finish(call: Call): unknown {
    return after(this.rule(call), () => this.copy(call));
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

  protected copy(call: Call): unknown {
    if (call.failures.length > 0) return undefined;
    call.room = call.settings.maxDepth;
    const copy = (this.#copy ??= slotCopier(this.shared.root))(call.value, call, call.takeNote());
    return andThen(copy, call, setValue);
  }

  /** It is `null` where nothing can change. */
  protected preparer(conversion: Conversion): Prepare | null {
    const known = this.#preparers[conversion];
    return known === undefined ? (this.#preparers[conversion] = this.makePreparer(conversion)) : known;
  }

  protected makePreparer(conversion: Conversion): Prepare | null {
    return preparers.slot(this.shared.root, modeOf(conversion)) ?? null;
  }
}

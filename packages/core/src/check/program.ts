import type { Call } from '../call/call.js';
import { DEFAULTS, type Settings } from '../call/options.js';
import { after, Pending } from '../call/pending.js';
import { SchemaError } from '../issues/schema-error.js';
import type { Node } from '../model/node.js';
import { Trait, traitsOf } from '../model/traits.js';
import { isDepthError } from '../values/depth.js';
import { remember } from '../values/memo.js';
import { Defaults } from './defaults.js';
import { checkOnFirstUse } from './first-use.js';
import { Judge } from './judge.js';
import { Stages, type Shared, type UnknownKeys } from './stages.js';

const ASYNC = Trait.asyncRules | Trait.asyncTransform;

/** For `validate`, which needs no issue. */
const FIRST_FAILURE: Settings = { ...DEFAULTS, maxIssues: 0 };

const outputPrograms = new WeakMap<Node, Program>();

function parseBy(output: Node, value: unknown, outer: Call): unknown {
  const { maxDepth, maxIssues, context } = outer.settings;
  const program = remember(outputPrograms, output, () => new Program(output));
  return after(program.start(value, { ...DEFAULTS, maxDepth, maxIssues, context }, outer.waits), (result) => {
    const call = result as Call;
    for (const { template, path, returned } of call.failures) {
      if (!outer.full)
        outer.full = outer.failures.push({ template, path: [...outer.path, ...path], returned }) > maxIssues;
    }
    return call.value;
  });
}

function checkFirstTime(this: Program, value: unknown): boolean {
  return this.warmUp()(value);
}

/** Takes values through the stages for one schema, and keeps what is made for it. Making one costs nothing. */
export class Program {
  /** `validate` with no options. After the first call it is Ajv's own function, wherever that is enough. */
  check: (value: unknown) => boolean = checkFirstTime;
  /** Set once it is known that `check` alone decides, and is cheap enough to run again for the issues. */
  isPlain = false;
  /** Set once it is known that `parse` with no options is `check` and then this. */
  copyAlone: ((value: unknown) => unknown) | undefined = undefined;
  #traits: number | undefined;
  #shared: Shared | undefined;
  /** For the default `unknownKeys` and `maxDepth`. */
  #usual: Stages | undefined;
  #others: Map<string, Stages> | undefined;

  constructor(readonly root: Node) {}

  /** Whether parsing has to wait for a rule or a transform. */
  get isAsync(): boolean {
    return this.#has(ASYNC);
  }

  warmUp(): (value: unknown) => boolean {
    const bare = this.#stages(DEFAULTS).judge.bareChecker;
    return (this.check =
      bare && !this.#has(Trait.rules) ? bare : (value) => this.#validate(value, FIRST_FAILURE));
  }

  /** Compiles all that a call without options can need. */
  compile(): void {
    const stages = this.#stages(DEFAULTS);
    this.warmUp();
    void stages.judge.explainer;
    stages.preparer('none');
    stages.finisher(this.isAsync);
    this.#findShortWay();
  }

  validate(value: unknown, settings: Settings): boolean {
    return this.#validate(value, { ...settings, maxIssues: 0 });
  }

  inspect(value: unknown, settings: Settings): Call {
    this.#refuseAsync(Trait.asyncRules);
    const stages = this.#stages(settings, 'strip');
    const call = stages.begin(value, settings, 'check');
    try {
      stages.check(call);
      stages.rule(call);
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  parse(value: unknown, settings: Settings): Call {
    if (this.isPlain && this.copyAlone === undefined) this.#findShortWay();
    return this.start(value, settings, false) as Call;
  }

  /** Parses, and gives the call or, if it `waits` and has to, a `Pending` for the call. */
  start(value: unknown, settings: Settings, waits: boolean): Call | Pending {
    if (!waits) this.#refuseAsync(ASYNC);
    const stages = this.#stages(settings);
    const call = stages.begin(value, settings, 'parse');
    call.waits = waits && this.#has(Trait.rules | Trait.transform);
    try {
      stages.prepare(call, settings.coerce === true ? 'text' : 'none');
      stages.check(call);
      const finished = stages.finish(call);
      if (finished instanceof Pending) {
        const done = (): [Call] => [call];
        return new Pending(finished.promise.then(done, (error) => (call.absorb(error), done())));
      }
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  repair(value: unknown, settings: Settings): Call {
    this.#refuseAsync(ASYNC);
    const stages = this.#stages(settings);
    const call = stages.begin(value, settings, 'parse');
    call.repairs = [];
    try {
      stages.prepare(call, 'repair');
      stages.check(call);
      const checked = call.value;
      stages.finish(call);
      if (call.failures.length === 0 && !this.#has(Trait.transform)) this.#confirm(stages, call, checked);
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  /** What `repair` returns must be valid and need no more change, but stripping and defaults have made a new value. */
  #confirm(stages: Stages, call: Call, checked: unknown): void {
    if (!this.#has(Trait.rules)) {
      stages.check(call);
      // The stripped value may fit another member of a union.
      stages.finish(call);
    } else if (call.prints.of(call.value, call.settings.maxDepth) !== call.prints.of(checked, Infinity)) {
      call.failures.push(...this.inspect(call.value, call.settings).failures);
    }
  }

  #validate(value: unknown, settings: Settings): boolean {
    this.#refuseAsync(Trait.asyncRules);
    const stages = this.#stages(settings, 'strip');
    const call = stages.begin(value, settings, 'check');
    try {
      if (!stages.judge.checker.call(call, value)) return false;
      stages.rule(call);
    } catch (error) {
      if (isDepthError(error, value)) return false;
      throw error;
    }
    return call.failures.length === 0;
  }

  #findShortWay(): void {
    if (!this.isPlain || this.#has(Trait.prepare | Trait.fallback | ASYNC)) return;
    this.copyAlone = this.#stages(DEFAULTS).finisher(false)?.copyAlone;
  }

  #has(traits: number): boolean {
    return ((this.#traits ??= traitsOf(this.root)) & traits) !== 0;
  }

  #refuseAsync(traits: number): void {
    if (!this.#has(traits)) return;
    throw new SchemaError(
      'This schema has an async rule or transform, so it needs parseAsync or safeParseAsync.',
    );
  }

  #stages({ maxDepth, unknownKeys: given }: Settings, unknownKeys: UnknownKeys = given ?? 'strip'): Stages {
    const usual = this.#usual ?? this.#firstUse();
    const hasOwnLimit = maxDepth !== DEFAULTS.maxDepth;
    return unknownKeys === 'strip' && !hasOwnLimit ? usual : this.#otherStages(unknownKeys, hasOwnLimit);
  }

  #otherStages(unknownKeys: UnknownKeys, hasOwnLimit: boolean): Stages {
    const name = hasOwnLimit ? `${unknownKeys}, limited` : unknownKeys;
    return remember((this.#others ??= new Map<string, Stages>()), name, () => {
      const open = hasOwnLimit ? new Judge(this.root, 'open', true) : (this.#usual as Stages).judge;
      if (unknownKeys !== 'reject') return new Stages(this.#shared as Shared, unknownKeys, open, undefined);
      const closed = new Judge(this.root, 'closed', hasOwnLimit);
      return new Stages(
        this.#shared as Shared,
        unknownKeys,
        closed,
        this.#has(Trait.oneOf) ? open : undefined,
      );
    });
  }

  /** If the definition has a fault, nothing is kept, so that every use fails alike. */
  #firstUse(): Stages {
    const { root } = this;
    const shared = { root, defaults: new Defaults(root), parseBy };
    // Asking for the traits refuses the kinds of recursion that nothing else would come back from.
    const hasRules = this.#has(Trait.rules);
    const stages = new Stages(shared, 'strip', new Judge(root, 'open', false), undefined);
    // Set before the checks, since a rule that they run on a default may use this schema.
    [this.#shared, this.#usual] = [shared, stages];
    try {
      checkOnFirstUse(root, shared.defaults, stages);
    } catch (error) {
      this.#usual = undefined;
      throw error;
    }
    const { depth, listsKeys } = stages.judge.needs;
    this.isPlain = !hasRules && !depth && !listsKeys;
    return stages;
  }
}

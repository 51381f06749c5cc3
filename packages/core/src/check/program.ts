import type { Call } from '../call/call.js';
import { DEFAULTS, type Settings } from '../call/options.js';
import { after, Pending } from '../call/pending.js';
import { generator, type FastPaths } from '../compile/generator.js';
import type { LazySteps } from '../interpret/combined.js';
import { Judge } from '../interpret/judge/schema-judge.js';
import { Stages, type Shared, type UnknownKeysMode } from '../interpret/stages.js';
import { SchemaError } from '../issues/schema-error.js';
import { firstLazy, reachableNodes } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { Trait, traitsOf } from '../model/traits.js';
import { cached, remember } from '../values/memo.js';
import { Defaults } from './defaults.js';
import { checkOnFirstUse } from './first-use.js';

/** For `validate`, which needs no issue. */
const FIRST_FAILURE: Settings = { ...DEFAULTS, maxIssues: 0 };

const backEnd = generator ?? { Judge, Stages };

const programFor = /* @__PURE__ */ cached((output: Node) => new Program(output));
const lazyStepsIn = /* @__PURE__ */ cached(
  (output: Node) => firstLazy(reachableNodes(output).keys())?.methods.steps as LazySteps | undefined,
);

function parseBy(output: Node, value: unknown, outer: Call): unknown {
  const { maxDepth, maxIssues, context } = outer.settings;
  const settings = { ...DEFAULTS, maxDepth, maxIssues, context };
  const lazy = lazyStepsIn(output);
  if (lazy) return lazy.parseOutput(output, value, settings, outer);
  return after(programFor(output).start(value, settings, outer.waits), (result) => {
    const { failures, value: parsed } = result as Call;
    outer.add(
      failures.map(({ template, path, returned }) => ({
        template,
        path: [...outer.path, ...path],
        returned,
      })),
    );
    return parsed;
  });
}

function checkFirstTime(this: Program, value: unknown): boolean {
  return this.warmUp()(value);
}

/** Takes values through the stages for one schema, and keeps what is made for it. Making one costs nothing. */
export class Program {
  /** `validate` with no options. After the first call it is Ajv's own function, wherever that is enough. */
  check: (value: unknown) => boolean = checkFirstTime;
  /** Set at the first use, where code is generated. */
  fastPaths: FastPaths | undefined = undefined;
  #traits: number | undefined;
  #shared: Shared | undefined;
  /** For the default `unknownKeys` and `maxDepth`. */
  #usual: Stages | undefined;
  #others: Map<string, Stages> | undefined;

  constructor(readonly root: Node) {}

  /** Whether parsing has to wait for a rule or a transform. */
  get isAsync(): boolean {
    return this.#has(Trait.anyAsync);
  }

  warmUp(): (value: unknown) => boolean {
    this.#stages(DEFAULTS);
    return (this.check = this.fastPaths?.bareCheck() ?? ((value) => this.#validate(value, FIRST_FAILURE)));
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
    return this.fastPaths?.parse(value, settings) ?? (this.start(value, settings, false) as Call);
  }

  /** Parses, and gives the call or, if it `waits` and has to, a `Pending` for the call. */
  start(value: unknown, settings: Settings, waits: boolean): Call | Pending {
    const stages = this.stagesToParse(settings, waits);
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

  stagesToParse(settings: Settings, waits: boolean): Stages {
    if (!waits) this.#refuseAsync(Trait.anyAsync);
    return this.#stages(settings);
  }

  #validate(value: unknown, settings: Settings): boolean {
    this.#refuseAsync(Trait.asyncRules);
    const stages = this.#stages(settings, 'strip');
    const call = stages.begin(value, settings, 'check');
    try {
      if (!stages.judge.checker.call(call, value)) return false;
      stages.rule(call);
    } catch (error) {
      call.absorb(error);
    }
    return call.failures.length === 0;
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

  #stages(
    { maxDepth, unknownKeys: given }: Settings,
    unknownKeys: UnknownKeysMode = given ?? 'strip',
  ): Stages {
    const usual = this.#usual ?? this.#firstUse();
    const hasOwnLimit = maxDepth !== DEFAULTS.maxDepth;
    return unknownKeys === 'strip' && !hasOwnLimit ? usual : this.#otherStages(unknownKeys, hasOwnLimit);
  }

  #otherStages(unknownKeys: UnknownKeysMode, hasOwnLimit: boolean): Stages {
    const name = hasOwnLimit ? `${unknownKeys}, limited` : unknownKeys;
    return remember((this.#others ??= new Map<string, Stages>()), name, () => {
      const shared = this.#shared as Shared;
      const open = hasOwnLimit ? new backEnd.Judge(this.root, 'open', true) : (this.#usual as Stages).judge;
      if (unknownKeys !== 'reject') return new backEnd.Stages(shared, unknownKeys, open);
      const closed = new backEnd.Judge(this.root, 'closed', hasOwnLimit);
      return new backEnd.Stages(shared, unknownKeys, closed, this.#has(Trait.oneOf) ? open : undefined);
    });
  }

  /** If the definition has a fault, nothing is kept, so that every use fails alike. */
  #firstUse(): Stages {
    const { root } = this;
    const defaults = new Defaults(root);
    const shared = { root, defaults, parseBy };
    // Asking for the traits refuses the kinds of recursion that nothing else would come back from.
    const traits = traitsOf(root);
    const stages = new backEnd.Stages(shared, 'strip', new backEnd.Judge(root, 'open', false));
    // Set before the checks, since a rule that they run on a default may use this schema.
    [this.#shared, this.#usual] = [shared, stages];
    try {
      checkOnFirstUse(root, defaults, stages);
    } catch (error) {
      this.#usual = undefined;
      throw error;
    }
    this.fastPaths = generator?.fastPaths(stages, traits);
    return stages;
  }
}

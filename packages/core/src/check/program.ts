import { Engine } from '../compile/ajv/engine.js';
import type { Failure } from '../issues/issue.js';
import { reachableNodes } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { defaultOf } from '../model/presence.js';
import { SchemaError } from '../issues/schema-error.js';
import { Trait, traitsOf, hasTrait } from '../model/traits.js';
import { generateCopier, type Copier } from '../compile/copier.js';
import { Leeway } from '../interpret/preparer.js';
import { driveAsync, driveSync } from '../interpret/drive.js';
import { isDepthError } from '../values/depth.js';
import { remember } from '../values/memo.js';
import { Call, type CallHost } from './call.js';
import { checkOnFirstUse, refuseGiven } from './first-use.js';
import { DEFAULTS, type Settings } from './options.js';

const ASYNC = Trait.asyncRules | Trait.asyncTransform;
const PREPARED = Trait.preprocess | Trait.fallback;
const outputPrograms = new WeakMap<Node, Program>();

function outputProgram(output: Node): Program {
  return remember(outputPrograms, output, () => new Program(output));
}

function checkFirstTime(this: Program, value: unknown): boolean {
  return this.warmUp()(value);
}

/** Takes values through the stages for one schema, and keeps what is compiled for it. Making one costs nothing. */
export class Program implements CallHost {
  /** `validate` with no options. After the first call it is Ajv's own function, wherever that is enough. */
  check: (value: unknown) => boolean = checkFirstTime;
  /** Set once it is known that `check` alone decides, and is cheap enough to run again for the issues. */
  isPlain = false;
  /** Set once it is known that `parse` with no options is `check` and then this. */
  copyAlone: ((value: unknown) => unknown) | undefined = undefined;
  #traits: number | undefined;
  #engines: (Engine | undefined)[] | undefined;
  #copiers: (Copier | undefined)[] | undefined;

  constructor(readonly root: Node) {}

  /** Whether parsing has to wait for a rule or a transform. */
  get isAsync(): boolean {
    return this.#has(ASYNC);
  }

  warmUp(): (value: unknown) => boolean {
    const engine = this.#engine(DEFAULTS);
    const checker = engine.checker();
    const isBare = !this.#has(Trait.rules) && !engine.needs.depth;
    return (this.check = isBare ? checker : (value) => this.validate(value, DEFAULTS));
  }

  /** Compiles all that a call without options can need. */
  compile(): void {
    this.warmUp();
    this.#engine(DEFAULTS).explainer();
    this.#copier(DEFAULTS, this.#has(Trait.asyncTransform));
  }

  validate(value: unknown, settings: Settings): boolean {
    this.#refuseAsync(Trait.asyncRules);
    const engine = this.#engine(settings);
    const call = new Call(this, engine, { ...settings, maxIssues: 0 }, value);
    try {
      if (!engine.checker().call(call.run, value)) return false;
      if (this.#has(Trait.rules)) driveSync(call.applyRules(this.root, 'check'));
    } catch (error) {
      if (isDepthError(error, value)) return false;
      throw error;
    }
    return call.failures.length === 0;
  }

  inspect(value: unknown, settings: Settings): Call {
    this.#refuseAsync(Trait.asyncRules);
    const call = new Call(this, this.#engine(settings), settings, value);
    try {
      call.judge();
      if (this.#has(Trait.rules)) driveSync(call.applyRules(this.root, 'check'));
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  parse(value: unknown, settings: Settings, repairs = false): Call {
    this.#refuseAsync(ASYNC);
    const call = this.#begin(value, settings, repairs);
    try {
      if (this.#has(Trait.rules)) driveSync(call.applyRules(this.root, 'parse'));
      if (call.failures.length === 0) call.value = this.#copier(settings, false).copy(call.value, call, 0);
      if (repairs && call.failures.length === 0 && !this.#has(Trait.transform)) this.#confirm(call);
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  async parseAsync(value: unknown, settings: Settings): Promise<Call> {
    const call = this.#begin(value, settings, false);
    try {
      if (this.#has(Trait.rules)) await driveAsync(call.applyRules(this.root, 'parse'));
      if (call.failures.length > 0) return call;
      const waits = this.#has(Trait.transform);
      const copy = this.#copier(settings, waits).copy(call.value, call, 0);
      call.value = waits ? await copy : copy;
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  makeDefault(slot: Node): unknown {
    const value = defaultOf(slot)?.make();
    const failures = this.#vet(slot, value);
    if (failures.length > 0) refuseGiven('default', reachableNodes(this.root).get(slot) ?? [], failures);
    return value;
  }

  parseBy(output: Node, value: unknown, { maxDepth, maxIssues }: Settings): Call {
    return outputProgram(output).parse(value, { ...DEFAULTS, maxDepth, maxIssues });
  }

  parseByAsync(output: Node, value: unknown, { maxDepth, maxIssues }: Settings): Promise<Call> {
    return outputProgram(output).parseAsync(value, { ...DEFAULTS, maxDepth, maxIssues });
  }

  /** The stages of parsing that never wait: preparing the value and judging it. */
  #begin(value: unknown, settings: Settings, repairs: boolean): Call {
    const leeway = repairs ? Leeway.repair : settings.coerce === true ? Leeway.text : Leeway.none;
    const prepares = leeway !== Leeway.none || this.#has(PREPARED);
    const closed = settings.unknownKeys === 'reject';
    const call = new Call(this, this.#engine(settings, closed), settings, value, prepares);
    if (repairs) call.repairs = [];
    try {
      if (prepares) call.prepare(leeway);
      call.judge();
      // Closed members of a `oneOf` overlap less than open ones, and `reject` must never rescue a value.
      if (closed && call.failures.length === 0 && this.#has(Trait.oneOf))
        this.#engine(settings).judge(call.value, call.run);
    } catch (error) {
      call.absorb(error);
    }
    return call;
  }

  /** What `repair` returns must be valid and need no more change, but a stripped value may fit a union otherwise. */
  #confirm(call: Call): void {
    call.judge();
    if (call.failures.length > 0 || this.#has(Trait.rules)) return;
    call.value = this.#copier(call.settings, false).copy(call.value, call, 0);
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

  #engine({ maxDepth }: Settings, closed = false): Engine {
    const limited = maxDepth !== DEFAULTS.maxDepth;
    return ((this.#engines ?? this.#firstUse())[Number(closed) * 2 + Number(limited)] ??= new Engine(
      this.root,
      { closed, limited },
    ));
  }

  #firstUse(): (Engine | undefined)[] {
    // Set before the checks, which use an engine themselves, and unset if they fail, so that every use fails alike.
    const engines = (this.#engines = []);
    try {
      checkOnFirstUse(this.root, (part, value) => this.#vet(part, value));
    } catch (error) {
      this.#engines = undefined;
      throw error;
    }
    const { needs } = this.#engine(DEFAULTS);
    this.isPlain = !this.#has(Trait.rules) && !needs.depth && !needs.listsKeys;
    return engines;
  }

  #vet(part: Node, value: unknown): readonly Failure[] {
    const engine = this.#engine(DEFAULTS);
    const call = new Call(this, engine, DEFAULTS, value);
    try {
      engine.judgePart(part, value, call.run);
      if (hasTrait(part, Trait.rules)) driveSync(call.applyRules(part, 'default'));
    } catch (error) {
      call.absorb(error);
    }
    return call.failures;
  }

  #copier({ unknownKeys }: Settings, isAsync: boolean): Copier {
    const keeps = unknownKeys === 'keep';
    const copiers = (this.#copiers ??= []);
    return (copiers[Number(keeps) * 2 + Number(isAsync)] ??= this.#newCopier(keeps, isAsync));
  }

  #newCopier(keeps: boolean, isAsync: boolean): Copier {
    const copier = generateCopier(this.root, { keeps, isAsync });
    if (!keeps && this.isPlain && !this.#has(PREPARED)) this.copyAlone = copier.copyAlone;
    return copier;
  }
}

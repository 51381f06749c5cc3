import type { Call } from '../call/call.js';
import { DEFAULTS, onlyReports, type Settings } from '../call/options.js';
import { Trait } from '../model/traits.js';
import type { Parse } from './join.js';
import type { CompiledStages } from './stages.js';

/** Skips the pipeline for the simple calls of one schema. Each method may decline a call. */
export class FastPaths {
  /** Set once it is known that `parse` of a plainly valid value is just this. */
  copyAlone: ((value: unknown) => unknown) | undefined = undefined;
  /** The check, where it alone decides and is cheap enough to run again for the issues. */
  #plainCheck: ((value: unknown) => boolean) | null | undefined;
  #parseAsGiven: Parse | null | undefined;
  #parseText: Parse | null | undefined;

  constructor(
    private readonly stages: CompiledStages,
    private readonly traits: number,
  ) {}

  /** `validate` as one function of the value. */
  bareCheck(): ((value: unknown) => boolean) | undefined {
    return this.traits & Trait.rules ? undefined : this.stages.judge.bareChecker;
  }

  /** `false` only means that the stages must run. */
  isPlainlyValid(value: unknown, settings: Settings): boolean {
    if (this.#plainCheck === undefined) {
      this.#plainCheck = (this.stages.judge.needs.listsKeys ? undefined : this.bareCheck()) ?? null;
    }
    return (
      this.#plainCheck !== null && (settings === DEFAULTS || onlyReports(settings)) && this.#plainCheck(value)
    );
  }

  /** Parses by one function that combines the stages. It is generated on the second use, since the first never comes here. */
  parse(value: unknown, settings: Settings): Call | undefined {
    const { coerce, maxDepth, unknownKeys = 'strip' } = settings;
    if (maxDepth !== DEFAULTS.maxDepth || unknownKeys !== 'strip') return undefined;
    const joined = coerce === true ? this.#parseText : this.#parseAsGiven;
    return (joined === undefined ? this.#join(coerce === true) : joined)?.(value, settings);
  }

  /** Generates all that a call without options can need. */
  warmUp(): void {
    this.stages.warmUp((this.traits & Trait.anyAsync) !== 0);
    if (this.#parseAsGiven === undefined) this.#join(false);
  }

  #join(coerces: boolean): Parse | null {
    const { stages, traits } = this;
    const joined = (traits & Trait.anyAsync ? undefined : stages.joined(coerces ? 'text' : 'none')) ?? null;
    if (
      joined &&
      (traits & (Trait.rules | Trait.prepare | Trait.fallback)) === 0 &&
      !stages.judge.needs.listsKeys
    ) {
      this.copyAlone = stages.finisher(false)?.copyAlone;
    }
    return coerces ? (this.#parseText = joined) : (this.#parseAsGiven = joined);
  }
}

import type { Engine } from '../compile/ajv/engine.js';
import { Run } from '../call/run.js';
import { issueTemplate, type Failure } from '../issues/issue.js';
import type { FallbackNode, Node } from '../model/node.js';
import type { CopyContext } from '../interpret/copy-context.js';
import { describeRepair, type Repair } from '../interpret/mend.js';
import { Preparer, substituteFor, type Leeway } from '../interpret/preparer.js';
import type { Work } from '../interpret/drive.js';
import { RuleWalker } from '../interpret/rule-walker.js';
import { Chooser } from '../interpret/chooser.js';
import { isDepthError, locateDepthError } from '../values/depth.js';
import type { Path } from '../values/path.js';
import type { Settings } from './options.js';

/** What a call needs from the program that makes it. */
export interface CallHost {
  readonly root: Node;
  makeDefault(slot: Node): unknown;
  /** Parses by another schema, which a transform named. */
  parseBy(output: Node, value: unknown, settings: Settings): Call;
  parseByAsync(output: Node, value: unknown, settings: Settings): Promise<Call>;
}

/** One value on its way through the stages. Each stage leaves its result in `value` and its failures in `run`. */
export class Call implements CopyContext {
  readonly run: Run;
  /** Set before the first stage, by a caller that wants the changes listed. */
  repairs: Repair[] | undefined;
  #chooser: Chooser | undefined;

  constructor(
    private readonly host: CallHost,
    private readonly engine: Engine,
    readonly settings: Settings,
    public value: unknown,
    /** Preparing asks the engine about parts of the value, which in a recursion it must not judge over and over. */
    prepares = false,
  ) {
    this.run = new Run(
      settings.maxDepth,
      settings.maxIssues,
      engine.needs.memory || (prepares && engine.isRecursive),
    );
  }

  get failures(): readonly Failure[] {
    return this.run.failures;
  }

  get chooser(): Chooser {
    const strips = (this.settings.unknownKeys ?? 'strip') === 'strip';
    return (this.#chooser ??= new Chooser((part, value) => this.engine.fits(part, value, this.run), strips));
  }

  prepare(leeway: Leeway): void {
    this.value = new Preparer(this.chooser, this.run, this.repairs).prepare(
      this.host.root,
      this.value,
      leeway,
    );
  }

  judge(): void {
    this.engine.judge(this.value, this.run);
  }

  /** When the engine was stopped early, the rest of the value is not known to be fit for rules. */
  *applyRules(node: Node, purpose: 'check' | 'parse' | 'default'): Work<void> {
    if (this.run.full) return;
    const fallBack = (fallback: FallbackNode, value: unknown, path: Path): unknown => {
      this.noteFallback(fallback, value, path);
      return substituteFor(fallback);
    };
    const { run, chooser } = this;
    const walker = new RuleWalker(
      {
        run,
        chooser,
        fallBack: purpose === 'parse' ? fallBack : undefined,
        isDetached: purpose === 'default',
      },
      this.value,
    );
    this.value = yield* walker.walk(node);
    for (const failure of walker.failures) run.failures.push(failure);
  }

  /** Turns a value that nests too deeply into a failure. Any other error is the user's, and goes on unchanged. */
  absorb(error: unknown): void {
    if (!isDepthError(error, this.value)) throw error;
    const limit = this.run.maxDepth;
    this.run.full = true;
    this.run.failures.push({
      template: issueTemplate('maxDepth', { limit }),
      path: [...locateDepthError(error, this.value, limit)],
    });
  }

  makeDefault(slot: Node): unknown {
    return this.host.makeDefault(slot);
  }

  pipe(output: Node, value: unknown): unknown {
    return this.#adopt(this.host.parseBy(output, value, this.settings));
  }

  async pipeAsync(output: Node, value: unknown): Promise<unknown> {
    return this.#adopt(await this.host.parseByAsync(output, value, this.settings));
  }

  noteFallback(node: FallbackNode, value: unknown, path: Path): void {
    this.repairs?.push(describeRepair(path, value, node.value));
  }

  #adopt(inner: Call): unknown {
    for (const { template, path } of inner.failures) this.run.fail(template, path);
    return inner.value;
  }
}

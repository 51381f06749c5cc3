import { issueTemplate, type Failure, type IssueTemplate } from '../issues/issue.js';
import type { Refusal } from '../issues/refusal.js';
import type { FallbackNode, Node } from '../model/node.js';
import { placeholderFor, withoutPlaceholders } from '../model/placeholder.js';
import { fresh } from '../values/clone.js';
import { isDepthError, locateDepthError, tooDeep } from '../values/depth.js';
import { Fingerprints } from '../values/fingerprints.js';
import { PairMap } from '../values/memo.js';
import { isContainer } from '../values/objects.js';
import type { Path } from '../values/path.js';
import type { Budget } from './budget.js';
import { Memo, record, replay, TooMuchWork } from './memo.js';
import type { Note } from './notes.js';
import type { Settings } from './options.js';
import { after, andThen } from './pending.js';
import type { Repair, RepairLog } from './repairs.js';

/** Gives a verdict or records failures. It is an object so that functions can name each other before they exist. */
export interface Validator {
  validate: (this: Call, value: unknown) => boolean;
}

/** What a stage asks of the program that runs it. */
export interface Host {
  fits(node: Node, value: unknown, call: Call): boolean;
  /** The default of a field, an item or the root, ready to be copied. Its note is left in the call. */
  defaultFor(slot: Node, call: Call): unknown;
  /** Parses a transform's result by its output schema, and adds any failures to the call. */
  parseBy(output: Node, value: unknown, call: Call): unknown;
}

/** `check` changes nothing, and `default` is for a value from the definition, which has no place in any input. */
export type Purpose = 'check' | 'parse' | 'default';

/** How far back a failure is compared with earlier ones. */
const LOOK_BACK = 16;

interface ScalarVerdict {
  readonly value: unknown;
  readonly path: Path;
  readonly verdict: boolean;
}

function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && a.findLastIndex((key, index) => key !== b[index]) < 0;
}

/** Whether two failures make the same demand of the same place. */
export function isSameFailure(a: Failure, b: Failure): boolean {
  return (
    a.template.code === b.template.code &&
    isSamePath(a.path, b.path) &&
    JSON.stringify(a.template.params) === JSON.stringify(b.template.params)
  );
}

/** The state of one value on its way through the stages. */
export class Call {
  readonly failures: Failure[] = [];
  /** Where the running stage is in the value. Generated code keeps it up only where it is read. */
  path: (string | number)[] = [];
  /** How many more levels of containers may be entered. */
  room: number;
  /** The check has more failures than will be reported, and has stopped. */
  full = false;
  /** The second result of the step that has just returned. */
  note: Note = undefined;
  /** Whether a promise from the user's function is waited for. */
  waits = false;
  /** Whether a fallback may make up for a failed rule or copy. A union first tries its members without. */
  fallsBack: boolean;
  /** Set by a caller that wants the changes listed. */
  repairs: RepairLog | undefined = undefined;
  /** Set by `repair`, which brings the code that only it needs. */
  declare repairer?: {
    mend(node: Node, read: (value: unknown, call: Call) => unknown, value: unknown, call: Call): unknown;
    describe(path: Path, before: unknown, after: unknown): Repair;
  };
  /** Set where the check could judge one part over and over. */
  verdicts: PairMap<boolean | ScalarVerdict> | undefined = undefined;
  /** Generated preparing has met a choice of members, which is the interpreter's to make. */
  startsOver = false;
  /** What generated rules have copied, in the order in which the generated copy takes it. */
  copies: unknown[] | undefined = undefined;
  taken = 0;
  /** Made at the first branching. */
  memo: Memo | undefined = undefined;
  declare budget?: Budget;
  /** Set where the value is a transform's result: its depth in the whole, and how many calls are around this one. */
  declare nested?: { readonly depth: number; readonly calls: number };
  /** Where the failures of the running check begin, if it is not the first. */
  declare private start?: number | undefined;
  declare private fingerprints?: Fingerprints;
  declare private holdsPlaceholders?: true;
  declare caches?: PairMap<unknown>;

  constructor(
    /** These two change only for the members of an intersection. */
    public host: Host,
    public settings: Settings,
    readonly purpose: Purpose,
    /** As the last stage left it. */
    public value: unknown,
  ) {
    this.room = settings.maxDepth;
    this.fallsBack = purpose === 'parse';
  }

  get prints(): Fingerprints {
    return (this.fingerprints ??= new Fingerprints());
  }

  /** A table that `owner` keeps for the length of this call, for facts that depend on a value alone. */
  cache<V>(owner: unknown): Map<unknown, V> {
    return (this.caches ??= new PairMap()).row(owner) as Map<unknown, V>;
  }

  get isBranching(): boolean {
    return this.memo !== undefined && this.memo.branchings > 0;
  }

  /** Runs steps that may each come to the same parts of the value. */
  branch(run: () => unknown): unknown {
    const memo = (this.memo ??= new Memo());
    memo.branchings++;
    return after(run(), (result) => (memo.branchings--, result));
  }

  /** Calls `compute` once for each `step`, `variant`, value and place, however many branches lead there. */
  once(step: unknown, value: unknown, compute: () => unknown, variant = 0): unknown {
    if (!this.memo?.branchings) return compute();
    const run = this.memo.runOf(step, variant, value, this);
    return run.outcome ? replay(run, value, this) : andThen(compute(), this, record, run);
  }

  takeNote(): Note {
    const { note } = this;
    this.note = undefined;
    return note;
  }

  /** Whether a value fits a part of the schema, rules aside. */
  fits(node: Node, value: unknown): boolean {
    return this.host.fits(node, value, this);
  }

  /** For the check: records that the value at `path`, or its part under `keys`, fails. */
  fail(template: IssueTemplate, keys: (string | number)[]): void {
    if (this.full) return;
    const { failures, path, start = 0 } = this;
    const failure = { template, path: path.length === 0 ? keys : path.concat(keys) };
    // The parts of an `allOf` often make the same demand.
    for (let index = Math.max(start, failures.length - LOOK_BACK); index < failures.length; index++) {
      if (isSameFailure(failure, failures[index] as Failure)) return;
    }
    this.full = failures.push(failure) - start > this.settings.maxIssues;
  }

  /** The failures that a check finds when it starts afresh. They are not added to the call. */
  collect(check: () => void): Failure[] {
    const { failures, full, verdicts, start } = this;
    // A verdict that is remembered would be given without its failures.
    [this.full, this.verdicts, this.start] = [false, verdicts && new PairMap(), failures.length];
    check();
    const found = failures.splice(this.start);
    [this.full, this.verdicts, this.start] = [full, verdicts, start];
    return found;
  }

  /** For the stages after the check, which tell by the count of failures whether a step has passed. */
  add(failures: readonly Failure[]): void {
    for (const failure of failures) this.failures.push(failure);
  }

  /** Records why a user's function has refused the value at `path`. */
  refuse({ reasons }: Refusal): void {
    for (const { message, path = [], code = 'custom' } of reasons.slice(0, this.settings.maxIssues + 1))
      this.failures.push({ template: { code, params: {}, message }, path: [...this.path, ...path] });
  }

  /** Whether there are more failures since `mark` than will be reported, so that a walk may stop. */
  hasEnough(mark: number): boolean {
    return this.failures.length - mark > this.settings.maxIssues;
  }

  /** What is checked in the place of a value that failed. */
  substitute(node: FallbackNode, failed: unknown): unknown {
    this.note = undefined;
    this.changed(failed, node.value);
    const placeholder = placeholderFor(node);
    if (placeholder) this.holdsPlaceholders = true;
    return placeholder ?? fresh(node.value);
  }

  /** The value as a user may see it: with fallbacks in the place of their placeholders. */
  reveal(value: unknown): unknown {
    if (!this.holdsPlaceholders) return value;
    return withoutPlaceholders(value, this.settings.maxDepth, this.cache(withoutPlaceholders));
  }

  /** Lists a change, when the caller wants that, and gives the new value. */
  changed<T>(before: unknown, after: T): T {
    if (this.repairer) this.repairs?.push(this.repairer.describe(this.path, before, after));
    return after;
  }

  tooDeep(culprit: unknown): never {
    return tooDeep(culprit);
  }

  /** Calls a validator at most once for each container, and not twice in a row for a scalar at one place. */
  recall(validator: Validator, value: unknown): boolean {
    const verdicts = (this.verdicts ??= new PairMap()).row(validator);
    if (isContainer(value)) {
      const verdict = (verdicts.get(value) as boolean | undefined) ?? validator.validate.call(this, value);
      verdicts.set(value, verdict);
      return verdict;
    }
    // An equal scalar at another place has failures of its own to record.
    const last = verdicts.get(undefined) as ScalarVerdict | undefined;
    if (last && Object.is(last.value, value) && isSamePath(last.path, this.path)) return last.verdict;
    const verdict = validator.validate.call(this, value);
    verdicts.set(undefined, { value, path: [...this.path], verdict });
    return verdict;
  }

  /** Turns a limit that has ended the call into a failure. Any other error is the user's, and goes on unchanged. */
  absorb(error: unknown): void {
    if (error instanceof TooMuchWork) {
      this.failures.push({ template: issueTemplate('maxWork', {}), path: error.path });
    } else if (isDepthError(error, this.value)) {
      const limit = this.settings.maxDepth;
      const path = [...locateDepthError(error, this.value, limit)];
      this.failures.push({ template: issueTemplate('maxDepth', { limit }), path });
    } else throw error;
    this.full = true;
  }
}

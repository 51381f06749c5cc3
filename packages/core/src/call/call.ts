import { issueTemplate, type Failure, type IssueTemplate } from '../issues/issue.js';
import type { Node } from '../model/node.js';
import { isDepthError, locateDepthError, tooDeep } from '../values/depth.js';
import { Fingerprints } from '../values/fingerprints.js';
import { PairMemo } from '../values/memo.js';
import { isContainer } from '../values/objects.js';
import type { Note } from './notes.js';
import type { Settings } from './options.js';
import { describeRepair, type RepairLog } from './repairs.js';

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

function isSame(a: Failure, b: Failure): boolean {
  return (
    a.template.code === b.template.code &&
    a.path.length === b.path.length &&
    a.path.findLastIndex((key, index) => key !== b.path[index]) < 0 &&
    JSON.stringify(a.template.params) === JSON.stringify(b.template.params)
  );
}

/** The state of one value on its way through the stages. */
export class Call {
  readonly failures: Failure[] = [];
  /** Where the running stage is in the value. Generated code keeps it up only where it is read. */
  readonly path: (string | number)[] = [];
  /** How many more levels of containers may be entered. */
  room: number;
  /** There are more failures than will be reported, so looking for others is wasted. */
  full = false;
  /** The second result of the step that has just returned. */
  note: Note = undefined;
  /** Whether a promise from the user's function is waited for. */
  waits = false;
  /** Set by a caller that wants the changes listed. */
  repairs: RepairLog | undefined = undefined;
  /** Set by `repair`, which brings the code that only it needs. */
  declare mend?: (
    node: Node,
    read: (value: unknown, call: Call) => unknown,
    value: unknown,
    call: Call,
  ) => unknown;
  /** Set where a recursion could judge one part over and over. */
  verdicts: PairMemo<boolean> | undefined = undefined;
  /** Generated preparing has met a choice of members, which is the interpreter's to make. */
  startsOver = false;
  /** What generated rules have copied, in the order in which the generated copy takes it. */
  copies: unknown[] | undefined = undefined;
  taken = 0;
  #memo: PairMemo<unknown> | undefined = undefined;

  constructor(
    /** These two change only for the members of an intersection. */
    public host: Host,
    public settings: Settings,
    readonly purpose: Purpose,
    /** As the last stage left it. */
    public value: unknown,
  ) {
    this.room = settings.maxDepth;
  }

  get prints(): Fingerprints {
    const row = this.memo(Fingerprints);
    return (row.get(0) ?? row.set(0, new Fingerprints()).get(0)) as Fingerprints;
  }

  /** A table that `owner` keeps for the length of this call. */
  memo<V>(owner: unknown): Map<unknown, V> {
    return (this.#memo ??= new PairMemo()).row(owner) as Map<unknown, V>;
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

  /** Records that the value at `path`, or its part under `keys`, fails. */
  fail(template: IssueTemplate, keys: (string | number)[]): void {
    if (this.full) return;
    const { failures, path } = this;
    const failure = { template, path: path.length === 0 ? keys : path.concat(keys) };
    // The parts of an `allOf` often make the same demand.
    for (let index = Math.max(0, failures.length - LOOK_BACK); index < failures.length; index++) {
      if (isSame(failure, failures[index] as Failure)) return;
    }
    this.full = failures.push(failure) > this.settings.maxIssues;
  }

  /** Takes back the failures from `mark` on, where a fallback or another member makes up for them. */
  withdraw(mark: number): Failure[] {
    this.full = false;
    return this.failures.splice(mark);
  }

  /** Lists a change, when the caller wants that, and gives the new value. */
  changed<T>(before: unknown, after: T): T {
    this.repairs?.push(describeRepair(this.path, before, after));
    return after;
  }

  tooDeep(culprit: unknown): never {
    return tooDeep(culprit);
  }

  /** Calls a validator at most once for each container. */
  recall(validator: Validator, value: unknown): boolean {
    const verdicts = isContainer(value) ? this.verdicts?.row(validator) : undefined;
    const verdict = verdicts?.get(value) ?? validator.validate.call(this, value);
    verdicts?.set(value, verdict);
    return verdict;
  }

  /** Turns a value that nests too deeply into a failure. Any other error is the user's, and goes on unchanged. */
  absorb(error: unknown): void {
    if (!isDepthError(error, this.value)) throw error;
    const limit = this.settings.maxDepth;
    this.full = true;
    this.failures.push({
      template: issueTemplate('maxDepth', { limit }),
      path: [...locateDepthError(error, this.value, limit)],
    });
  }
}

import type { Failure } from '../issues/issue.js';
import { timeOf } from '../values/dates.js';
import { remember } from '../values/memo.js';
import { isContainer, isPlainObject } from '../values/objects.js';
import type { Note } from './notes.js';
import type { RepairLog } from './repairs.js';

/** The parts of a call that say where a step runs, and that hold what it does besides giving a result. */
interface Effects {
  readonly path: readonly (string | number)[];
  readonly room: number;
  readonly failures: Failure[];
  readonly repairs: RepairLog | undefined;
  note: Note;
}

interface Outcome {
  readonly result: unknown;
  readonly note: Note;
  readonly failures: readonly Failure[];
  readonly repairs: RepairLog;
}

interface Run {
  readonly variant: number;
  readonly value: unknown;
  /** How many failures and repairs the call had before it. */
  readonly mark: number;
  readonly repairMark: number | undefined;
  /** Missing until the run has ended. */
  outcome?: Outcome;
}

/** A place in the value, with the runs of each step there. */
interface PathEntry {
  readonly key?: string | number;
  parts?: Map<string | number, PathEntry>;
  runs?: Map<unknown, Run[]>;
}

/**
 * How many different values one step is given at one place. The members of a schema make a few. More come only
 * from a `preprocess` or a transform that changes its own result again, where the work doubles at each level.
 */
const MOST_RUNS = 64;

/** Thrown to leave a whole call at once, and caught before any caller sees it. */
export class TooMuchWork extends Error {
  constructor(readonly path: (string | number)[]) {
    super();
  }
}

/** Whether two values hold the same data. Copies mostly share their parts, so it seldom looks far. */
function isSameData(a: unknown, b: unknown, room: number): boolean {
  if (Object.is(a, b)) return true;
  if (!isContainer(a) || !isContainer(b) || room < 0) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSameData(item, b[index], room - 1));
  if (!isPlainObject(a) || !isPlainObject(b)) return timeOf(a) !== undefined && timeOf(a) === timeOf(b);
  const keys = Object.keys(a);
  const isSameAt = (key: string): boolean => Object.hasOwn(b, key) && isSameData(a[key], b[key], room - 1);
  return keys.length === Object.keys(b).length && keys.every(isSameAt);
}

/**
 * What each step has made of each value at each place. The members of a union or an intersection, and a
 * transform and its output schema, come to the same parts one after another; by this the later ones do no work.
 */
export class Memo {
  /** How many such branchings the call is inside. Outside of all, no step meets a value twice. */
  branchings = 0;
  /** The entries on the way to the last place that was asked for. */
  readonly #trail: PathEntry[] = [{}];

  /** The run in which `step` has met equal data at the call's path, to `replay`; or else a new one, to `record`. */
  runOf(step: unknown, variant: number, value: unknown, call: Effects): Run {
    const runs = remember((this.#entryAt(call.path).runs ??= new Map<unknown, Run[]>()), step, () => []);
    const known = runs.find(
      (each) => each.outcome && each.variant === variant && isSameData(each.value, value, call.room),
    );
    if (known) return known;
    const run = { variant, value, mark: call.failures.length, repairMark: call.repairs?.length };
    if (runs.push(run) > MOST_RUNS) throw new TooMuchWork([...call.path]);
    return run;
  }

  #entryAt(path: Effects['path']): PathEntry {
    const trail = this.#trail;
    let depth = 0;
    while (depth < path.length && trail[depth + 1]?.key === path[depth]) depth++;
    if (depth < path.length) trail.length = depth + 1;
    for (; depth < path.length; depth++) {
      const [outer, key] = [trail[depth] as PathEntry, path[depth] as string | number];
      trail.push(remember((outer.parts ??= new Map<string | number, PathEntry>()), key, () => ({ key })));
    }
    return trail[path.length] as PathEntry;
  }
}

/** Ends a run with its result. */
export function record(result: unknown, call: Effects, run: Run): unknown {
  // A later entry overrides an earlier one, so only the last of each is kept.
  const repairs = call.repairs ? [...new Set(call.repairs.slice(run.repairMark).reverse())].reverse() : [];
  run.outcome = { result, note: call.note, failures: call.failures.slice(run.mark), repairs };
  return result;
}

/** Repeats all that came of a run that has ended, for an equal value. */
export function replay(run: Run, value: unknown, call: Effects): unknown {
  const { result, note, failures, repairs } = run.outcome as Outcome;
  for (const failure of failures) call.failures.push(failure);
  for (const repair of repairs) call.repairs?.push(repair);
  call.note = note;
  return result === run.value ? value : result;
}

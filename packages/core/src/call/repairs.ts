import { isValidDate } from '../values/dates.js';
import { typeName } from '../values/json.js';
import type { Path } from '../values/path.js';

/** One change that `repair` made. It names types, and never holds a value. */
export interface Repair {
  readonly path: (string | number)[];
  readonly from: string;
  readonly to: string;
}

/** The changes so far. An entry that is itself a log takes those changes back: their member gave way. */
export type RepairLog = (Repair | RepairLog)[];

export function describeRepair(path: Path, before: unknown, after: unknown): Repair {
  const name = (value: unknown): string => (isValidDate(value) ? 'date' : typeName(value));
  return { path: [...path], from: name(before), to: name(after) };
}

export function repairsIn(log: RepairLog): Repair[] {
  const kept = new Set<Repair>();
  for (const entry of log) {
    if (Array.isArray(entry)) repairsIn(entry).forEach((repair) => kept.delete(repair));
    else kept.add(entry);
  }
  return [...kept];
}

import type { Cause } from './causes.js';

/** `compatible` is proved, `breaking` is shown, and `unknown` is neither. */
type Verdict = 'compatible' | 'breaking' | 'unknown';

export type Role = 'request' | 'response';

/** A change that breaks a client, or may. Those that are proved harmless are not listed. */
export interface Change {
  readonly verdict: Verdict;
  /** Where in the value. Without an example, `'*'` stands for any index or key. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** For a breaking change of a schema: a whole value that the sender's schema accepts and the receiver's refuses. */
  readonly example?: unknown;
  /** The edit behind it, such as `'Pet.name:maxLength'`. It is the same wherever that edit is felt, and in every run. */
  readonly cause?: string;
}

/** An edit that no validator refuses and a client may still feel, such as another default. */
export interface Notice {
  /** Where in the value. `'*'` stands for any index or key. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** As a change's. */
  readonly cause: string;
}

/** A verdict, with the changes that it rests on. */
export interface Diff<C extends Change = Change> {
  readonly verdict: Verdict;
  readonly changes: readonly C[];
  /** They have no say in the verdict. */
  readonly notices?: readonly Notice[];
}

/** What `diffSchemas` and `diffApis` give: a `Diff` that is sure to have its causes and notices. */
export interface DiffReport<C extends Change = Change, N extends Notice = Notice> extends Diff<C> {
  readonly changes: readonly (C & { readonly cause: string })[];
  readonly notices: readonly N[];
}

/** A change or a notice within one pair of schemas. Its cause becomes text once it is known where that pair is. */
export type PairFinding<T extends Change | Notice> = Omit<T, 'cause'> & { readonly cause: Cause };

export function reportOf<C extends Change, N extends Notice>(
  changes: DiffReport<C>['changes'],
  notices: readonly N[],
): DiffReport<C, N> {
  const isBreaking = changes.some(({ verdict }) => verdict === 'breaking');
  const verdict: Verdict = isBreaking ? 'breaking' : changes.length > 0 ? 'unknown' : 'compatible';
  // Users' tests compare a report that has nothing to tell with `{ verdict: 'compatible', changes: [] }`.
  return Object.defineProperty({ verdict, changes, notices }, 'notices', { enumerable: notices.length > 0 });
}

/** A change that was neither proved harmless nor shown to break. */
export function undecided(
  { path, message, cause }: Omit<PairFinding<Change>, 'verdict'>,
  reason: string,
): PairFinding<Change> {
  return {
    verdict: 'unknown',
    path,
    message: `${message}, and whether that breaks is not known: ${reason}`,
    cause,
  };
}

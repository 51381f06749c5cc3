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
}

/** What `diffSchemas` and `diffApis` give. */
export interface Diff<C extends Change = Change> {
  readonly verdict: Verdict;
  readonly changes: readonly C[];
}

export function diffOf<C extends Change>(changes: readonly C[]): Diff<C> {
  if (changes.some(({ verdict }) => verdict === 'breaking')) return { verdict: 'breaking', changes };
  return { verdict: changes.length > 0 ? 'unknown' : 'compatible', changes };
}

/** A change that was neither proved harmless nor shown to break. */
export function undecided({ path, message }: Pick<Change, 'path' | 'message'>, reason: string): Change {
  return { verdict: 'unknown', path, message: `${message}, and whether that breaks is not known: ${reason}` };
}

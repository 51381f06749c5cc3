/** As much of a writable stream as the command uses. */
export interface Sink {
  write(text: string, done: (error?: Error | null) => void): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** All that the command takes from the process it runs in. */
export interface CommandHost {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean | undefined };
  readonly stdout: Sink;
  readonly stderr: Sink;
  readonly cwd: string;
  readonly version: string;
  /** In bytes. It decides how long one value may be. */
  readonly heapLimit: number;
}

export const EXIT = { valid: 0, invalid: 1, failed: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

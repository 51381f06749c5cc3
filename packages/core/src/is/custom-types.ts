// What `createChecks` accepts.

export interface ChecksOptions {
  /** Goes before each message, with a space. A function is called at each failure. */
  prefix?: string | (() => string) | undefined;
  /** Receives the messages of `warn`, in place of `console.warn`. */
  onWarn?: ((message: string) => void) | undefined;
}

/** Predicates by name. Each takes any value, then any required arguments. */
export type CustomPredicates<Name extends string = string> = Record<
  Name,
  (value: unknown, ...rest: never[]) => boolean
>;

export type ArgumentsOf<F> = F extends (value: never, ...rest: infer Rest) => unknown ? Rest : never;

/** A label is found by its position, so a predicate cannot take a varying number of arguments. */
export type FixedArity<P> = {
  [K in keyof P]: [ArgumentsOf<P[K]>['length'], number] extends [
    Required<ArgumentsOf<P[K]>>['length'],
    ArgumentsOf<P[K]>['length'],
  ]
    ? 'A predicate cannot have a rest parameter'
    : ArgumentsOf<P[K]>['length'] extends Required<ArgumentsOf<P[K]>>['length']
      ? unknown
      : 'A predicate cannot have an optional parameter';
};

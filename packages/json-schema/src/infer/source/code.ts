import { isContainer } from '@shapewright/core/internal';

export interface MethodCall {
  /** Absent when the head itself is called. */
  readonly method?: string;
  readonly typeArgument?: string | undefined;
  readonly args: readonly Code[];
}

/** A name and the calls that follow it: `User`, `field.string()` or `defineSchema().string('id')`. */
export class CallChain {
  constructor(
    readonly head: string,
    readonly calls: readonly MethodCall[] = [],
  ) {}

  call(method: string, ...args: Code[]): CallChain {
    return new CallChain(this.head, [...this.calls, { method, args }]);
  }
}

/** `() => name` */
export class Thunk {
  constructor(readonly name: string) {}
}

/** An expression: a `Chain`, a `Thunk`, or JSON that may hold them. Users' text is only ever a value or a key in it. */
export type Code = unknown;

type Callable = (...args: unknown[]) => unknown;

/** The value that the expression would have, found without evaluating any text. */
export function runCode(code: Code, lookUp: (name: string) => unknown): unknown {
  const run = (inner: Code): unknown => runCode(inner, lookUp);
  if (code instanceof Thunk) return () => lookUp(code.name);
  if (code instanceof CallChain) {
    return code.calls.reduce((value, { method, args }) => {
      const callee = (method === undefined ? value : (value as Record<string, unknown>)[method]) as Callable;
      return callee.apply(value, args.map(run));
    }, lookUp(code.head));
  }
  if (Array.isArray(code)) return code.map(run);
  if (!isContainer(code)) return code;
  return Object.fromEntries(Object.entries(code).map(([key, value]) => [key, run(value)]));
}

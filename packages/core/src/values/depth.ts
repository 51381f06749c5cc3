import { isContainer, type Entries } from './objects.js';
import type { Path } from './path.js';

/**
 * Thrown to leave a whole check at once, and caught before any caller sees it. A plain failure would not
 * do: `not` and `oneOf` would turn it into a success.
 */
class TooDeep extends Error {
  constructor(readonly culprit: unknown) {
    super();
  }
}

export function tooDeep(culprit: unknown): never {
  throw new TooDeep(culprit);
}

interface Step {
  readonly key: string | number;
  readonly from: Step | undefined;
}

/** The path of a container that lies `depth` keys down, the culprit if it is one. Safe on cycles. */
function findDeepPath(root: unknown, depth: number, culprit?: unknown): Path | undefined {
  let level = new Map<unknown, Step | undefined>(isContainer(root) ? [[root, undefined]] : []);
  for (let reached = 0; reached < depth && level.size > 0; reached++) {
    const next = new Map<unknown, Step>();
    for (const [container, from] of level) {
      for (const key of Array.isArray(container) ? container.keys() : Object.keys(container as Entries)) {
        const child = (container as Entries)[key];
        if (isContainer(child) && !next.has(child)) next.set(child, { key, from });
      }
    }
    level = next;
  }
  if (level.size === 0) return undefined;
  const path: (string | number)[] = [];
  for (let step = level.get(culprit) ?? [...level.values()][0]; step; step = step.from) path.push(step.key);
  return path.reverse();
}

// A value with fewer levels cannot be why the stack ran out: then the error is the caller's to see.
export const SUSPICIOUS_DEPTH = 32;

export function isStackOverflow(error: unknown): boolean {
  const message = isContainer(error) ? (error as Entries).message : undefined;
  return (
    typeof message === 'string' && /^(Maximum call stack size exceeded|too much recursion)/.test(message)
  );
}

/** Whether `error` says that `root` nests too deeply, for the limit or, under a very high limit, for the stack. */
export function isDepthError(error: unknown, root: unknown): boolean {
  if (error instanceof TooDeep) return true;
  return isStackOverflow(error) && findDeepPath(root, SUSPICIOUS_DEPTH) !== undefined;
}

/** Where in `root` a depth error arose. Found afterwards, so that checks need not carry their path. */
export function locateDepthError(error: unknown, root: unknown, maxDepth: number): Path {
  return (error instanceof TooDeep ? findDeepPath(root, maxDepth, error.culprit) : undefined) ?? [];
}

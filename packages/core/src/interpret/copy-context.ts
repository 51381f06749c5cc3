import type { Run } from '../call/run.js';
import { hasDuplicates } from '../call/equality.js';
import { issueTemplate, type Messages } from '../issues/issue.js';
import type { FallbackNode, Node, ObjectNode } from '../model/node.js';
import { isThenable, refusePromise } from './drive.js';
import type { Chooser } from './chooser.js';
import { clone } from '../values/clone.js';
import { countKeys, writeKey, type Entries } from '../values/objects.js';

/** What a generated copier asks of the call that runs it. */
export interface CopyContext {
  readonly run: Run;
  readonly chooser: Chooser;
  /** Calls a default's factory, and checks what it made. */
  makeDefault(slot: Node): unknown;
  /** Parses the result of a transform by its output schema, adding any failures to the run. */
  pipe(output: Node, value: unknown): unknown;
  pipeAsync(output: Node, value: unknown): Promise<unknown>;
  noteFallback(node: FallbackNode, value: unknown, path: Run['path']): void;
}

export function keepUnknownKeys(
  copy: Entries,
  value: Entries,
  declared: ReadonlySet<string>,
  room: number,
): void {
  for (const key of Object.keys(value)) {
    if (declared.has(key) || key === '__proto__' || value[key] === undefined) continue;
    writeKey(copy, key, clone(value[key], room));
  }
}

// Stripping and defaults can break these two limits in a copy, which would then not fit the output document.

export function recheckCount(copy: Entries, { limits }: ObjectNode, run: Run, messages?: Messages): void {
  const count = countKeys(copy, Object.keys(copy), Infinity);
  const { minProperties = 0, maxProperties = Infinity } = limits;
  if (count < minProperties) run.fail(issueTemplate('minProperties', { limit: minProperties }, messages), []);
  if (count > maxProperties) run.fail(issueTemplate('maxProperties', { limit: maxProperties }, messages), []);
}

export function recheckUnique(copy: unknown[], run: Run, messages?: Messages): void {
  if (hasDuplicates(copy, run, Infinity)) run.fail(issueTemplate('uniqueItems', {}, messages), []);
}

export function settled(result: unknown): unknown {
  if (!isThenable(result)) return result;
  return refusePromise(result, 'A transform', 'Declare it as an async function, and call parseAsync.');
}

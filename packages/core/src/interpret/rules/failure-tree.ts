import type { Failure } from '../../issues/issue.js';
import { remember } from '../../values/memo.js';

/** The check's failures, laid out as the value is. A part that has no tree is valid. */
export interface FailureTree {
  readonly parts: Map<string | number, FailureTree>;
  /** The codes of the failures at this very place. */
  readonly codes: string[];
}

/** The tree for the value that lies `depth` keys down. */
export function failureTree(failures: readonly Failure[], depth: number): FailureTree | undefined {
  if (failures.length === 0) return undefined;
  const empty = (): FailureTree => ({ parts: new Map(), codes: [] });
  const root = empty();
  for (const { path, template } of failures) {
    path
      .slice(depth)
      .reduce((tree, key) => remember(tree.parts, key, empty), root)
      .codes.push(template.code);
  }
  return root;
}

const KEEPS_LOOKING = ['minItems', 'uniqueItems', 'contains', 'minProperties', 'maxProperties'];

/** Whether the check went on to the parts of this place, so that one without a failure is known to be valid. */
export function wasEntered(tree: FailureTree | undefined): boolean {
  return tree?.codes.every((code) => KEEPS_LOOKING.includes(code)) ?? true;
}

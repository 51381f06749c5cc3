import type { Failure } from '../issues/issue.js';
import { wordIssue } from '../issues/word.js';
import { childrenOf, placeName, reachableNodes } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { defaultOf, isPresent, presenceOf } from '../model/presence.js';
import { SchemaError } from '../issues/schema-error.js';
import { placeholderFor } from '../model/placeholder.js';
import { hasTrait, Trait } from '../model/traits.js';
import { formatPath, type Path } from '../values/path.js';

/** What is wrong with a value that a definition gives for one of its own parts. */
export type Vet = (part: Node, value: unknown) => readonly Failure[];

export function refuseGiven(what: 'default' | 'fallback', path: Path, [failure]: readonly Failure[]): void {
  if (failure === undefined) return;
  const cause = `${formatPath(failure.path) || 'it'} ${wordIssue(failure, {}).message}`;
  throw new SchemaError(`${placeName(path)}: the ${what} does not fit its own schema: ${cause}.`);
}

const CHANGES = Trait.preprocess | Trait.fallback | Trait.transform;

function checkStructure(node: Node, path: Path): void {
  const refuse = (cause: string): never => {
    throw new SchemaError(`${placeName(path)}: ${cause}.`);
  };
  if (node.kind === 'object' && node.keys && hasTrait(node.keys, CHANGES)) {
    refuse('keys are checked but never changed, so their schema cannot preprocess, transform or fall back');
  }
  if (node.kind !== 'array') return;
  if (node.contains && hasTrait(node.contains, CHANGES | Trait.rules)) {
    refuse('contains takes only what JSON Schema can say; use refine on the array instead');
  }
  const gap = node.positions.findIndex((item) => presenceOf(item) === 'optional');
  if (gap >= 0 && node.positions.slice(gap).some(defaultOf)) {
    refuse('a default after an optional position would leave a hole in the tuple');
  }
}

/** The faults of a definition that show only once lazy schemas can be followed and values can be checked. */
export function checkOnFirstUse(root: Node, vet: Vet): void {
  const vetDefault = (slot: Node, path: Path): void => {
    const given = defaultOf(slot);
    if (given && !given.isFactory) refuseGiven('default', path, vet(slot, given.make()));
  };
  const nodes = reachableNodes(root);
  vetDefault(root, []);
  for (const [node, path] of nodes) {
    checkStructure(node, path);
    for (const [child, key] of childrenOf(node)) if (key !== undefined) vetDefault(child, [...path, key]);
    if (
      node.kind === 'fallback' &&
      !placeholderFor(node) &&
      (node.value !== undefined || isPresent(node, 'output'))
    ) {
      refuseGiven('fallback', path, vet(node.inner, node.value));
    }
  }
}

import type { Host } from '../call/call.js';
import { SchemaError } from '../issues/schema-error.js';
import { childrenOf, conditionsOf, placeName, reachableNodes } from '../model/graph.js';
import type { Node, ObjectNode } from '../model/node.js';
import { placeholderFor } from '../model/placeholder.js';
import { defaultOf, isPresent, presenceOf } from '../model/presence.js';
import { hasTrait, ownTraits, Trait } from '../model/traits.js';
import type { Path } from '../values/path.js';
import type { Defaults } from './defaults.js';
import { checkAsGiven, refuseGiven } from './given-values.js';

const CHANGES = Trait.prepare | Trait.fallback | Trait.transform;

/** A condition may share a field with its object, which runs that field's steps. Any other step would never run. */
function hasIdleStep(object: ObjectNode): boolean {
  if (object.conditions === undefined) return false;
  const own = reachableNodes({ ...object, conditions: undefined });
  return conditionsOf(object)
    .flatMap((part) => [...reachableNodes(part).keys()])
    .some((node) => ownTraits(node) & (CHANGES | Trait.rules | Trait.defaults) && !own.has(node));
}

function checkStructure(node: Node, path: Path): void {
  const refuse = (cause: string): never => {
    throw new SchemaError(`${placeName(path)}: ${cause}.`);
  };
  if (node.kind === 'object' && node.keys && hasTrait(node.keys, CHANGES)) {
    refuse('keys are checked but never changed, so their schema cannot preprocess, transform or fall back');
  }
  if (node.kind === 'object' && hasIdleStep(node)) {
    refuse('when takes only what JSON Schema can say; put rules, defaults and changes on the object itself');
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
export function checkOnFirstUse(root: Node, defaults: Defaults, host: Host): void {
  defaults.fixed(root, host);
  for (const [node, path] of reachableNodes(root)) {
    checkStructure(node, path);
    for (const [child, key] of childrenOf(node)) if (key !== undefined) defaults.fixed(child, host);
    if (node.kind !== 'fallback' || placeholderFor(node)) continue;
    if (node.value !== undefined || isPresent(node, 'output')) {
      refuseGiven('fallback', path, checkAsGiven(node.inner, node.value, host).failures);
    }
  }
}

import type { Node, ObjectNode, UnionNode } from '../model/node.js';
import { checkDeclared, keysOf, withChangedFields } from './derive.js';
import { objectLayers, openLayers, type Layers } from './layers.js';
import type { Site } from './site.js';

/** What `extend`, `pick` and `omit` make of a union of objects. A union brings them, as it does the interpreter's steps. */
export interface UnionDerivations {
  extend(site: Site, union: Layers<UnionNode>, other: Node): Node;
  extendObject(site: Site, object: Node, union: Layers<UnionNode>): Node;
  dropKeys(
    site: Site,
    union: Layers<UnionNode>,
    isDropped: (key: string) => boolean,
    dropIn: (member: Node) => Node,
  ): Node;
}

export function isUnion(layers: Layers): layers is Layers<UnionNode> {
  return layers.core.kind === 'union';
}

export function derivationsOf({ core }: Layers<UnionNode>): UnionDerivations {
  return core.methods.derivations as UnionDerivations;
}

/** The objects that a value may be: one, or those of a union. */
export function objectsIn(site: Site, node: Node): ObjectNode[] {
  const { core } = openLayers(site, node);
  return core.kind === 'union'
    ? core.members.flatMap((member) => objectsIn(site, member))
    : [objectLayers(site, node).core];
}

/** On an object, or on each member of a union. */
export function pickOrOmit(site: Site, node: Node, keys: readonly unknown[], keep: boolean): Node {
  const isDropped = (key: string): boolean => keys.includes(key) !== keep;
  const dropIn = (part: Node): Node => {
    const open = openLayers(site, part);
    if (isUnion(open)) return derivationsOf(open).dropKeys(site, open, isDropped, dropIn);
    const layers = objectLayers(site, part);
    const kept = layers.core.fields.filter(({ key }) => !isDropped(key));
    return withChangedFields(site, layers, kept);
  };
  checkDeclared(site, objectsIn(site, node).flatMap(keysOf), keys);
  return dropIn(node);
}

import type { Node, ObjectNode, UnionNode } from '../model/node.js';
import { checkDeclared, checkRules, fieldAt, keysOf, narrow } from './derive.js';
import { assemble, layersOf, objectLayers, openLayers } from './layers.js';
import type { Site } from './site.js';

/** The objects that a value may be: one, or those of a union. */
export function objectsIn(site: Site, node: Node): ObjectNode[] {
  const { core } = openLayers(site, node);
  return core.kind === 'union'
    ? core.members.flatMap((member) => objectsIn(site, member))
    : [objectLayers(site, node).core];
}

/** The values of a key that must be there and has a fixed few. */
function tagsAt(object: ObjectNode, key: string): string[] | undefined {
  const field = fieldAt(object, key);
  const layers = field && layersOf(field);
  if (
    layers?.core.kind !== 'enum' ||
    layers.wrappers.some(({ kind }) => kind === 'presence' || kind === 'nullable')
  )
    return undefined;
  return layers.core.values.map((value) => JSON.stringify(value));
}

/** Whether some key tells each object from every other. The model's plan would follow lazy nodes, too early. */
function areTagged(objects: readonly ObjectNode[]): boolean {
  return objects.every((a, index) =>
    objects.slice(0, index).every((b) =>
      keysOf(a).some((key) => {
        const [own, others] = [tagsAt(a, key), tagsAt(b, key)];
        return own && others && !own.some((tag) => others.includes(tag));
      }),
    ),
  );
}

/**
 * A union with each member changed. Members that lose keys may come to overlap, and a `oneOf` would then
 * refuse the very values that its type allows.
 */
export function withMembers(
  site: Site,
  union: UnionNode,
  change: (member: Node) => Node,
  losesKeys: boolean,
): UnionNode {
  const changed = { ...union, members: Object.freeze(union.members.map(change)) };
  return losesKeys && !areTagged(objectsIn(site, changed)) ? { ...changed, keyword: 'anyOf' } : changed;
}

/** `pick` or `omit`, on an object or on each member of a union. */
export function select(site: Site, node: Node, keys: readonly unknown[], keep: boolean): Node {
  const isDropped = (key: string): boolean => keys.includes(key) !== keep;
  const selectIn = (part: Node): Node => {
    const { core, wrappers } = openLayers(site, part);
    if (core.kind !== 'union') {
      const layers = objectLayers(site, part);
      return narrow(
        site,
        layers,
        layers.core.fields.filter(({ key }) => !isDropped(key)),
      );
    }
    checkRules(site, wrappers, isDropped);
    return assemble({ core: withMembers(site, core, selectIn, true), wrappers });
  };
  checkDeclared(site, objectsIn(site, node).flatMap(keysOf), keys);
  return selectIn(node);
}

import type { Node, ObjectNode, UnionNode } from '../model/node.js';
import { checkRules, fieldAt, keysOf } from './derive.js';
import { extend, isCoerced, replacedKeys, stepsIn, withOverridden } from './extend.js';
import { assemble, layersOf } from './layers.js';
import { objectsIn, type UnionDerivations } from './members.js';
import { withCommonOptions } from './options.js';
import type { Site } from './site.js';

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
function withMembers(
  site: Site,
  union: UnionNode,
  change: (member: Node) => Node,
  losesKeys: boolean,
): UnionNode {
  const changed = { ...union, members: Object.freeze(union.members.map(change)) };
  return losesKeys && !areTagged(objectsIn(site, changed)) ? { ...changed, keyword: 'anyOf' } : changed;
}

function hasRule(node: Node): boolean {
  const { core, wrappers } = layersOf(node);
  return (
    wrappers.some(({ kind }) => kind === 'rule') || (core.kind === 'union' && core.members.some(hasRule))
  );
}

export const UNION_DERIVATIONS: UnionDerivations = {
  extend(site, { core, wrappers }, other) {
    // The other's rules go into the members, and so before the union's own.
    if (hasRule(other) && wrappers.some((wrapper) => wrapper.kind === 'rule' && wrapper.abort))
      site.refuse("the added rule would run before the union's rule with abort; extend first, then add both");
    const replaced = replacedKeys(site, core, other);
    return assemble({
      core: withMembers(site, core, (member) => extend(site, member, other), replaced.length > 0),
      wrappers: withOverridden(wrappers, replaced),
    });
  },

  extendObject(site, object, layers) {
    const coerce = isCoerced(layers);
    const change = (member: Node): Node => extend(site, object, withCommonOptions(site, member, { coerce }));
    return assemble({ core: withMembers(site, layers.core, change, false), wrappers: stepsIn(layers) });
  },

  dropKeys(site, { core, wrappers }, isDropped, dropIn) {
    checkRules(site, wrappers, isDropped);
    return assemble({ core: withMembers(site, core, dropIn, true), wrappers });
  },
};

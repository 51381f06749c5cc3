import type { Node, ObjectNode } from '../model/node.js';
import { remember } from '../values/memo.js';
import { quote } from '../values/path.js';
import { checkRules, withChangedFields, withPresence } from './derive.js';
import { assemble, isObjectNode, layersOf, type Layers } from './layers.js';
import { Site } from './site.js';

/** Cached, so that a recursive schema stays recursive and a shared one stays shared. */
const partials = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The lazy nodes that `deepPartial` has made. A schema may refer to its own partial form, and must not be entered again. */
const partialLazies = /* @__PURE__ */ new WeakSet<Node>();

export function deepPartial(site: Site, layers: Layers<ObjectNode>): Node {
  const fields = layers.core.fields.map(({ key, node }) => ({ key, node: partialOf(key, node) }));
  return withChangedFields(site, layers, withPresence(fields, 'partial'));
}

/** A transform was written for all the keys, and a fallback stands for a whole value, so neither is entered. */
function partialOf(key: string, node: Node): Node {
  return remember(partials, node, () => {
    const site = new Site(`deepPartial(), at the key ${quote(key)}`);
    const { core, wrappers } = layersOf(node);
    if (wrappers.some(({ kind }) => kind === 'transform' || kind === 'fallback')) return node;
    if (isObjectNode(core) && core.fields.length > 0) return deepPartial(site, { core, wrappers });
    if (core.kind !== 'lazy' || partialLazies.has(core)) return node;
    const resolve = (): Node => {
      const target = partialOf(key, core.resolve());
      if (target !== core.resolve()) checkRules(site, wrappers, () => true);
      return target;
    };
    const lazy: Node = { ...core, resolve };
    partialLazies.add(lazy);
    return assemble({ core: lazy, wrappers });
  });
}

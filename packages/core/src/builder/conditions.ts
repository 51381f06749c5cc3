import type { Node } from '../model/node.js';
import { checkKeys, derive, keysOf } from './derive.js';
import { objectLayers } from './layers.js';
import { nodeOf } from './node-of.js';
import type { Site } from './site.js';

/** `when`: Draft 7's `if`, `then` and `else`, from three object schemas over the object's own keys. */
export function withCondition(
  site: Site,
  node: Node,
  condition: unknown,
  then: unknown,
  otherwise: unknown,
): Node {
  return derive(site, node, (object) => {
    const read = (schema: unknown, what: string): Node => {
      const part = nodeOf(site, schema, what);
      const { core, wrappers } = objectLayers(site, part);
      checkKeys(site, keysOf(object), keysOf(core));
      if (wrappers.some(({ kind }) => kind === 'rule' || kind === 'comparison' || kind === 'preprocess'))
        site.refuse(`${what} takes only what JSON Schema can say; use refine on the object instead`);
      // A part is often picked from the object. It speaks of a few keys, so the policy for the others is not its own.
      return Object.freeze({ ...core, unknownKeys: undefined, rest: undefined });
    };
    const added = Object.freeze({
      if: read(condition, 'the condition'),
      then: read(then, 'the second argument'),
      else: otherwise === undefined ? undefined : read(otherwise, 'the third argument'),
    });
    return { conditions: [...(object.conditions ?? []), added] };
  });
}

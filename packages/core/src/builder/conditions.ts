import type { FieldNode, Node, ObjectNode } from '../model/node.js';
import { defaultOf } from '../model/presence.js';
import { toJson } from '../values/json.js';
import { checkDeclared, derive, fieldAt, keysOf } from './derive.js';
import { layersOf, objectLayers } from './layers.js';
import { nodeOf } from './node-of.js';
import type { Site } from './site.js';

/** The fixed default of a key. One behind a lazy node cannot be looked up yet. */
function fixedDefault(node: Node): unknown {
  const { core } = layersOf(node);
  const given = core.kind === 'lazy' || 'members' in core ? undefined : defaultOf(node);
  return given && !given.isFactory ? given.make() : undefined;
}

/**
 * A condition is judged before defaults are filled in, so leaving a key out would be a way round it. Where it asks
 * for certain values, the key may be absent exactly when its default is one of them.
 */
function fieldWithDefault(object: ObjectNode, { key, node }: FieldNode): FieldNode {
  const { core, wrappers } = layersOf(node);
  const value = fixedDefault(fieldAt(object, key) as Node);
  if (core.kind !== 'enum' || value === undefined) return { key, node };
  const isMet =
    core.values.some((each) => JSON.stringify(each) === JSON.stringify(toJson(value))) ||
    (value === null && wrappers.some(({ kind }) => kind === 'nullable'));
  return { key, node: { kind: 'presence', inner: node, presence: isMet ? 'partial' : 'required' } };
}

/** Each condition as it was written, for when `extend` brings other defaults. */
const originals = /* @__PURE__ */ new WeakMap<Node, ObjectNode>();

function conditionWithDefaults(object: ObjectNode, condition: Node): Node {
  const original = originals.get(condition) ?? (condition as ObjectNode);
  const counting = { ...original, fields: original.fields.map((field) => fieldWithDefault(object, field)) };
  originals.set(counting, original);
  return counting;
}

/** The object's conditions, after some of its keys were replaced. */
export function renewConditions(object: ObjectNode): ObjectNode {
  const conditions = object.conditions?.map((each) => ({
    ...each,
    if: conditionWithDefaults(object, each.if),
  }));
  return { ...object, conditions };
}

/** `when`: Draft 7's `if`, `then` and `else`, from three object schemas over the object's own keys. */
export function withCondition(
  site: Site,
  node: Node,
  condition: unknown,
  then: unknown,
  otherwise: unknown,
): Node {
  return derive(site, node, (object) => {
    const read = (schema: unknown, what: string): ObjectNode => {
      const { core, wrappers } = objectLayers(site, nodeOf(site, schema, what));
      checkDeclared(site, keysOf(object), keysOf(core));
      if (wrappers.some(({ kind }) => kind === 'rule' || kind === 'comparison' || kind === 'preprocess'))
        site.refuse(`${what} takes only what JSON Schema can say; use refine on the object instead`);
      // A part is often picked from the object. It speaks of a few keys, so the policy for the others is not its own.
      return { ...core, unknownKeys: undefined, rest: undefined };
    };
    const added = Object.freeze({
      if: conditionWithDefaults(object, read(condition, 'the condition')),
      then: read(then, 'the second argument'),
      else: otherwise === undefined ? undefined : read(otherwise, 'the third argument'),
    });
    return { conditions: [...(object.conditions ?? []), added] };
  });
}

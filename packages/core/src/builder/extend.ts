import type { FieldNode, Node, ObjectNode, WrapperNode } from '../model/node.js';
import { renewConditions } from './conditions.js';
import { checkDependencies, fieldAt, keysOf } from './derive.js';
import { assemble, objectLayers, openLayers, type Layers } from './layers.js';
import { derivationsOf, isUnion, objectsIn } from './members.js';
import { withCommonOptions } from './options.js';
import type { Site } from './site.js';

export const isCoerced = ({ wrappers }: Layers): boolean => wrappers.some(({ kind }) => kind === 'coerce');

/** An object's fields as they are outside it: each is coerced if the object is. */
export function detachedFields(site: Site, layers: Layers<ObjectNode>): FieldNode[] {
  const options = { coerce: isCoerced(layers) };
  return layers.core.fields.map(({ key, node }) =>
    Object.freeze({ key, node: withCommonOptions(site, node, options) }),
  );
}

function isSameStep(a: WrapperNode, b: WrapperNode): boolean {
  return Object.entries(a).every(
    ([key, value]) => key === 'inner' || key === 'overridden' || value === b[key as keyof WrapperNode],
  );
}

/** Notes on each rule the keys that are replaced under it, so that it can be blamed by name if it then throws. */
export function withOverridden(wrappers: Layers['wrappers'], replaced: readonly string[]): WrapperNode[] {
  return wrappers.map((wrapper) => {
    if (wrapper.kind !== 'rule') return wrapper;
    const seen = replaced.filter((key) => wrapper.keys?.includes(key) ?? true);
    return seen.length > 0
      ? { ...wrapper, overridden: [...new Set([...(wrapper.overridden ?? []), ...seen])] }
      : wrapper;
  });
}

function mergeObjects(a: ObjectNode, b: ObjectNode): ObjectNode {
  const fields = new Map([...a.fields, ...b.fields].map((field) => [field.key, field]));
  const dependencies = new Map<string, string[]>();
  for (const [key, keys] of [a, b].flatMap((object) => Object.entries(object.dependencies ?? {}))) {
    dependencies.set(key, [...new Set([...(dependencies.get(key) ?? []), ...keys])]);
  }
  const conditions = [...new Set([a, b].flatMap((object) => object.conditions ?? []))];
  const { unknownKeys, rest } = b.unknownKeys || b.rest ? b : a;
  return {
    kind: 'object',
    fields: [...fields.values()],
    unknownKeys,
    rest,
    limits: { ...a.limits, ...b.limits },
    dependencies: dependencies.size > 0 ? Object.fromEntries(dependencies) : undefined,
    conditions: conditions.length > 0 ? conditions : undefined,
  };
}

/** The keys that `other` gives another schema than they have in `node`. Either may be a union of objects. */
export function replacedKeys(site: Site, node: Node, other: Node): string[] {
  return objectsIn(site, node).flatMap((a) =>
    objectsIn(site, other).flatMap((b) =>
      keysOf(a).filter((key) => (fieldAt(b, key) ?? fieldAt(a, key)) !== fieldAt(a, key)),
    ),
  );
}

/** The wrappers that an added schema brings along. Its title is not the result's, and its coercion is for its own keys alone. */
export function stepsIn({ wrappers }: Layers): WrapperNode[] {
  return wrappers.filter(({ kind }) => kind !== 'annotated' && kind !== 'coerce');
}

export function extend(site: Site, node: Node, other: Node): Node {
  const [first, second] = [openLayers(site, node), openLayers(site, other)];
  if (isUnion(first)) return derivationsOf(first).extend(site, first, other);
  if (isUnion(second)) return derivationsOf(second).extendObject(site, node, second);

  const [replaced, coerce, steps] = [replacedKeys(site, node, other), isCoerced(second), stepsIn(second)];
  const added = objectLayers(site, other);
  const rest = added.core.rest && withCommonOptions(site, added.core.rest, { coerce });
  const object = mergeObjects(objectLayers(site, node).core, {
    ...added.core,
    fields: detachedFields(site, added),
    rest,
  });
  // Two schemas that grew from one base both have its rules, which must run once.
  const own = withOverridden(first.wrappers, replaced).map(
    (wrapper) => steps.find((step) => isSameStep(wrapper, step)) ?? wrapper,
  );
  return assemble({
    core: checkDependencies(site, replaced.length > 0 ? renewConditions(object) : object),
    wrappers: [...new Set([...own, ...steps])],
  });
}

import type { FieldNode, Node, ObjectNode, WrapperNode } from '../model/node.js';
import { unknownName } from '../values/near-name.js';
import { quote } from '../values/path.js';
import { assemble, objectLayers, rewrap, type Layers } from './layers.js';
import { Site } from './site.js';

export function keysOf(object: ObjectNode): string[] {
  return object.fields.map(({ key }) => key);
}

export function fieldAt(object: ObjectNode, key: string): Node | undefined {
  return object.fields.find((field) => field.key === key)?.node;
}

export function checkDependencies(site: Site, object: ObjectNode): ObjectNode {
  const missing = Object.entries(object.dependencies ?? {})
    .flat(2)
    .find((key) => !fieldAt(object, key));
  if (missing !== undefined)
    site.refuse(`dependencies names the key ${quote(String(missing))}, which the object would not have`);
  Object.freeze(object.fields);
  return object;
}

/** A new object schema from an old one, with its rules and annotations kept around the changed object. */
export function derive(site: Site, node: Node, change: (object: ObjectNode) => Partial<ObjectNode>): Node {
  const { core, wrappers } = objectLayers(site, node);
  return assemble({ core: checkDependencies(site, { ...core, ...change(core) }), wrappers });
}

export function addField(node: Node, key: unknown, make: (site: Site) => Node): Node {
  if (typeof key !== 'string')
    return new Site('A field').refuse('its name must be a string, and comes first');
  const site = Site.ofField(key);
  const { core, wrappers } = objectLayers(site, node);
  if (fieldAt(core, key)) site.refuse('the key is already defined; use extend to replace it');
  const grown = Object.freeze({
    ...core,
    fields: Object.freeze([...core.fields, Object.freeze({ key, node: make(site) })]),
  });
  const keep = (inner: Node, wrapper: WrapperNode): Node =>
    'opensChain' in wrapper ? Object.freeze({ ...wrapper, inner }) : rewrap(inner, wrapper);
  return wrappers.reduce<Node>(keep, grown);
}

export function checkDeclared(site: Site, known: readonly string[], keys: readonly unknown[]): void {
  for (const key of keys) {
    if (typeof key !== 'string') site.refuse('each key is a string, and an argument of its own');
    if (!known.includes(key)) site.refuse(unknownName('key', key, known));
  }
}

/** Refuses to loosen or drop a key that a rule may need as it was. */
export function checkRules(
  site: Site,
  wrappers: Layers['wrappers'],
  isChanged: (key: string) => boolean,
): void {
  if (wrappers.some((wrapper) => wrapper.kind === 'rule' && (wrapper.keys?.some(isChanged) ?? true))) {
    site.refuse(
      'the schema has a rule from refine, which may need the keys as they were; derive first, then add the rule',
    );
  }
}

/** An object with fewer keys, or looser ones. A rule that was written for the old keys cannot come along. */
export function withChangedFields(
  site: Site,
  { core, wrappers }: Layers<ObjectNode>,
  fields: FieldNode[],
): Node {
  const object = { ...core, fields };
  const isChanged = (key: string): boolean => fieldAt(object, key) !== fieldAt(core, key);
  checkRules(site, wrappers, isChanged);
  const gone = wrappers
    .flatMap((wrapper) => (wrapper.kind === 'comparison' ? wrapper.keys : []))
    .find((key) => !fieldAt(object, key));
  if (gone !== undefined)
    site.refuse(`a rule compares the key ${quote(gone)}; derive first, then add the rule`);
  const needed = (core.conditions ?? [])
    .flatMap((condition) => [condition.if, condition.then, condition.else])
    .flatMap((part) => (part ? keysOf(objectLayers(site, part).core) : []))
    .find(isChanged);
  if (needed !== undefined)
    site.refuse(`a condition names the key ${quote(needed)}; derive first, then call when`);
  return assemble({ core: checkDependencies(site, object), wrappers });
}

/** Gives the presence to the fields with these keys, or to all when there are no keys. */
export function withPresence(
  fields: readonly FieldNode[],
  presence: 'partial' | 'required',
  keys: readonly unknown[] = [],
): FieldNode[] {
  return fields.map((field) =>
    keys.length === 0 || keys.includes(field.key)
      ? Object.freeze({ ...field, node: Object.freeze({ kind: 'presence', inner: field.node, presence }) })
      : field,
  );
}

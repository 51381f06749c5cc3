import { isWrapper } from '../model/graph.js';
import type { FieldNode, Node, ObjectNode, WrapperNode } from '../model/node.js';
import { unknownName } from '../values/near-name.js';
import { quote } from '../values/path.js';
import { Site } from './site.js';

interface Layers {
  readonly object: ObjectNode;
  /** From the innermost out. */
  readonly wrappers: readonly WrapperNode[];
}

const CLOSING: Partial<Record<Node['kind'], string>> = {
  nullable: 'nullable',
  presence: 'optional or default',
  transform: 'transform',
  fallback: 'fallback',
};

function peel(site: Site, node: Node): Layers {
  if (node.kind === 'object' && node.rest === undefined) return { object: node, wrappers: [] };
  if (!isWrapper(node)) site.refuse('this needs an object schema, from defineSchema or defineObjectSchema');
  const closing = CLOSING[node.kind];
  if (closing) site.refuse(`the keys of an object cannot change after ${closing}; call that last`);
  const { object, wrappers } = peel(site, node.inner);
  return { object, wrappers: [...wrappers, node] };
}

/** The name and the examples belong to the old shape, so they stay behind. */
function rewrap(inner: Node, wrapper: WrapperNode): Node {
  if (wrapper.kind === 'named') return inner;
  if (wrapper.kind !== 'annotated') return Object.freeze({ ...wrapper, inner });
  const { examples: _, ...annotations } = wrapper.annotations;
  return Object.freeze({ ...wrapper, annotations, inner });
}

export function checkDependencies(site: Site, object: ObjectNode): ObjectNode {
  const missing = Object.entries(object.dependencies ?? {})
    .flat(2)
    .find((key) => !object.fields.some((field) => field.key === key));
  if (missing !== undefined)
    site.refuse(`dependencies names the key ${quote(String(missing))}, which the object would not have`);
  return object;
}

function assemble(site: Site, { object, wrappers }: Layers): Node {
  Object.freeze(object.fields);
  return wrappers.reduce<Node>(rewrap, Object.freeze(checkDependencies(site, object)));
}

/** A new object schema from an old one, with its rules and annotations kept around the changed object. */
export function derive(site: Site, node: Node, change: (object: ObjectNode) => ObjectNode): Node {
  const { object, wrappers } = peel(site, node);
  return assemble(site, { object: change(object), wrappers });
}

export function addField(node: Node, key: unknown, make: (site: Site) => Node): Node {
  if (typeof key !== 'string')
    return new Site('A field').refuse('its name must be a string, and comes first');
  const site = Site.ofField(key);
  const { object, wrappers } = peel(site, node);
  if (object.fields.some((field) => field.key === key))
    site.refuse('the key is already defined; use extend to replace it');
  const grown = Object.freeze({
    ...object,
    fields: Object.freeze([...object.fields, Object.freeze({ key, node: make(site) })]),
  });
  const keep = (inner: Node, wrapper: WrapperNode): Node =>
    'opensChain' in wrapper ? Object.freeze({ ...wrapper, inner }) : rewrap(inner, wrapper);
  return wrappers.reduce<Node>(keep, grown);
}

export function checkKeys(site: Site, node: Node, keys: readonly unknown[]): void {
  const known = peel(site, node).object.fields.map((field) => field.key);
  for (const key of keys) {
    if (typeof key !== 'string') site.refuse('each key is a string, and an argument of its own');
    if (!known.includes(key)) site.refuse(unknownName('key', key, known));
  }
}

export function extend(site: Site, node: Node, other: Node): Node {
  const [first, second] = [peel(site, node), peel(site, other)];
  const [a, b] = [first.object, second.object];
  const fields = new Map([...a.fields, ...b.fields].map((field) => [field.key, field]));
  const dependencies = new Map<string, string[]>();
  for (const [key, keys] of [a, b].flatMap((object) => Object.entries(object.dependencies ?? {}))) {
    dependencies.set(key, [...new Set([...(dependencies.get(key) ?? []), ...keys])]);
  }
  const object: ObjectNode = {
    kind: 'object',
    fields: [...fields.values()],
    unknownKeys: b.unknownKeys ?? a.unknownKeys,
    limits: { ...a.limits, ...b.limits },
    dependencies: dependencies.size > 0 ? Object.fromEntries(dependencies) : undefined,
  };
  // The other's title is not this schema's. Two schemas that grew from one base both have its rules, which must run once.
  const added = second.wrappers.filter(
    (wrapper) => wrapper.kind !== 'annotated' && !first.wrappers.some((own) => isSameStep(own, wrapper)),
  );
  return assemble(site, { object, wrappers: [...first.wrappers, ...added] });
}

function isSameStep(a: WrapperNode, b: WrapperNode): boolean {
  return Object.entries(a).every(([key, value]) => key === 'inner' || value === b[key as keyof WrapperNode]);
}

/** A schema with fewer keys, or looser ones. A rule that was written for the old keys cannot come along. */
export function narrow(site: Site, node: Node, change: (fields: readonly FieldNode[]) => FieldNode[]): Node {
  const { object, wrappers } = peel(site, node);
  const fields = change(object.fields);
  for (const wrapper of wrappers) {
    if (wrapper.kind === 'rule') {
      site.refuse(
        'the schema has a rule from refine, which may need the keys as they were; derive first, then add the rule',
      );
    }
    const gone =
      wrapper.kind === 'comparison' && wrapper.keys.find((key) => !fields.some((field) => field.key === key));
    if (typeof gone === 'string')
      site.refuse(`a rule compares the key ${quote(gone)}; derive first, then add the rule`);
  }
  return assemble(site, { object: { ...object, fields }, wrappers });
}

export function withPresence(fields: readonly FieldNode[], presence: 'partial' | 'required'): FieldNode[] {
  return fields.map(({ key, node }) =>
    Object.freeze({ key, node: Object.freeze({ kind: 'presence', inner: node, presence }) }),
  );
}

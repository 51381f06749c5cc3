import { isWrapper } from '../model/graph.js';
import type { Node, ObjectNode, WrapperNode } from '../model/node.js';
import type { Site } from './site.js';

/** A schema taken apart, so that what it wraps can be changed. */
export interface Layers<Core extends Node = Node> {
  readonly core: Core;
  /** From the innermost out. */
  readonly wrappers: readonly WrapperNode[];
}

/** A lazy node is a core too, since what it stands for may not be defined yet. */
export function layersOf(node: Node): Layers {
  if (!isWrapper(node)) return { core: node, wrappers: [] };
  const { core, wrappers } = layersOf(node.inner);
  // A key of `required()` is a plain schema again, whatever its presence was before.
  const isRequired = node.kind === 'presence' && node.presence === 'required';
  return {
    core,
    wrappers: isRequired ? wrappers.filter(({ kind }) => kind !== 'presence') : [...wrappers, node],
  };
}

/** The methods after which an object's keys cannot change, by the wrapper that each makes. */
const CLOSING_METHODS: Record<WrapperNode['kind'], string | undefined> = {
  nullable: 'nullable',
  presence: 'optional or default',
  transform: 'transform',
  fallback: 'fallback',
  named: undefined,
  annotated: undefined,
  rule: undefined,
  comparison: undefined,
  preprocess: undefined,
  coerce: undefined,
};

/** The layers of a schema whose keys may still change. */
export function openLayers(site: Site, node: Node): Layers {
  const layers = layersOf(node);
  const closing = layers.wrappers.map(({ kind }) => CLOSING_METHODS[kind]).findLast(Boolean);
  if (closing) site.refuse(`the keys of an object cannot change after ${closing}; call that last`);
  return layers;
}

/** A record that has a schema for its keys could not take the keys of another object. */
export function isObjectNode(node: Node): node is ObjectNode {
  return node.kind === 'object' && node.keys === undefined;
}

export function objectLayers(site: Site, node: Node): Layers<ObjectNode> {
  const { core, wrappers } = openLayers(site, node);
  if (!isObjectNode(core))
    site.refuse('this needs an object schema, from defineSchema or defineObjectSchema');
  return { core, wrappers };
}

/** The name and the examples belong to the old shape, so they stay behind. */
export function rewrap(inner: Node, wrapper: WrapperNode): Node {
  if (wrapper.kind === 'named') return inner;
  if (wrapper.kind !== 'annotated') return Object.freeze({ ...wrapper, inner });
  const { examples: _, ...annotations } = wrapper.annotations;
  return Object.freeze({ ...wrapper, annotations, inner });
}

/** A derived schema: the changed core in the old one's rules and annotations. */
export function assemble({ core, wrappers }: Layers): Node {
  return wrappers.reduce<Node>(rewrap, Object.freeze(core));
}

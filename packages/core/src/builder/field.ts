import type { FieldBuilders } from '../types/field-builders.js';
import { BaseSchema } from './base-schema.js';
import { ChainSchema, type NodeMaker } from './chain-schema.js';
import { arrayNode, tupleNode } from './collections.js';
import { lazyNode } from './combined-nodes.js';
import { constNode, enumNode } from './literals.js';
import { isSchema } from './node-of.js';
import { objectNode, objectWithOptions, recordNode } from './objects.js';
import { bigintNode, customNode, fileNode, instanceNode, NAMED_TYPES, plainNode } from './scalars.js';
import { Site } from './site.js';

function createFieldBuilders(): FieldBuilders {
  const makers: Record<keyof FieldBuilders, NodeMaker> = {
    ...NAMED_TYPES,
    bigint: bigintNode,
    unknown: plainNode('unknown'),
    never: plainNode('never'),
    file: fileNode,
    const: constNode,
    enum: enumNode,
    array: arrayNode,
    object: (site, first, ...rest) =>
      (isSchema(first) ? objectWithOptions : objectNode)(site, first, ...rest),
    tuple: tupleNode,
    record: recordNode,
    lazy: lazyNode,
    instanceOf: instanceNode,
    custom: (site, guard, options, ...extra) => customNode(site.refuseExtra(extra), guard, options),
  };
  const builders = Object.entries(makers).map(([name, make]) => {
    const site = Site.of(`field.${name}`);
    const Kind = name === 'object' ? ChainSchema : BaseSchema;
    return [name, (...args: unknown[]) => new Kind(make(site, ...args))];
  });
  return Object.freeze(Object.fromEntries(builders) as FieldBuilders);
}

/**
 * Schemas for any value, to use as a field, an item or the root.
 *
 * @example
 * const Tags = field.array(field.string({ maxLength: 20 }), { uniqueItems: true });
 */
export const field: FieldBuilders = /* @__PURE__ */ createFieldBuilders();

import type { Message } from '../issues/issue.js';
import type { ComparisonNode, Node, ObjectNode } from '../model/node.js';
import { remember } from '../values/memo.js';
import { BaseSchema } from './base-schema.js';
import { schemaWithOptions, arrayNode } from './collections.js';
import { withCondition } from './conditions.js';
import { deepPartial } from './deep-partial.js';
import { addField, checkDeclared, derive, keysOf, withChangedFields, withPresence } from './derive.js';
import { detachedFields, extend } from './extend.js';
import { layersOf, objectLayers } from './layers.js';
import { constNode, enumNode } from './literals.js';
import { pickOrOmit } from './members.js';
import { nodeOf } from './node-of.js';
import { objectWithOptions } from './objects.js';
import { MESSAGE, readOptions } from './options.js';
import { fileNode, NAMED_TYPES } from './scalars.js';
import { Site } from './site.js';

/** Builds a node from a method's arguments, and refuses those that it has no use for. */
export type NodeMaker = (site: Site, ...args: unknown[]) => Node;

const shapes = /* @__PURE__ */ new WeakMap<Node, Readonly<Record<string, ChainSchema>>>();

/** What stands behind the `ObjectSchema` and `UnionSchema` interfaces. */
export class ChainSchema extends BaseSchema {
  get shape(): Readonly<Record<string, ChainSchema>> | undefined {
    const { core, wrappers } = layersOf(this['~node']);
    if (core.kind !== 'object') return undefined;
    return remember(shapes, this['~node'], () => {
      const fields = detachedFields(Site.of('shape'), { core, wrappers });
      return Object.freeze(Object.fromEntries(fields.map(({ key, node }) => [key, new ChainSchema(node)])));
    });
  }

  string(key: unknown, ...args: unknown[]): this {
    return this.#add(key, NAMED_TYPES.string, args);
  }

  number(key: unknown, ...args: unknown[]): this {
    return this.#add(key, NAMED_TYPES.number, args);
  }

  integer(key: unknown, ...args: unknown[]): this {
    return this.#add(key, NAMED_TYPES.integer, args);
  }

  boolean(key: unknown, ...args: unknown[]): this {
    return this.#add(key, NAMED_TYPES.boolean, args);
  }

  null(key: unknown, ...args: unknown[]): this {
    return this.#add(key, NAMED_TYPES.null, args);
  }

  date(key: unknown, ...args: unknown[]): this {
    return this.#add(key, NAMED_TYPES.date, args);
  }

  file(key: unknown, ...args: unknown[]): this {
    return this.#add(key, fileNode, args);
  }

  const(key: unknown, ...args: unknown[]): this {
    return this.#add(key, constNode, args);
  }

  enum(key: unknown, ...args: unknown[]): this {
    return this.#add(key, enumNode, args);
  }

  array(key: unknown, ...args: unknown[]): this {
    return this.#add(key, arrayNode, args);
  }

  object(key: unknown, ...args: unknown[]): this {
    return this.#add(key, objectWithOptions, args);
  }

  field(key: unknown, ...args: unknown[]): this {
    return this.#add(key, schemaWithOptions, args);
  }

  extend(other: unknown, ...extra: unknown[]): this {
    const site = Site.of('extend', extra);
    return this.with(extend(site, this['~node'], nodeOf(site, other, 'the argument')));
  }

  pick(...keys: unknown[]): this {
    return this.with(pickOrOmit(Site.of('pick'), this['~node'], keys, true));
  }

  omit(...keys: unknown[]): this {
    return this.with(pickOrOmit(Site.of('omit'), this['~node'], keys, false));
  }

  partial(...keys: unknown[]): this {
    const site = Site.of('partial');
    const layers = objectLayers(site, this['~node']);
    checkDeclared(site, keysOf(layers.core), keys);
    return this.with(withChangedFields(site, layers, withPresence(layers.core.fields, 'partial', keys)));
  }

  deepPartial(...extra: unknown[]): this {
    const site = Site.of('deepPartial', extra);
    return this.with(deepPartial(site, objectLayers(site, this['~node'])));
  }

  required(...keys: unknown[]): this {
    const site = Site.of('required');
    return this.with(
      derive(site, this['~node'], (object) => {
        checkDeclared(site, keysOf(object), keys);
        return { fields: withPresence(object.fields, 'required', keys) };
      }),
    );
  }

  strict(...extra: unknown[]): this {
    return this.#otherKeys(Site.of('strict', extra), 'reject');
  }

  passthrough(...extra: unknown[]): this {
    return this.#otherKeys(Site.of('passthrough', extra), 'keep');
  }

  catchall(schema: unknown, ...extra: unknown[]): this {
    const site = Site.of('catchall', extra);
    return this.#otherKeys(site, undefined, nodeOf(site, schema, 'the argument'));
  }

  when(condition: unknown, then: unknown, otherwise?: unknown, ...extra: unknown[]): this {
    return this.with(withCondition(Site.of('when', extra), this['~node'], condition, then, otherwise));
  }

  equalFields(a: string, b: string, ...rest: unknown[]): this {
    return this.#compare('equalFields', [a, b], rest);
  }

  distinctFields(a: string, b: string, ...rest: unknown[]): this {
    return this.#compare('distinctFields', [a, b], rest);
  }

  #add(key: unknown, make: NodeMaker, args: unknown[]): this {
    return this.with(addField(this['~node'], key, (site) => make(site, ...args)));
  }

  #otherKeys(site: Site, unknownKeys: ObjectNode['unknownKeys'], rest?: Node): this {
    return this.with(derive(site, this['~node'], () => ({ unknownKeys, rest })));
  }

  #compare(code: ComparisonNode['code'], keys: ComparisonNode['keys'], [options, ...extra]: unknown[]): this {
    const site = Site.of(code, extra);
    checkDeclared(site, keysOf(objectLayers(site, this['~node']).core), keys);
    if (keys[0] === keys[1]) site.refuse('it needs two different keys');
    const message = readOptions(site, options, { message: MESSAGE }).message as Message | undefined;
    return this.with({ kind: 'comparison', inner: this['~node'], code, keys, message });
  }
}

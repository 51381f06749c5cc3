import type { Message } from '../issues/issue.js';
import type { ComparisonNode, Node } from '../model/node.js';
import { BaseSchema } from './base-schema.js';
import { anyUseNode, arrayNode, objectUseNode } from './collections.js';
import { addField, checkKeys, derive, extend, narrow, withPresence } from './derive.js';
import { nodeOf } from './node-of.js';
import { MESSAGE, readOptions } from './options.js';
import { constNode, enumNode, NAMED_TYPES } from './scalars.js';
import { Site } from './site.js';

/** Builds a node from a method's arguments. */
export type NodeMaker = (site: Site, ...args: unknown[]) => Node;

/** What stands behind the `ObjectSchema` interface. */
export class ChainSchema extends BaseSchema {
  // The methods that add a key differ only in the node that they make.
  static {
    const makers: Record<string, NodeMaker> = {
      ...NAMED_TYPES,
      const: constNode,
      enum: enumNode,
      array: arrayNode,
      object: objectUseNode,
      field: anyUseNode,
    };
    for (const [method, make] of Object.entries(makers)) {
      Object.defineProperty(this.prototype, method, {
        value(this: ChainSchema, key: unknown, ...args: unknown[]) {
          return this.with(addField(this['~node'], key, (site) => make(site, ...args)));
        },
      });
    }
  }

  extend(other: unknown): this {
    const site = new Site('extend()');
    return this.with(extend(site, this['~node'], nodeOf(site, other, 'the argument')));
  }

  pick(...keys: unknown[]): this {
    return this.#select(new Site('pick()'), keys, true);
  }

  omit(...keys: unknown[]): this {
    return this.#select(new Site('omit()'), keys, false);
  }

  partial(): this {
    return this.with(
      narrow(new Site('partial()'), this['~node'], (fields) => withPresence(fields, 'partial')),
    );
  }

  required(): this {
    const site = new Site('required()');
    return this.with(
      derive(site, this['~node'], (object) => ({
        ...object,
        fields: withPresence(object.fields, 'required'),
      })),
    );
  }

  strict(): this {
    return this.with(
      derive(new Site('strict()'), this['~node'], (object) => ({ ...object, unknownKeys: 'reject' })),
    );
  }

  passthrough(): this {
    return this.with(
      derive(new Site('passthrough()'), this['~node'], (object) => ({ ...object, unknownKeys: 'keep' })),
    );
  }

  equalFields(a: string, b: string, options?: unknown): this {
    return this.#compare('equalFields', [a, b], options);
  }

  distinctFields(a: string, b: string, options?: unknown): this {
    return this.#compare('distinctFields', [a, b], options);
  }

  #select(site: Site, keys: readonly unknown[], keep: boolean): this {
    checkKeys(site, this['~node'], keys);
    return this.with(
      narrow(site, this['~node'], (fields) => fields.filter(({ key }) => keys.includes(key) === keep)),
    );
  }

  #compare(code: ComparisonNode['code'], keys: ComparisonNode['keys'], options: unknown): this {
    const site = new Site(`${code}()`);
    checkKeys(site, this['~node'], keys);
    if (keys[0] === keys[1]) site.refuse('it needs two different keys');
    const message = readOptions(site, options, { message: MESSAGE }).message as Message | undefined;
    return this.with({ kind: 'comparison', inner: this['~node'], code, keys, message });
  }
}

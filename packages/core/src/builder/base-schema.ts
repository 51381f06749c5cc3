import { Program } from '../check/program.js';
import { standardProps } from '../check/standard.js';
import type { StandardProps } from '../types/standard.js';
import { emit } from '../emit/emit.js';
import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { Node } from '../model/node.js';
import { constrain } from './constrain.js';
import { layersOf } from './layers.js';
import { nodeOf } from './node-of.js';
import { ANY, type OptionTable } from './option-checks.js';
import { META, readOptions, snapshot, withCommonOptions } from './options.js';
import { ruleNode } from './rules.js';
import { isAsyncFunction, Site } from './site.js';

const EXPORT: OptionTable<ToJSONSchemaOptions> = { target: ANY, io: ANY, unrepresentable: ANY };

/** What stands behind the `Schema` interface, which has the types and the documentation. */
export class BaseSchema {
  readonly '~node': Node;
  readonly '~program': Program;

  constructor(node: Node) {
    this['~node'] = Object.freeze(node);
    this['~program'] = new Program(node);
    Object.freeze(this);
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return standardProps(this['~program']);
  }

  /** An enum's values. */
  get values(): readonly unknown[] | undefined {
    const { core } = layersOf(this['~node']);
    return core.kind === 'enum' ? core.values : undefined;
  }

  nullable(...extra: unknown[]): this {
    return this.with(withCommonOptions(Site.of('nullable', extra), this['~node'], { nullable: true }));
  }

  optional(...extra: unknown[]): this {
    return this.with(withCommonOptions(Site.of('optional', extra), this['~node'], { optional: true }));
  }

  default(value: unknown, ...extra: unknown[]): this {
    return this.with(withCommonOptions(Site.of('default', extra), this['~node'], { default: value }));
  }

  coerce(...extra: unknown[]): this {
    return this.with(withCommonOptions(Site.of('coerce', extra), this['~node'], { coerce: true }));
  }

  constrain(limits: unknown, ...extra: unknown[]): this {
    return this.with(constrain(Site.of('constrain', extra), this['~node'], limits));
  }

  named(name: unknown, ...extra: unknown[]): this {
    const site: Site = Site.of('named', extra);
    // OpenAPI allows no other characters in the name of a component.
    if (typeof name !== 'string' || !/^[\w.-]+$/.test(name)) {
      site.refuse('a name has only letters, digits, ".", "-" and "_"');
    }
    const node = this['~node'];
    return this.with({ kind: 'named', inner: node.kind === 'named' ? node.inner : node, name });
  }

  meta(annotations: unknown, ...extra: unknown[]): this {
    const site = Site.of('meta', extra);
    return this.with(withCommonOptions(site, this['~node'], readOptions(site, annotations, META)));
  }

  /** The name is for the type alone. */
  brand(name?: unknown, ...extra: unknown[]): this {
    Site.of('brand', typeof name === 'string' ? extra : [name, ...extra]);
    return this.with(this['~node']);
  }

  refine(rule: unknown, options?: unknown, ...extra: unknown[]): this {
    return this.with(ruleNode(Site.of('refine', extra), this['~node'], rule, options, false));
  }

  refineAsync(rule: unknown, options?: unknown, ...extra: unknown[]): this {
    return this.with(ruleNode(Site.of('refineAsync', extra), this['~node'], rule, options, true));
  }

  preprocess(change: (value: unknown) => unknown, ...extra: unknown[]): this {
    const preprocess = Site.of('preprocess', extra).syncFunction(change, 'the argument');
    return this.with({ kind: 'preprocess', inner: this['~node'], preprocess });
  }

  transform(transform: (value: unknown) => unknown, schema?: unknown, ...extra: unknown[]): this {
    const site = Site.of('transform', extra);
    if (typeof transform !== 'function') site.refuse('the first argument must be a function');
    const output = schema === undefined ? undefined : nodeOf(site, schema, 'the output');
    return this.with({
      kind: 'transform',
      inner: this['~node'],
      transform,
      isAsync: isAsyncFunction(transform),
      output,
    });
  }

  fallback(value: unknown, ...extra: unknown[]): this {
    return this.with({
      kind: 'fallback',
      inner: this['~node'],
      value: snapshot(Site.of('fallback', extra), 'fallback', value),
    });
  }

  toJSONSchema(options?: ToJSONSchemaOptions, ...extra: unknown[]): JSONSchema {
    readOptions(Site.of('toJSONSchema', extra), options, EXPORT);
    return emit(this['~node'], options);
  }

  protected with(node: Node): this {
    return new (this.constructor as new (node: Node) => this)(node);
  }
}

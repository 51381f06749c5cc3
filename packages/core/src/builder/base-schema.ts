import { Program } from '../check/program.js';
import { standardProps } from '../check/standard.js';
import type { StandardProps } from '../types/standard.js';
import { emit } from '../emit/emit.js';
import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { Node, RuleNode } from '../model/node.js';
import type { RuleOptions } from '../types/options.js';
import { nodeOf } from './node-of.js';
import {
  MESSAGE,
  META,
  readDefault,
  readOptions,
  snapshot,
  TEXT,
  withCommon,
  type Forms,
} from './options.js';
import { isAsyncFunction, Site } from './site.js';

const RULE: Forms = {
  message: MESSAGE,
  code: TEXT,
  path: [
    'a key or an array of keys',
    (path) => [path].flat().every((key) => typeof key === 'string' || typeof key === 'number'),
  ],
};

function ruleNode(site: Site, inner: Node, rule: unknown, given: unknown, isAsync: boolean): Node {
  const options: RuleOptions = readOptions(
    site,
    typeof given === 'string' ? { message: given } : given,
    RULE,
  );
  if (typeof rule !== 'function' || !isAsync) site.syncFunction(rule, 'the rule', '; use refineAsync');
  const { message, code = 'custom', path = [] } = options;
  return {
    kind: 'rule',
    inner,
    rule: rule as RuleNode['rule'],
    isAsync,
    code,
    path: Object.freeze([path].flat()),
    message,
  };
}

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

  nullable(): this {
    return this.with({ kind: 'nullable', inner: this['~node'] });
  }

  optional(): this {
    return this.with({ kind: 'presence', inner: this['~node'], presence: 'optional' });
  }

  default(value: unknown): this {
    return this.with({
      kind: 'presence',
      inner: this['~node'],
      presence: readDefault(new Site('default()'), value),
    });
  }

  named(name: unknown): this {
    // OpenAPI allows no other characters in the name of a component.
    if (typeof name !== 'string' || !/^[\w.-]+$/.test(name)) {
      return new Site('named()').refuse('a name has only letters, digits, ".", "-" and "_"');
    }
    const node = this['~node'];
    return this.with({ kind: 'named', inner: node.kind === 'named' ? node.inner : node, name });
  }

  meta(annotations: unknown): this {
    const site = new Site('meta()');
    return this.with(withCommon(site, this['~node'], readOptions(site, annotations, META)));
  }

  brand(): this {
    return this.with(this['~node']);
  }

  refine(rule: unknown, options?: unknown): this {
    return this.with(ruleNode(new Site('refine()'), this['~node'], rule, options, false));
  }

  refineAsync(rule: unknown, options?: unknown): this {
    return this.with(ruleNode(new Site('refineAsync()'), this['~node'], rule, options, true));
  }

  preprocess(change: (value: unknown) => unknown): this {
    const preprocess = new Site('preprocess()').syncFunction(change, 'the argument');
    return this.with({ kind: 'preprocess', inner: this['~node'], preprocess });
  }

  transform(transform: (value: unknown) => unknown, schema?: unknown): this {
    const site = new Site('transform()');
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

  fallback(value: unknown): this {
    return this.with({
      kind: 'fallback',
      inner: this['~node'],
      value: snapshot(new Site('fallback()'), 'fallback', value),
    });
  }

  toJSONSchema(options?: ToJSONSchemaOptions): JSONSchema {
    return emit(this['~node'], options);
  }

  protected with(node: Node): this {
    return new (this.constructor as new (node: Node) => this)(node);
  }
}

import { BIGINT_PATTERN } from '../formats/format-patterns.js';
import { coreOf, firstLazy, placeName, reachableNodes } from '../model/graph.js';
import type { Draft, JSONSchema } from '../model/json-schema.js';
import type { ArrayNode, Node, ObjectNode } from '../model/node.js';
import { numberKeywords } from '../model/number-formats.js';
import { defaultOf, isPresent, lengthLimits, parserOfAbsent } from '../model/presence.js';
import { SchemaError } from '../issues/schema-error.js';
import { hasTrait, Trait } from '../model/traits.js';
import { fresh } from '../values/clone.js';
import { toJson } from '../values/json.js';
import type { Path } from '../values/path.js';
import { Definitions } from './definitions.js';
import { orNull } from './emit-nullable.js';
import { emitDate, emitFile, emitString } from './emit-string.js';
import { dependencyKeywords, tupleKeywords, withKeywords, type ToJSONSchemaOptions } from './target.js';

function choice<T extends string>(option: string, given: T | undefined, allowed: readonly [T, T]): T {
  if (given === undefined || allowed.includes(given)) return given ?? allowed[0];
  const advice = /^(openapi-|llm-)/.test(given)
    ? " That target is written by exportSchema(), from 'shapewright/json-schema'."
    : '';
  throw new SchemaError(
    `${option} must be '${allowed[0]}' or '${allowed[1]}', not ${JSON.stringify(given)}.${advice}`,
  );
}

class Emitter {
  readonly #draft: Draft;
  readonly #io: 'input' | 'output';
  readonly #lenient: boolean;
  readonly #recursive: Set<Node>;
  readonly #nodes: readonly Node[];
  readonly definitions: Definitions;

  constructor(root: Node, options: ToJSONSchemaOptions) {
    this.#draft = choice('target', options.target, ['draft-07', 'draft-2020-12']);
    this.#io = choice('io', options.io, ['input', 'output']);
    this.#lenient = choice('unrepresentable', options.unrepresentable, ['throw', 'any']) === 'any';
    const nodes = (this.#nodes = [...reachableNodes(root).keys()]);
    this.#recursive = firstLazy(nodes)?.methods.unnamedRecursion(nodes) ?? new Set();
    const names = nodes.flatMap((node) => (node.kind === 'named' ? [node.name] : []));
    this.definitions = new Definitions(this.#draft, names);
  }

  /** A place where a value may be missing, and so where a default is written: a field, an item or the root. */
  slot(node: Node, path: Path): JSONSchema {
    const schema = this.#use(node, path);
    const given = defaultOf(node);
    if (given === undefined || given.isFactory || this.#isTransformed(node)) return schema;
    const value = given.make();
    const core = coreOf(node);
    const isText = typeof value === 'bigint' && core.kind === 'bigint' && core.wire;
    const json = isText ? String(value) : toJson(value);
    return json === undefined ? schema : withKeywords(schema, { default: fresh(json) }, this.#draft);
  }

  #isTransformed(node: Node | undefined): boolean {
    return this.#io === 'output' && node !== undefined && hasTrait(node, Trait.transform);
  }

  #use(node: Node, path: Path): JSONSchema {
    if (!this.#recursive.has(node)) return this.#write(node, path);
    return this.definitions.unnamed(node, 'Schema', () => this.#write(node, path));
  }

  #write(node: Node, path: Path): JSONSchema {
    switch (node.kind) {
      case 'string':
        return emitString(node, this.#draft);
      case 'number':
        return { ...numberKeywords(node), ...(node.format && { format: node.format }) };
      case 'boolean':
      case 'null':
        return { type: node.kind };
      case 'unknown':
        return {};
      case 'never':
        return { not: {} };
      case 'date':
        return emitDate(node.local !== undefined && this.#io === 'input');
      case 'file':
        return emitFile(node);
      case 'enum':
        return {
          ...(node.type && { type: node.type }),
          [node.keyword]: fresh(node.keyword === 'const' ? node.values[0] : node.values),
        };
      case 'bigint':
        if (node.wire) return { type: 'string', pattern: BIGINT_PATTERN, ...fresh(node.jsonSchema) };
        return fresh(node.jsonSchema) ?? this.#giveUp(path, 'a bigint', 'the jsonSchema option');
      case 'custom': {
        const { document, fault = 'a value that a class or a function checks' } =
          node.parser?.describe(this.#io, this.#nodes) ?? {};
        if (document) return this.#write(document, path);
        return fresh(node.jsonSchema) ?? this.#giveUp(path, fault, 'the jsonSchema option');
      }
      case 'array':
        return this.#array(node, path);
      case 'object':
        return this.#object(node, path);
      case 'union':
        return {
          [node.methods.keyword(node, this.#io)]: node.members.map((member) => this.#use(member, path)),
        };
      case 'intersection':
        return { allOf: node.members.map((member) => this.#use(member, path)) };
      case 'document':
        return node.emit(this.definitions, this.#draft, this.#lenient);
      case 'lazy':
        return this.#use(node.resolve(), path);
      case 'named':
        return this.definitions.named(node, node.name, () => this.#use(node.inner, path));
      case 'nullable':
        return orNull(this.#use(node.inner, path));
      case 'annotated':
        return withKeywords(this.#use(node.inner, path), fresh(node.annotations), this.#draft);
      case 'transform':
        if (this.#io === 'input') return this.#use(node.inner, path);
        if (node.output) return this.#use(node.output, path);
        return this.#giveUp(path, 'the result of a transform', 'an output schema');
      case 'presence':
      case 'rule':
      case 'comparison':
      case 'preprocess':
      case 'coerce':
      case 'fallback':
        return this.#use(node.inner, path);
    }
  }

  #giveUp(path: Path, what: string, remedy: string): JSONSchema {
    if (this.#lenient) return {};
    throw new SchemaError(
      `${placeName(path)}: JSON Schema cannot describe ${what}. Give it ${remedy}, or export with unrepresentable: 'any'.`,
    );
  }

  #array(node: ArrayNode, path: Path): JSONSchema {
    const positions = node.positions.map((item, index) => this.slot(item, [...path, index]));
    const rest = node.rest && this.slot(node.rest, [...path, '*']);
    return {
      type: 'array',
      ...tupleKeywords(positions, rest ?? (positions.length > 0 ? false : undefined), this.#draft),
      ...lengthLimits(node, this.#io),
      // A transform may make items equal, and stripping may take away what `contains` asked for.
      ...(node.uniqueItems && !this.#isTransformed(node) && { uniqueItems: true }),
      ...(node.contains && this.#io === 'input' && { contains: this.#use(node.contains, [...path, '*']) }),
    };
  }

  #object(node: ObjectNode, path: Path): JSONSchema {
    const properties = node.fields.map(
      ({ key, node: field }) => [key, this.slot(field, [...path, key])] as const,
    );
    const isRequired = (field: Node): boolean =>
      isPresent(field, this.#io) ||
      (this.#io === 'input' && parserOfAbsent(field)?.mayRefuseAbsence === true);
    const required = node.fields.filter((field) => isRequired(field.node)).map(({ key }) => key);
    return {
      type: 'object',
      ...((node.rest === undefined || properties.length > 0) && {
        properties: Object.fromEntries(properties),
      }),
      ...(required.length > 0 && { required }),
      ...(node.keys && { propertyNames: this.#use(node.keys, [...path, '*']) }),
      ...(node.rest && { additionalProperties: this.slot(node.rest, [...path, '*']) }),
      ...(node.unknownKeys && { additionalProperties: node.unknownKeys === 'keep' }),
      ...node.limits,
      // A default may fill in a key whose dependants the input did not need.
      ...(node.dependencies &&
        this.#io === 'input' &&
        dependencyKeywords(fresh(node.dependencies), this.#draft)),
      ...(this.#io === 'input' && this.#conditions(node, path)),
    };
  }

  #conditions({ conditions = [] }: ObjectNode, path: Path): JSONSchema {
    const written = conditions.map((each) => ({
      if: this.#use(each.if, path),
      then: this.#use(each.then, path),
      ...(each.else && { else: this.#use(each.else, path) }),
    }));
    return written.length > 1 ? { allOf: written } : (written[0] ?? {});
  }
}

/** The document for a node tree. Every call makes a new one, and nothing is compiled. */
export function emit(root: Node, options: ToJSONSchemaOptions = {}): JSONSchema {
  const emitter = new Emitter(root, options);
  return emitter.definitions.complete(emitter.slot(root, []));
}

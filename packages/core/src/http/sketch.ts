import { intersectionNode, recursiveNode, unionNode } from '../builder/combined-nodes.js';
import { emit } from '../emit/emit.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { ArrayNode, DocumentNode, Node } from '../model/node.js';
import { typesOfValues, type JsonValue } from '../values/json.js';
import { remember } from '../values/memo.js';
import { isObject } from '../values/objects.js';

export const ANYTHING: Node = { kind: 'unknown' };

const sketchedArrays = /* @__PURE__ */ new WeakSet<Node>();

/** Whether an array was read from a JSON Schema, and not defined with the builder. */
export function isSketch(node: ArrayNode): boolean {
  return sketchedArrays.has(node);
}

function namedTypes(schema: JSONSchema): readonly string[] {
  if (schema.type !== undefined) return [schema.type].flat();
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values !== undefined) return typesOfValues(values as JsonValue[]);
  if (schema.properties ?? schema.required ?? schema.additionalProperties) return ['object'];
  return (schema.items ?? schema.prefixItems) ? ['array'] : [];
}

function fileSketch({ contentMediaType }: JSONSchema): Node {
  return { kind: 'file', types: typeof contentMediaType === 'string' ? [contentMediaType] : undefined };
}

/** Makes a sketch of each subschema of one document: see `sketchOf`. */
export class Sketcher {
  readonly #sketches = new Map<JSONSchema, Node>();

  constructor(
    private readonly root: JSONSchema,
    private readonly takesFiles = false,
  ) {}

  sketch(schema: unknown): Node {
    if (!isObject(schema)) return schema === false ? { kind: 'never' } : ANYTHING;
    return remember(this.#sketches, schema, (): Node => {
      const members = this.#conjuncts(schema);
      const inner: Node = members.length === 0 ? ANYTHING : intersectionNode(members);
      const marks = ['readOnly', 'writeOnly'].filter((mark) => schema[mark] === true);
      const annotations = Object.fromEntries(marks.map((mark) => [mark, true]));
      return marks.length === 0 ? inner : { kind: 'annotated', inner, annotations };
    });
  }

  #conjuncts(schema: JSONSchema): Node[] {
    const { $ref, allOf = [], anyOf, oneOf } = schema;
    const target = $ref === '#' ? this.root : this.root.$defs?.[$ref?.replace('#/$defs/', '') ?? ''];
    const unions = [
      namedTypes(schema).map((type) => this.#ofType(type, schema)),
      ...[anyOf, oneOf].map((members = []) => members.map((member) => this.sketch(member))),
    ];
    return [
      ...(target ? [recursiveNode(() => this.sketch(target))] : []),
      ...allOf.map((part) => this.sketch(part)).filter((part) => part !== ANYTHING),
      ...unions.filter((members) => members.length > 0).map((members) => unionNode('anyOf', members)),
    ];
  }

  #ofType(type: string, schema: JSONSchema): Node {
    if (type === 'object') return this.#object(schema);
    if (type === 'null' || type === 'boolean') return { kind: type };
    if (type === 'string' && this.takesFiles && schema.format === 'binary') return fileSketch(schema);
    if (type === 'string') return { kind: 'string', limits: {}, patterns: [] };
    if (type !== 'array') return { kind: 'number', type: 'number', limits: {} };
    const positions = ((schema.prefixItems ?? []) as unknown[]).map((item) => this.sketch(item));
    const array: Node = { kind: 'array', positions, rest: this.sketch(schema.items), limits: {} };
    sketchedArrays.add(array);
    return array;
  }

  #object({ properties, required = [], additionalProperties, patternProperties }: JSONSchema): Node {
    const fields = Object.entries(properties ?? {}).map(([key, schema]) => {
      const presence = required.includes(key) ? 'required' : 'optional';
      return { key, node: { kind: 'presence', presence, inner: this.sketch(schema) } as const };
    });
    const isOpen = Boolean(additionalProperties ?? patternProperties ?? !(properties ?? required[0]));
    return {
      kind: 'object',
      fields,
      rest: isOpen ? this.sketch(additionalProperties) : undefined,
      limits: {},
    };
  }
}

const sketches = /* @__PURE__ */ new WeakMap<object, Node>();

/** Nodes with the types, keys and items of a JSON Schema. They say what a value looks like, and never judge one. */
export function sketchOf(schema: JSONSchema): Node {
  return remember(sketches, schema, () => new Sketcher(schema).sketch(schema));
}

export function sketchOfDocument(node: DocumentNode): Node {
  return remember(sketches, node, () => {
    const schema = emit(node, { target: 'draft-2020-12' });
    return new Sketcher(schema, node.takesFiles).sketch(schema);
  });
}

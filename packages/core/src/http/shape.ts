import { isWrapper } from '../model/graph.js';
import type { ArrayNode, DocumentNode, Node, ObjectNode } from '../model/node.js';
import { isPresent } from '../model/presence.js';
import { traitsOf } from '../model/traits.js';
import { remember } from '../values/memo.js';
import { ANYTHING, isSketch, sketchOf, sketchOfDocument } from './sketch.js';

type Io = 'input' | 'output';

/** The nodes right under `node` that describe the same value. */
function sameValue(node: Node, io: Io): readonly Node[] {
  if (node.kind === 'transform' && io === 'output') return [node.output ?? ANYTHING];
  if (isWrapper(node)) return [node.inner];
  switch (node.kind) {
    case 'lazy':
      return [node.resolve()];
    case 'union':
    case 'intersection':
      return node.members;
    case 'document':
      return [sketchOfDocument(node)];
    case 'custom':
      return [
        documentOf(node, io) ?? (node.jsonSchema ? sketchOf(node.jsonSchema) : ANYTHING),
        // A result that the library cannot describe may still hold the `writeOnly` keys of the input.
        ...(io === 'output' && node.parser?.describe(io).partial ? sameValue(node, 'input') : []),
      ];
    case 'object':
    case 'array':
    case 'string':
    case 'number':
    case 'boolean':
    case 'null':
    case 'date':
    case 'bigint':
    case 'enum':
    case 'file':
    case 'unknown':
    case 'never':
      return [];
  }
}

/** The document that the node is, or that another library gives of its schema, if only in part. */
export function documentOf(node: Node, io: Io): DocumentNode | undefined {
  if (node.kind !== 'custom') return node.kind === 'document' ? node : undefined;
  const { document, partial } = node.parser?.describe(io) ?? {};
  return document ?? partial;
}

function requires(node: Node, key: string, io: Io): boolean {
  if (node.kind === 'object')
    return node.fields.some((field) => field.key === key && isPresent(field.node, io));
  const parts = sameValue(node, io).filter(({ kind }) => kind !== 'null');
  const each = (part: Node): boolean => requires(part, key, io);
  return node.kind === 'union' ? parts.every(each) : parts.some(each);
}

const SCALARS: readonly Node['kind'][] = ['string', 'number', 'boolean', 'date', 'bigint', 'enum', 'file'];

/**
 * What a value may look like at one place, over every member of its unions and intersections. Code that arranges
 * a value before the check asks this, since no member has been chosen by then.
 */
export class Shape {
  /** Every node that describes the value, the outermost first. */
  readonly nodes: readonly Node[];
  readonly objects: readonly ObjectNode[];
  readonly arrays: readonly ArrayNode[];
  /** The keys that any of the objects declares. */
  readonly names: ReadonlySet<string>;
  readonly takesAnything: boolean;
  /** Null does not count, and a file does. */
  readonly takesScalar: boolean;
  readonly #fields = new Map<string, Shape>();
  readonly #items = new Map<number, Shape>();
  #rest: Shape | undefined;

  constructor(
    private readonly roots: readonly Node[],
    private readonly io: Io,
  ) {
    const nodes = new Set(roots);
    for (const node of nodes) for (const next of sameValue(node, io)) nodes.add(next);
    this.nodes = [...nodes];
    this.objects = this.all('object');
    this.arrays = this.all('array');
    this.names = new Set(this.objects.flatMap(({ fields }) => fields.map(({ key }) => key)));
    this.takesAnything = this.has('unknown');
    this.takesScalar = this.nodes.some(({ kind }) => SCALARS.includes(kind));
  }

  all<Kind extends Node['kind']>(kind: Kind): Extract<Node, { kind: Kind }>[] {
    return this.nodes.filter((node): node is Extract<Node, { kind: Kind }> => node.kind === kind);
  }

  has(kind: Node['kind']): boolean {
    return this.nodes.some((node) => node.kind === kind);
  }

  /** Whether another library's schema has a say in the value. */
  get hasParser(): boolean {
    return this.all('custom').some(({ parser }) => parser !== undefined);
  }

  /** Whether another library's schema has given no document, so that it may want any key. */
  get isUndescribed(): boolean {
    return this.hasParser && this.takesAnything;
  }

  /** Whether a list is known only from a document, so that coercion will not put a lone value in it. */
  get needsWholeList(): boolean {
    return this.arrays.some(isSketch);
  }

  get takesContainer(): boolean {
    return this.objects.length + this.arrays.length > 0;
  }

  get takesString(): boolean {
    const isText = (value: unknown): boolean => typeof value === 'string';
    return (
      this.takesAnything || this.has('string') || this.all('enum').some(({ values }) => values.some(isText))
    );
  }

  /** Whether the value is an array or nothing. */
  get isList(): boolean {
    return this.arrays.length > 0 && this.objects.length === 0 && !this.takesScalar && !this.takesAnything;
  }

  /** Whether undeclared keys are wanted too, as by a record. */
  get isOpen(): boolean {
    return this.objects.length === 0 || this.objects.some((node) => node.rest ?? node.unknownKeys === 'keep');
  }

  /** Whether every member needs the key. */
  requires(key: string): boolean {
    return this.roots.some((root) => requires(root, key, this.io));
  }

  /** The value under a key, declared or not. */
  field(key: string): Shape {
    if (!this.names.has(key)) return this.rest;
    return remember(this.#fields, key, () =>
      this.#of(this.objects.map(({ fields, rest }) => fields.find((each) => each.key === key)?.node ?? rest)),
    );
  }

  /** The value under an undeclared key. */
  get rest(): Shape {
    return (this.#rest ??= this.#of(this.objects.map(({ rest }) => rest)));
  }

  /** How many items have a shape of their own. All later ones share one. */
  get positions(): number {
    return Math.max(0, ...this.arrays.map(({ positions }) => positions.length));
  }

  item(index: number): Shape {
    const at = Math.min(index, this.positions);
    return remember(this.#items, at, () =>
      this.#of(this.arrays.map(({ positions, rest }) => positions[at] ?? rest)),
    );
  }

  /** The shapes right under this one that the schema declares. */
  get parts(): Shape[] {
    const items = Array.from({ length: this.positions }, (_, index) => this.item(index));
    return [
      ...[...this.names].map((key) => this.field(key)),
      ...(this.objects.some(({ rest }) => rest) ? [this.rest] : []),
      ...items,
      ...(this.arrays.some(({ rest }) => rest) ? [this.item(Infinity)] : []),
    ];
  }

  #of(nodes: readonly (Node | undefined)[]): Shape {
    const [first = ANYTHING, ...others] = nodes.filter((node) => node !== undefined);
    return shapeOfAll([first, ...others], this.io);
  }
}

/** Shapes by their lists of nodes, as a trie, so that a recursive schema has finitely many shapes. */
interface ShapeCache {
  readonly next: WeakMap<Node, ShapeCache>;
  input?: Shape;
  output?: Shape;
}

const cache: ShapeCache = { next: /* @__PURE__ */ new WeakMap() };

function shapeOfAll(nodes: readonly Node[], io: Io): Shape {
  const roots = [...new Set(nodes)];
  const entry = roots.reduce<ShapeCache>(
    (at, node) => remember(at.next, node, () => ({ next: new WeakMap() })),
    cache,
  );
  return (entry[io] ??= new Shape(roots, io));
}

export function shapeOf(node: Node, io: Io = 'input'): Shape {
  return shapeOfAll([node], io);
}

/** The shape and all that can be reached from it, each with the keys of one way there. */
export function shapesUnder(root: Shape): Map<Shape, readonly string[]> {
  // This refuses a schema that is built anew at every level, whose shapes would have no end.
  root.nodes.forEach(traitsOf);
  const found = new Map<Shape, readonly string[]>([[root, []]]);
  for (const [shape, path] of found) {
    const keys = [...shape.names];
    for (const [index, part] of shape.parts.entries()) {
      if (!found.has(part)) found.set(part, [...path, keys[index] ?? '*']);
    }
  }
  return found;
}

import { SchemaError } from '@shapewright/core';
import {
  beneath,
  childrenOf,
  defaultOf,
  placeName,
  remember,
  type Node,
  type Path,
} from '@shapewright/core/internal';

/** The nodes, and all that describe the same value as one of them. */
function withAlternatives(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  for (const node of found) {
    const inner = beneath(node);
    if (inner) found.add(inner);
    else for (const [child, key] of childrenOf(node)) if (key === undefined) found.add(child);
  }
  return [...found];
}

/** The path of a value, with the nodes that may parse it. They know what the document leaves out, such as `trim`. */
export class ValueLocation {
  readonly nodes: readonly Node[];
  /** A default that a function makes counts too. */
  readonly hasDefault: boolean;
  readonly #children = new Map<string, Node[]>();

  constructor(
    readonly path: Path,
    nodes: readonly Node[],
  ) {
    this.nodes = withAlternatives(nodes);
    this.hasDefault = nodes.some(defaultOf);
  }

  /** The location of a key, or with `*` of any item. */
  at(key: string): ValueLocation {
    if (this.#children.size === 0) {
      for (const [child, step] of this.nodes.flatMap(childrenOf)) {
        if (step !== undefined)
          remember(this.#children, typeof step === 'number' ? '*' : step, () => []).push(child);
      }
    }
    return new ValueLocation([...this.path, key], this.#children.get(key) ?? []);
  }

  /** `what` reads after "cannot describe", and `remedy` is a sentence without its full stop. */
  refuse(what: string, remedy: string): never {
    throw new SchemaError(
      `${placeName(this.path)}: strict structured output cannot describe ${what}. ${remedy}.`,
    );
  }
}

import { remember, schemaFor, type Node } from '@shapewright/core/internal';
import { accepts } from './read-code.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

type CustomNode = Extract<Node, { kind: 'custom' }>;

const ids = new WeakMap<object, number>();
let count = 0;

/**
 * The term for what another library's schema asks beyond its document. Its rules cannot be read, so it is the
 * same rule only as itself.
 */
export function parserTerm(node: CustomNode, terms: Terms): Term {
  const { parser } = node;
  const id = remember(ids, parser?.schema ?? node, () => count++);
  const schema = schemaFor(node);
  return terms.rule({
    source: `Standard Schema ${id}`,
    test: (value) => parser?.isAsync === true || accepts(schema, value) === true,
  });
}

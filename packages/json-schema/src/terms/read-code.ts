import { validate, type AnySchema } from '@shapewright/core';
import { hasTrait, schemaFor, Trait, type Node } from '@shapewright/core/internal';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

type CodeNode = Extract<Node, { kind: 'rule' | 'comparison' | 'custom' | 'string' }>;

/** Whether a schema takes the value. It is `undefined` when a rule throws, as one may on a value that it never expected. */
export function accepts(schema: AnySchema, value: unknown): boolean | undefined {
  try {
    return validate(value, schema);
  } catch {
    return undefined;
  }
}

const nativeNames = new WeakMap<object, string>();
let nativeCount = 0;

/** A bound or built-in function shows no source, so it is the same only as itself. */
function sourceOf(code: (...args: never[]) => unknown): string {
  const source = String(code);
  if (!source.includes('[native code]')) return source.replace(/\s*\n\s*/g, ' ');
  if (!nativeNames.has(code)) nativeNames.set(code, `native ${nativeCount++}`);
  return nativeNames.get(code) as string;
}

/** Whether the node's own rule lets a value through. What the schema beneath refuses is not the rule's to refuse. */
function testOf(node: Node, beneath: Node): (value: unknown) => boolean {
  if (hasTrait(node, Trait.asyncRules)) return () => true;
  const [whole, inner] = [schemaFor(node), schemaFor(beneath)];
  return (value) => accepts(whole, value) === true || accepts(inner, value) !== true;
}

/** The term for what a node leaves to code. */
export function codeTerm(node: CodeNode, terms: Terms): Term {
  switch (node.kind) {
    case 'rule': {
      const source = JSON.stringify([sourceOf(node.rule), node.on, node.keys]);
      return terms.rule({ source, test: testOf(node, node.inner) });
    }
    case 'comparison':
      return terms.rule({
        source: JSON.stringify([node.code, node.keys.toSorted()]),
        test: testOf(node, node.inner),
        compares: { keys: node.keys, areEqual: node.code === 'equalFields' },
      });
    case 'custom': {
      const schema = schemaFor(node);
      const source = JSON.stringify([sourceOf(node.guard), node.template.params]);
      return terms.rule({ source, test: (value) => accepts(schema, value) === true });
    }
    case 'string': {
      const { format } = node;
      if (typeof format !== 'object' || format.pattern !== undefined) return terms.anything;
      const source = JSON.stringify([sourceOf(format.test), format.name]);
      return terms.rule({ source, test: testOf(node, { ...node, format: undefined }) });
    }
  }
}

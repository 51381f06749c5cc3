import { complain } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import type { ArrayNode, Node, ObjectNode, StringNode } from '../nodes/node.js';
import { isPresent, lengthLimits } from '../nodes/presence.js';
import { standInFor } from '../nodes/stand-in.js';
import { planOf } from '../unions/plan.js';
import { remember } from '../values/memo.js';
import { isBigint, isDateOrText } from './runtime/guards.js';
import { tuneDocument } from './tune-document.js';
import type { Tuned } from './tuned.js';

function tuneString({ limits, patterns, format }: StringNode): Tuned {
  const all = patterns.map((params) => ({ source: params.pattern, complaint: complain('pattern', params) }));
  if (typeof format === 'object' && format.pattern !== undefined) {
    all.push({ source: format.pattern, complaint: complain('format', { format: format.name }) });
  }
  return {
    type: ['string'],
    ...limits,
    patterns: all.length > 0 ? all : undefined,
    format: typeof format === 'string' ? format : undefined,
  };
}

function unless(value: unknown, schema: Tuned): Tuned {
  return { unless: { value, schema } };
}

/**
 * Turns nodes into what Ajv compiles. It says just what the document says: rules and the limits that
 * JSON Schema cannot state come afterwards, so they can never change how many members of a `oneOf` fit.
 */
export class Tuner {
  readonly #tuned = new WeakMap<Node, Tuned>();

  /** `closed` makes objects that have no policy of their own reject unknown keys. */
  constructor(private readonly closed: boolean) {}

  /** For the root, an item or a record's value, where `undefined` means absent. */
  slot(node: Node): Tuned {
    return isPresent(node) ? this.value(node) : unless(undefined, this.value(node));
  }

  /** For a value that is there. */
  value(node: Node): Tuned {
    return remember(this.#tuned, node, () => this.#tune(node));
  }

  #tune(node: Node): Tuned {
    switch (node.kind) {
      case 'string':
        return tuneString(node);
      case 'number':
        return { type: [node.type], ...node.limits };
      case 'boolean':
      case 'null':
        return { type: [node.kind] };
      case 'unknown':
        return {};
      case 'date':
        return {
          guard: { test: isDateOrText, complaint: complain('type', { expected: ['date'] }) },
          format: 'date-time',
        };
      case 'bigint':
        return { guard: { test: isBigint, complaint: complain('type', { expected: ['bigint'] }) } };
      case 'custom':
        return { guard: { test: node.guard, complaint: node.complaint } };
      case 'enum':
        return { values: { keyword: node.keyword, list: node.values } };
      case 'array':
        return this.#array(node);
      case 'object':
        return this.#object(node);
      case 'union':
        return {
          union: { ...planOf(node), keyword: node.keyword, members: node.members.map((m) => this.value(m)) },
        };
      case 'document':
        return tuneDocument(node.document);
      case 'lazy':
        return { ref: () => this.value(node.resolve()) };
      case 'nullable':
        return unless(null, this.value(node.inner));
      case 'annotated': {
        const inner = this.value(node.inner);
        return node.messages ? { ...inner, messages: mergeMessages(node.messages, inner.messages) } : inner;
      }
      case 'fallback': {
        const standIn = standInFor(node);
        return standIn ? unless(standIn, this.value(node.inner)) : this.value(node.inner);
      }
      case 'presence':
      case 'named':
      case 'rule':
      case 'comparison':
      case 'preprocess':
      case 'transform':
        return this.value(node.inner);
    }
  }

  #array(node: ArrayNode): Tuned {
    return {
      type: ['array'],
      ...lengthLimits(node),
      elements: {
        positions: node.positions.map((item) => this.slot(item)),
        rest: node.rest && this.slot(node.rest),
      },
      uniqueItems: node.uniqueItems === true || undefined,
      contains: node.contains && this.value(node.contains),
    };
  }

  #object(node: ObjectNode): Tuned {
    const fields = node.fields.map(({ key, node: field }) => ({
      key,
      required: isPresent(field),
      schema: this.value(field),
    }));
    const rejects = node.unknownKeys ? node.unknownKeys === 'reject' : this.closed;
    return {
      type: ['object'],
      members: {
        fields,
        others: node.rest ? this.slot(node.rest) : rejects ? false : undefined,
        keys: node.keys && this.value(node.keys),
        ...node.limits,
        requiredWith: node.dependencies && Object.entries(node.dependencies),
        refuseOpaque: !fields.some((field) => field.required),
      },
    };
  }
}

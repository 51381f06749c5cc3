import { issueTemplate } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import type { ArrayNode, Node, ObjectNode, StringNode } from './node.js';
import { isPresent, lengthLimits } from './presence.js';
import { placeholderFor } from './placeholder.js';
import { planOf } from './node-plan.js';
import { remember } from '../values/memo.js';
import { isBigint, isDateOrText } from './guards.js';
import type { Constraints } from './constraints.js';

function tuneString({ limits, patterns, format }: StringNode): Constraints {
  const all = patterns.map((params) => ({
    source: params.pattern,
    template: issueTemplate('pattern', params),
  }));
  if (typeof format === 'object' && format.pattern !== undefined) {
    all.push({ source: format.pattern, template: issueTemplate('format', { format: format.name }) });
  }
  return {
    type: ['string'],
    ...limits,
    patterns: all.length > 0 ? all : undefined,
    format: typeof format === 'string' ? format : undefined,
  };
}

function unless(value: unknown, schema: Constraints): Constraints {
  return { unless: { value, schema } };
}

/**
 * Turns nodes into what Ajv compiles. It says just what the document says: rules and the limits that
 * JSON Schema cannot state come afterwards, so they can never change how many members of a `oneOf` fit.
 */
export class NodeTranslator {
  readonly #tuned = new WeakMap<Node, Constraints>();

  /** `closed` makes objects that have no policy of their own reject unknown keys. */
  constructor(private readonly closed: boolean) {}

  /** For the root, an item or a record's value, where `undefined` means absent. */
  slot(node: Node): Constraints {
    return isPresent(node) ? this.value(node) : unless(undefined, this.value(node));
  }

  /** For a value that is there. */
  value(node: Node): Constraints {
    return remember(this.#tuned, node, () => this.#tune(node));
  }

  #tune(node: Node): Constraints {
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
          guard: { test: isDateOrText, template: issueTemplate('type', { expected: ['date'] }) },
          format: 'date-time',
        };
      case 'bigint':
        return { guard: { test: isBigint, template: issueTemplate('type', { expected: ['bigint'] }) } };
      case 'custom':
        return { guard: { test: node.guard, template: node.template } };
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
        return node.constraints();
      case 'lazy':
        return { ref: () => this.value(node.resolve()) };
      case 'nullable':
        return unless(null, this.value(node.inner));
      case 'annotated': {
        const inner = this.value(node.inner);
        return node.messages ? { ...inner, messages: mergeMessages(node.messages, inner.messages) } : inner;
      }
      case 'fallback': {
        const placeholder = placeholderFor(node);
        return placeholder ? unless(placeholder, this.value(node.inner)) : this.value(node.inner);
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

  #array(node: ArrayNode): Constraints {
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

  #object(node: ObjectNode): Constraints {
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

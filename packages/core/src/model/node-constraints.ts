import { BIGINT_PATTERN } from '../formats/format-patterns.js';
import { issueTemplate } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import { isYes } from '../issues/verdicts.js';
import type { Constraints } from './constraints.js';
import { isBigint, isBigintOrText, isDateOrText, isDateTimeOfAnyZone, isFile } from './guards.js';
import type { ArrayNode, Node, ObjectNode, StringNode } from './node.js';
import { numberKeywords } from './number-formats.js';
import { placeholderFor } from './placeholder.js';
import { isPresent, lengthLimits } from './presence.js';

/** `closed` makes the objects that have no policy of their own reject unknown keys. */
export type Openness = 'open' | 'closed';

function unless(value: unknown, schema: Constraints): Constraints {
  return { unless: { value, schema } };
}

function ofType(name: string, test: (value: unknown) => boolean): Constraints {
  return { guard: { test, template: issueTemplate('type', { expected: [name] }) } };
}

function ofString({ limits, patterns, format }: StringNode): Constraints {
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

function ofArray(node: ArrayNode, openness: Openness): Constraints {
  return {
    type: ['array'],
    ...lengthLimits(node),
    elements: {
      positions: node.positions.map((item) => slotConstraints(item, openness)),
      rest: node.rest && slotConstraints(node.rest, openness),
    },
    uniqueItems: node.uniqueItems === true || undefined,
    // `contains` and conditions only look at a value. They do not say which keys it may have.
    contains: node.contains && constraintsOf(node.contains, 'open'),
  };
}

function ofObject(node: ObjectNode, openness: Openness): Constraints {
  const rejects = node.unknownKeys ? node.unknownKeys === 'reject' : openness === 'closed';
  return {
    type: ['object'],
    members: {
      fields: node.fields.map(({ key, node: field }) => ({
        key,
        required: isPresent(field),
        schema: constraintsOf(field, openness),
      })),
      others: node.rest ? slotConstraints(node.rest, openness) : rejects ? false : undefined,
      keys: node.keys && constraintsOf(node.keys, openness),
      ...node.limits,
      requiredWith: node.dependencies && Object.entries(node.dependencies),
      refuseOpaque: true,
    },
    allOf: node.conditions?.map((condition) => ({
      if: constraintsOf(condition.if, 'open'),
      then: constraintsOf(condition.then, 'open'),
      else: condition.else && constraintsOf(condition.else, 'open'),
    })),
  };
}

function translate(node: Node, openness: Openness): Constraints {
  switch (node.kind) {
    case 'string':
      return ofString(node);
    case 'number': {
      const { type, ...limits } = numberKeywords(node);
      return { type: [type], ...limits };
    }
    case 'boolean':
    case 'null':
      return { type: [node.kind] };
    case 'unknown':
      return {};
    case 'never':
      return { not: {} };
    case 'date': {
      if (!node.local) return { ...ofType('date', isDateOrText), format: 'date-time' };
      const guard = {
        test: isDateTimeOfAnyZone,
        template: issueTemplate('format', { format: 'local-date-time' }),
      };
      return { ...ofType('date', isDateOrText), allOf: [{ guard }] };
    }
    case 'bigint': {
      if (!node.wire) return ofType('bigint', isBigint);
      const template = issueTemplate('format', { format: 'integer-text' });
      return { ...ofType('string', isBigintOrText), patterns: [{ source: BIGINT_PATTERN, template }] };
    }
    case 'file':
      return ofType('file', isFile);
    case 'custom': {
      // A parser runs with the rules, and those pass over an absent value.
      if (node.parser)
        return { guard: { test: (value) => value !== undefined, template: issueTemplate('required', {}) } };
      const { guard, template } = node;
      return { guard: { test: (value) => isYes(guard(value), value), template } };
    }
    case 'enum':
      return { values: { keyword: node.keyword, list: node.values } };
    case 'array':
      return ofArray(node, openness);
    case 'object':
      return ofObject(node, openness);
    case 'union':
      return node.methods.constraints(
        node,
        node.members.map((member) => constraintsOf(member, openness)),
      );
    case 'intersection':
      // One member's unknown key is another's field, so the copy looks for those that none declares.
      return { allOf: node.members.map((member) => constraintsOf(member, 'open')) };
    case 'document':
      return node.constraints();
    case 'lazy':
      return { ref: () => constraintsOf(node.resolve(), openness) };
    case 'nullable':
      return unless(null, constraintsOf(node.inner, openness));
    case 'annotated': {
      const inner = constraintsOf(node.inner, openness);
      return node.messages ? { ...inner, messages: mergeMessages(node.messages, inner.messages) } : inner;
    }
    case 'fallback': {
      const [placeholder, inner] = [placeholderFor(node), constraintsOf(node.inner, openness)];
      return placeholder ? unless(placeholder, inner) : inner;
    }
    case 'presence':
    case 'named':
    case 'rule':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
    case 'transform':
      return constraintsOf(node.inner, openness);
  }
}

const translated = { open: new WeakMap<Node, Constraints>(), closed: new WeakMap<Node, Constraints>() };

/**
 * What a value that is there is judged by. It says just what the document says: rules and the limits that
 * JSON Schema cannot state come afterwards, so they can never change how many members of a `oneOf` fit.
 */
export function constraintsOf(node: Node, openness: Openness): Constraints {
  // Not `remember`, whose two frames for each node would use up the stack on a long chain of schemas.
  const known = translated[openness];
  return known.get(node) ?? (known.set(node, translate(node, openness)).get(node) as Constraints);
}

/** The same for the root, an item or a record's value, where `undefined` means absent. */
export function slotConstraints(node: Node, openness: Openness): Constraints {
  const constraints = constraintsOf(node, openness);
  return isPresent(node) ? constraints : unless(undefined, constraints);
}

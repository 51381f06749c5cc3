import {
  BIGINT_PATTERN,
  hasTrait,
  isPresent,
  lengthLimits,
  LOCAL_DATE_TIME_PATTERN,
  numberKeywords,
  reachableNodes,
  remember,
  toJson,
  Trait,
  type ArrayNode,
  type Node,
  type ObjectNode,
  type UnionNode,
} from '@shapewright/core/internal';
import { codeTerm } from './read-code.js';
import { ConstraintsReader, formatTerm, limitsTerm, requiredWithTerm } from './read-constraints.js';
import { parserTerm } from './read-parser.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

interface NodeOptions {
  /** Rules, and the limits that JSON Schema cannot state. */
  readonly rules: boolean;
  /** Without it, examples are kept only where code has to be satisfied, so that they make no two terms differ. */
  readonly examples: boolean;
  /** What a client may rely on and no validator obeys, such as a default. */
  readonly annotations?: boolean;
}

/** The keywords that a node's document has for it, and that demand nothing. */
function annotationsOf(node: Node): Readonly<Record<string, unknown>> {
  if (node.kind === 'annotated') return node.annotations;
  if (node.kind === 'date') return { format: 'date-time' };
  if (node.kind === 'string' || node.kind === 'number')
    return { format: typeof node.format === 'object' ? node.format.name : node.format };
  if (node.kind !== 'presence' || typeof node.presence !== 'object' || node.presence.isFactory) return {};
  const value = node.presence.make();
  return { default: toJson(value) ?? (value instanceof Date ? value.toJSON() : value) };
}

/** Reads a schema into the term for what `validate` accepts. A date is its text. */
export class NodeReader {
  readonly #read = new Map<Node, Term>();
  readonly #documents: ConstraintsReader;
  #bare: NodeReader | undefined;

  constructor(
    private readonly terms: Terms,
    private readonly options: NodeOptions,
  ) {
    this.#documents = new ConstraintsReader(terms, options);
  }

  root(node: Node): Term {
    // It refuses the kinds of recursion that have no end.
    reachableNodes(node);
    return this.#term(node);
  }

  #term(node: Node): Term {
    return remember(this.#read, node, () =>
      this.terms.all([
        ...this.#demands(node),
        ...(this.options.rules ? this.#rules(node) : []),
        ...(this.options.annotations ? [this.terms.annotations(annotationsOf(node))] : []),
      ]),
    );
  }

  #demands(node: Node): Term[] {
    const { terms } = this;
    const text = terms.type('string');
    switch (node.kind) {
      case 'string': {
        const { format } = node;
        const patterns = [...node.patterns, ...(typeof format === 'object' ? [format] : [])];
        return [
          text,
          limitsTerm(node.limits, terms),
          typeof format === 'string' ? formatTerm(format, terms) : terms.anything,
          ...patterns.flatMap(({ pattern }) => (pattern === undefined ? [] : terms.pattern(pattern))),
        ];
      }
      case 'number': {
        const { type, ...limits } = numberKeywords(node);
        return [terms.type(type), limitsTerm(limits, terms)];
      }
      case 'boolean':
      case 'null':
      case 'file':
        return [terms.type(node.kind)];
      case 'unknown':
        return [];
      case 'never':
        return [terms.nothing];
      case 'date': {
        const local = node.local ? terms.pattern(LOCAL_DATE_TIME_PATTERN) : terms.nothing;
        return [text, terms.any([terms.format('date-time'), local])];
      }
      case 'bigint':
        return node.wire
          ? [terms.type('string', 'bigint'), terms.pattern(BIGINT_PATTERN)]
          : [terms.type('bigint')];
      case 'custom': {
        const document = node.parser?.describe('input').document;
        if (document) return [this.#term(document), parserTerm(node, terms)];
        terms.types.add('instance');
        return [node.parser ? parserTerm(node, terms) : codeTerm(node, terms)];
      }
      case 'enum':
        return [terms.values(node.values)];
      case 'array':
        return this.#array(node);
      case 'object':
        return this.#object(node);
      case 'union':
        return this.#union(node);
      case 'intersection':
        return node.members.map((member) => this.#term(member));
      case 'document':
        return [this.#documents.read(node.constraints())];
      case 'lazy':
        return [terms.ref(() => this.#term(node.resolve()))];
      case 'nullable':
        return [terms.any([this.#term(node.inner), terms.type('null')])];
      case 'annotated':
        return [this.#examples(node, node.annotations.examples), this.#term(node.inner)];
      case 'presence': {
        // A factory may give another value each time, which a seed could not repeat.
        const { presence } = node;
        const given = typeof presence === 'object' && !presence.isFactory ? [presence.make()] : [];
        return [this.#term(node.inner), this.#examples(node, given)];
      }
      case 'named': {
        const inner = this.#term(node.inner);
        return [terms.ref(() => inner, node.name)];
      }
      case 'rule':
      case 'comparison':
      case 'preprocess':
      case 'coerce':
      case 'transform':
      case 'fallback':
        return [this.#term(node.inner)];
    }
  }

  #rules(node: Node): Term[] {
    const { terms } = this;
    if (node.kind === 'date' || node.kind === 'bigint') {
      return [terms.range(node.kind, 'min', node.min), terms.range(node.kind, 'max', node.max)];
    }
    if (node.kind === 'file') {
      return [
        terms.limit('maxSize', node.maxSize),
        node.types ? terms.fileTypes(node.types) : terms.anything,
      ];
    }
    return node.kind === 'rule' || node.kind === 'comparison' || node.kind === 'string'
      ? [codeTerm(node, terms)]
      : [];
  }

  #examples(node: Node, list: unknown): Term {
    const isWanted = this.options.examples || hasTrait(node, Trait.rules | Trait.unrepresentable);
    if (!isWanted || !Array.isArray(list)) return this.terms.anything;
    return this.terms.suggests(list.map((value: unknown) => toJson(value) ?? value));
  }

  /** Rules never change how many members of a `oneOf` fit, and `contains` and conditions only look at the shape. */
  #withoutRules(node: Node): Term {
    if (!this.options.rules || !hasTrait(node, Trait.rules)) return this.#term(node);
    return (this.#bare ??= new NodeReader(this.terms, { ...this.options, rules: false })).#term(node);
  }

  #union({ keyword, members }: UnionNode): Term[] {
    const { terms } = this;
    const some = terms.any(members.map((member) => this.#term(member)));
    if (keyword === 'anyOf') return [some];
    return [some, terms.not(terms.several(members.map((member) => this.#withoutRules(member))))];
  }

  #array(node: ArrayNode): Term[] {
    const { terms } = this;
    const { positions, rest, contains } = node;
    return [
      terms.type('array'),
      limitsTerm(lengthLimits(node), terms),
      ...positions.map((item, index) => terms.item(index, this.#term(item))),
      ...(rest ? [terms.items(positions.length, this.#term(rest))] : []),
      ...(node.uniqueItems ? [terms.unique()] : []),
      ...(contains ? [terms.contains(this.#withoutRules(contains), 'min', 1)] : []),
    ];
  }

  #object(node: ObjectNode): Term[] {
    const { terms } = this;
    const { fields, rest, unknownKeys, conditions = [] } = node;
    const keys = fields.map(({ key }) => key);
    const closed = unknownKeys === 'reject' ? terms.nothing : terms.anything;
    return [
      terms.type('object'),
      terms.declares({ keys, patterns: [], others: rest !== undefined || unknownKeys === 'keep' }),
      ...fields.flatMap(({ key, node: field }) => [
        isPresent(field) ? terms.required(key) : terms.anything,
        terms.property(key, this.#term(field)),
      ]),
      terms.entries(terms.otherKeys(keys), rest ? this.#term(rest) : closed),
      node.keys ? terms.entries(terms.not(this.#term(node.keys)), terms.nothing) : terms.anything,
      limitsTerm(node.limits, terms),
      ...Object.entries(node.dependencies ?? {}).map(([key, needed]) => requiredWithTerm(key, needed, terms)),
      ...conditions.map((each) =>
        terms.if(
          this.#withoutRules(each.if),
          this.#withoutRules(each.then),
          each.else && this.#withoutRules(each.else),
        ),
      ),
    ];
  }
}

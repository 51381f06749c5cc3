import {
  FORMAT_PATTERNS,
  remember,
  sourceOf,
  type Constraints,
  type SchemaObject,
} from '@shapewright/core/internal';
import { componentName } from './component-names.js';
import { LIMITS, type LimitKeyword, type Term } from './term.js';
import type { Terms } from './terms.js';

/** What a format that has a pattern must be besides. */
export const BASE_FORMATS: Readonly<Record<string, string>> = { url: 'uri', 'internet-email': 'email' };

/** A format is read as its pattern where it has one, so that it equals its own export. */
export function formatTerm(name: string | undefined, terms: Terms): Term {
  if (name === undefined || name === 'password') return terms.anything;
  const pattern = (FORMAT_PATTERNS as Readonly<Record<string, string>>)[name];
  if (pattern === undefined) return terms.format(name);
  return terms.all([formatTerm(BASE_FORMATS[name], terms), terms.pattern(pattern)]);
}

/** Names that documents use for formats that we know by another. */
const FORMAT_ALIASES = new Map([
  ['base64', 'byte'],
  ['guid', 'uuid'],
  ['datetime', 'date-time'],
  ['phone', 'e164'],
]);

/** Some texts that have a format which a document names and no check enforces. */
function uncheckedFormatTerm(name: string, terms: Terms): Term | undefined {
  if (/^u?int(32|64)$/.test(name)) return terms.pattern('^[1-9][0-9]{0,8}$');
  if (/^(decimal|float|double)$/.test(name)) return terms.pattern('^[1-9][0-9]{0,3}\\.[0-9]{2}$');
  if (name === 'base64url') return terms.pattern('^(?:[A-Za-z0-9_-]{4}){2,}$');
  const known = Object.hasOwn(FORMAT_PATTERNS, name) ? name : FORMAT_ALIASES.get(name);
  return known === undefined ? undefined : formatTerm(known, terms);
}

export function limitsTerm(limits: object, terms: Terms): Term {
  const given = limits as Partial<Record<LimitKeyword, number>>;
  return terms.all(
    (Object.keys(LIMITS) as LimitKeyword[]).map((keyword) => terms.limit(keyword, given[keyword])),
  );
}

export function requiredWithTerm(key: string, others: readonly string[], terms: Terms): Term {
  return terms.if(terms.has(key), terms.all(others.map((other) => terms.required(other))));
}

export interface ConstraintsOptions {
  /** Whether to keep what helps to make up values. */
  readonly examples?: boolean;
  /** Whether to keep what a client may rely on and no validator obeys. */
  readonly annotations?: boolean;
  /** Names the component that a schema refers to. By default the text of its reference does. */
  readonly nameOf?: (schema: SchemaObject) => string | undefined;
}

/** Reads what core judges an outside document by, which is the same for every dialect. */
export class ConstraintsReader {
  readonly #read = new Map<Constraints, Term>();

  constructor(
    private readonly terms: Terms,
    private readonly options: ConstraintsOptions,
  ) {}

  read(constraints: Constraints | undefined): Term {
    if (constraints === undefined) return this.terms.anything;
    return remember(this.#read, constraints, () => this.terms.all(this.#demands(constraints)));
  }

  #demands(constraints: Constraints): Term[] {
    const { terms } = this;
    const { type, values, patterns = [], allOf = [], not, ref, guard, unless } = constraints;
    return [
      // In a document, only a file has a guard, and only a nullable file an exception.
      guard && terms.type('file'),
      unless && terms.any([this.read(unless.schema), terms.type('null')]),
      type && terms.type(...type),
      values && terms.values(values.list),
      limitsTerm(constraints, terms),
      formatTerm(constraints.format, terms),
      ...patterns.map(({ source }) => terms.pattern(source)),
      ...this.#array(constraints),
      ...this.#object(constraints),
      ...this.#union(constraints),
      ...allOf.map((part) => this.read(part)),
      not && terms.not(this.read(not)),
      constraints.if &&
        terms.if(this.read(constraints.if), this.read(constraints.then), this.read(constraints.else)),
      ref && terms.ref(() => this.read(ref()), this.#nameOf(constraints)),
      this.options.annotations ? terms.annotations(sourceOf(constraints) ?? {}) : undefined,
      ...(this.options.examples ? [this.#examples(constraints), this.#uncheckedFormat(constraints)] : []),
    ].filter((term) => term !== undefined);
  }

  #nameOf(constraints: Constraints): string | undefined {
    const schema = sourceOf(constraints);
    if (schema?.$ref === undefined) return undefined;
    return this.options.nameOf ? this.options.nameOf(schema) : componentName(schema.$ref);
  }

  #examples(constraints: Constraints): Term {
    const { examples, default: given } = sourceOf(constraints) ?? {};
    const list: readonly unknown[] = Array.isArray(examples) ? examples : [];
    return this.terms.suggests(given === undefined ? list : [...list, given]);
  }

  #uncheckedFormat(constraints: Constraints): Term | undefined {
    if (constraints.format !== undefined || constraints.type?.includes('string') === false) return undefined;
    const source: { format?: string; contentEncoding?: string } = sourceOf(constraints) ?? {};
    const name = source.format ?? source.contentEncoding ?? '';
    const format = uncheckedFormatTerm(name, this.terms);
    return format && this.terms.suggestsFormat(name, format);
  }

  #union({ union }: Constraints): Term[] {
    if (union === undefined) return [];
    const { terms } = this;
    const members = union.members.map((member) => this.read(member));
    return [
      terms.any(members),
      union.keyword === 'oneOf' ? terms.not(terms.several(members)) : terms.anything,
    ];
  }

  #array({ elements, uniqueItems, contains, containsCount }: Constraints): (Term | undefined)[] {
    const { terms } = this;
    const { min = 1, max } = containsCount ?? {};
    return [
      ...(elements?.positions ?? []).map((item, index) => terms.item(index, this.read(item))),
      elements && terms.items(elements.positions.length, this.read(elements.rest)),
      uniqueItems && terms.unique(),
      contains && terms.contains(this.read(contains), 'min', min),
      contains && max !== undefined ? terms.contains(this.read(contains), 'max', max) : undefined,
    ];
  }

  #object(constraints: Constraints): (Term | undefined)[] {
    const { terms } = this;
    const { members } = constraints;
    if (members === undefined) return [];
    const { fields, byPattern = [], others, requiredWith = [], schemaWith = [] } = members;
    const keys = fields.flatMap(({ key, undeclared }) => (undeclared ? [] : key));
    const patterns = byPattern.map(([source]) => source);
    const { properties, patternProperties, additionalProperties } = sourceOf(constraints) ?? {};
    const namesKeys = (properties ?? patternProperties ?? additionalProperties) !== undefined;
    return [
      namesKeys ? terms.declares({ keys, patterns, others: Boolean(additionalProperties) }) : undefined,
      ...fields.flatMap(({ key, required, schema }) => [
        required ? terms.required(key) : undefined,
        terms.property(key, this.read(schema)),
      ]),
      ...byPattern.map(([source, part]) => terms.entries(terms.pattern(source), this.read(part))),
      others === undefined
        ? undefined
        : terms.entries(terms.otherKeys(keys, patterns), others ? this.read(others) : terms.nothing),
      terms.entries(terms.not(this.read(members.keys)), terms.nothing),
      limitsTerm(members, terms),
      ...requiredWith.map(([key, needed]) => requiredWithTerm(key, needed, terms)),
      ...schemaWith.map(([key, part]) => terms.if(terms.has(key), this.read(part))),
    ];
  }
}

import { Fingerprints, remember } from '@shapewright/core/internal';
import { keyOf, mergeEqual } from './merge-equal.js';
import {
  ANNOTATION_KEYWORDS,
  resolve,
  type LimitKeyword,
  type Term,
  type TermBody,
  type ValueType,
} from './term.js';

type Details<Kind extends TermBody['kind']> = Omit<Extract<TermBody, { kind: Kind }>, 'kind'>;

/** Makes terms, each once, so that what two schemas have in common is seen by comparing ids. */
export class Terms {
  readonly #byKey = new Map<string, Term>();
  readonly #made: Term[] = [];
  readonly #negations = new Map<Term, Term>();
  readonly #recursive = new Set<number>();
  #readCount = 0;
  readonly #prints = new Fingerprints();

  readonly anything: Term = this.#make({ kind: 'all', parts: [] });
  readonly nothing: Term = this.#make({ kind: 'any', parts: [] });
  /** Values outside JSON are only thought of once a schema has asked for one. */
  readonly types = new Set<ValueType>(['string', 'number', 'boolean', 'object', 'array', 'null']);

  /** The same text for equal values. */
  print(value: unknown): string {
    return this.#prints.of(value, Infinity);
  }

  /** Call it once the schemas are read. It follows all references, and gives equal terms one id. */
  finishReading(): void {
    for (const term of this.#made) if (term.kind === 'ref') term.target();
    for (const { id } of mergeEqual(this.#made)) this.#recursive.add(id);
    this.#readCount = this.#made.length;
  }

  /** Whether a cycle of the schemas that were read can be reached from the term. */
  isRecursive(given: Term): boolean {
    const term = resolve(given);
    if (term.id < this.#readCount) return this.#recursive.has(term.id);
    return 'parts' in term && term.parts.some((part) => this.isRecursive(part));
  }

  all(parts: readonly Term[]): Term {
    return this.#join('all', parts, this.anything, this.nothing);
  }

  any(parts: readonly Term[]): Term {
    return this.#join('any', parts, this.nothing, this.anything);
  }

  several(parts: readonly Term[]): Term {
    return parts.length < 2 ? this.nothing : this.#make({ kind: 'several', parts });
  }

  not(term: Term): Term {
    if (term.kind === 'not') return term.parts[0];
    if (term.id === this.anything.id) return this.nothing;
    if (term.id === this.nothing.id) return this.anything;
    return remember(this.#negations, term, () => this.#make({ kind: 'not', parts: [term] }));
  }

  if(condition: Term, then: Term, otherwise: Term = this.anything): Term {
    return then.id === otherwise.id ? then : this.#make({ kind: 'if', parts: [condition, then, otherwise] });
  }

  /** A term that is made when it is first needed, which lets terms be recursive. */
  ref(make: () => Term, name?: string): Term {
    let target: Term | undefined;
    return this.#make({ kind: 'ref', target: () => (target ??= make()), name }, this.#made.length);
  }

  type(...given: (ValueType | 'integer')[]): Term {
    const types = [...new Set(given)].filter((type) => type !== 'integer' || !given.includes('number'));
    for (const type of types) if (type !== 'integer') this.types.add(type);
    return this.#make({ kind: 'type', types }, types.toSorted().join());
  }

  values(list: readonly unknown[]): Term {
    if (list.length === 0) return this.nothing;
    const prints = new Set(list.map((value) => this.print(value)));
    return this.#make({ kind: 'values', list, prints }, this.print([...prints].sort()));
  }

  limit(keyword: LimitKeyword, limit: number | undefined): Term {
    if (limit === undefined) return this.anything;
    return this.#make({ kind: 'limit', keyword, limit }, `${keyword} ${limit}`);
  }

  pattern(source: string): Term {
    return this.#make({ kind: 'pattern', source }, source);
  }

  format(name: string): Term {
    return this.#make({ kind: 'format', name }, name);
  }

  range(of: 'date' | 'bigint', side: 'min' | 'max', limit: number | bigint | undefined): Term {
    if (limit === undefined) return this.anything;
    return this.#make({ kind: 'range', of, side, limit: BigInt(limit) }, `${of} ${side} ${limit}`);
  }

  fileTypes(types: readonly string[]): Term {
    return this.#make({ kind: 'fileTypes', types }, JSON.stringify(types.toSorted()));
  }

  unique(): Term {
    return this.#make({ kind: 'unique' });
  }

  item(index: number, term: Term): Term {
    return this.#about(term, { kind: 'item', index, parts: [term] }, index);
  }

  items(from: number, term: Term): Term {
    return this.#about(term, { kind: 'items', from, parts: [term] }, from);
  }

  contains(term: Term, side: 'min' | 'max', count: number): Term {
    return this.#make({ kind: 'contains', side, count, parts: [term] }, `${side} ${count}`);
  }

  required(key: string): Term {
    return this.#make({ kind: 'required', key }, key);
  }

  /** An object that has the key, with a value that fits. */
  has(key: string, term: Term = this.anything): Term {
    return this.all([this.type('object'), this.required(key), this.property(key, term)]);
  }

  property(key: string, term: Term): Term {
    return this.#about(term, { kind: 'property', key, parts: [term] }, key);
  }

  entries(keys: Term, value: Term): Term {
    return keys === this.nothing
      ? this.anything
      : this.#about(value, { kind: 'entries', parts: [keys, value] }, '');
  }

  /** The keys that are none of `names`, and match none of `patterns`. */
  otherKeys(names: readonly string[], patterns: readonly string[] = []): Term {
    return this.not(this.any([this.values(names), ...patterns.map((source) => this.pattern(source))]));
  }

  rule(details: Details<'rule'>): Term {
    return this.#make({ kind: 'rule', ...details }, this.#made.length);
  }

  declares({ keys, patterns, others }: Details<'declares'>): Term {
    const label = this.print([keys.toSorted(), patterns.toSorted(), others]);
    return this.#make({ kind: 'declares', keys, patterns, others }, label);
  }

  suggests(list: readonly unknown[]): Term {
    return list.length === 0 ? this.anything : this.#make({ kind: 'suggests', list }, this.print(list));
  }

  suggestsFormat(name: string, format: Term): Term {
    return this.#make({ kind: 'suggests', list: [], format }, `format ${name}`);
  }

  /** The annotations among some keywords. */
  annotations(keywords: Readonly<Record<string, unknown>>): Term {
    return this.all(
      ANNOTATION_KEYWORDS.flatMap((keyword) => {
        const value = keywords[keyword];
        if (value === undefined || (value === false && keyword !== 'default')) return [];
        return this.#make({ kind: 'annotation', keyword, value }, `${keyword} ${this.print(value)}`);
      }),
    );
  }

  #about(part: Term, body: TermBody, label: string | number): Term {
    return part.id === this.anything.id ? part : this.#make(body, label);
  }

  #join(kind: 'all' | 'any', given: readonly Term[], neutral: Term, decisive: Term): Term {
    const byId = new Map<number, Term>();
    for (const part of given) if (part.id !== neutral.id) byId.set(part.id, part);
    const parts = [...byId.values()];
    const hasOpposites = parts.some((part) => part.kind === 'not' && byId.has(part.parts[0].id));
    if (hasOpposites || byId.has(decisive.id)) return decisive;
    return parts.length > 1 ? this.#make({ kind, parts }) : (parts[0] ?? neutral);
  }

  #make(body: TermBody, details: string | number = ''): Term {
    const term = Object.assign(body, { id: this.#made.length, label: `${body.kind} ${details}` });
    return remember(this.#byKey, keyOf(term, idOf), () => {
      this.#made.push(term);
      return term;
    });
  }
}

function idOf({ id }: Term): number {
  return id;
}

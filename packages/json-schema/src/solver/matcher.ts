import {
  countCodePoints,
  formatChecks,
  isContainer,
  isDateTimeOfAnyZone,
  isMultipleOf,
  remember,
  toDate,
  type Entries,
} from '@shapewright/core/internal';
import type { Patterns } from '../patterns/patterns.js';
import {
  concerns,
  resolve,
  typeOf,
  type Atom,
  type Resolved,
  type Term,
  type TermOf,
} from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import type { Budget } from './budget.js';

function measure(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return countCodePoints(value, Infinity);
  if (Array.isArray(value)) return value.length;
  return typeOf(value) === 'file' ? (value as File).size : Object.keys(value as Entries).length;
}

function keepsLimit({ keyword, limit }: TermOf<'limit'>, amount: number): boolean {
  if (keyword === 'multipleOf') return isMultipleOf(amount, limit);
  if (keyword === 'exclusiveMinimum') return amount > limit;
  if (keyword === 'exclusiveMaximum') return amount < limit;
  return keyword.startsWith('min') ? amount >= limit : amount <= limit;
}

function hasFormat(name: string, text: string): boolean {
  return formatChecks[name as keyof typeof formatChecks](text);
}

function keepsRange({ of, side, limit }: TermOf<'range'>, value: string | bigint): boolean {
  const text = String(value);
  if (!(of === 'date' ? isDateTimeOfAnyZone(text) : /^-?\d+$/.test(text))) return true;
  const amount = BigInt(of === 'date' ? toDate(text).getTime() : text);
  return side === 'min' ? amount >= limit : amount <= limit;
}

function isFileType(type: string, allowed: string): boolean {
  const [start = '', wildcard] = allowed.toLowerCase().split('*');
  return wildcard === undefined ? type === start : type.startsWith(start);
}

/** By the id of a term. */
type Verdicts = Map<number, { readonly fits: boolean; readonly ranRules: boolean }>;

/** Says whether a value fits a term. It steers the search; what is reported is judged again by core. */
export class Matcher {
  /** Counts the calls of users' code, on which no proof may rest. */
  rulesRun = 0;
  readonly #verdicts = new WeakMap<object, Verdicts>();
  /** Of the values that are no containers, only the latest is remembered. */
  #latest: { value?: unknown; verdicts: Verdicts } = { verdicts: new Map() };

  constructor(
    private readonly terms: Terms,
    private readonly patterns: Patterns,
    private readonly budget: Budget,
    private readonly skipsRules = false,
  ) {}

  fits(given: Term, value: unknown): boolean {
    this.budget.spend();
    const term = resolve(given);
    if (term.kind !== 'all' && term.kind !== 'any') return this.#evaluate(term, value);
    const verdicts = this.#verdictsOn(value);
    const known = verdicts.get(term.id);
    if (known?.ranRules) this.rulesRun++;
    if (known) return known.fits;
    const { rulesRun } = this;
    const fits = this.#evaluate(term, value);
    verdicts.set(term.id, { fits, ranRules: this.rulesRun !== rulesRun });
    return fits;
  }

  /** Values share their parts, and unions their members, so most questions have been asked before. */
  #verdictsOn(value: unknown): Verdicts {
    if (isContainer(value)) return remember(this.#verdicts, value, (): Verdicts => new Map());
    if (this.#latest.value !== value) this.#latest = { value, verdicts: new Map() };
    return this.#latest.verdicts;
  }

  #evaluate(term: Resolved, value: unknown): boolean {
    switch (term.kind) {
      case 'all':
        return term.parts.every((part) => this.fits(part, value));
      case 'any':
        return term.parts.some((part) => this.fits(part, value));
      case 'several':
        return term.parts.filter((part) => this.fits(part, value)).length > 1;
      case 'not':
        return !this.fits(term.parts[0], value);
      case 'if':
        return this.fits(term.parts[this.fits(term.parts[0], value) ? 1 : 2], value);
      default:
        return !concerns(term, typeOf(value)) || this.#holds(term, value);
    }
  }

  #holds(atom: Atom, value: unknown): boolean {
    const [list, object] = [value as unknown[], value as Entries];
    switch (atom.kind) {
      case 'type':
        return (
          atom.types.includes(typeOf(value)) || (atom.types.includes('integer') && Number.isInteger(value))
        );
      case 'values':
        return atom.prints.has(this.terms.print(value));
      case 'limit':
        return keepsLimit(atom, measure(value));
      case 'pattern':
        return this.patterns.matches(atom.source, value as string);
      case 'format':
        return hasFormat(atom.name, value as string);
      case 'range':
        return keepsRange(atom, value as string | bigint);
      case 'fileTypes':
        return atom.types.some((allowed) => isFileType((value as File).type, allowed));
      case 'unique':
        return new Set(list.map((item) => this.terms.print(item))).size === list.length;
      case 'item':
        return atom.index >= list.length || this.fits(atom.parts[0], list[atom.index]);
      case 'items':
        return list.every((item, index) => index < atom.from || this.fits(atom.parts[0], item));
      case 'contains': {
        const count = list.filter((item) => this.fits(atom.parts[0], item)).length;
        return atom.side === 'min' ? count >= atom.count : count <= atom.count;
      }
      case 'required':
        return Object.hasOwn(object, atom.key);
      case 'property':
        return !Object.hasOwn(object, atom.key) || this.fits(atom.parts[0], object[atom.key]);
      case 'entries':
        return Object.entries(object).every(
          ([key, part]) => !this.fits(atom.parts[0], key) || this.fits(atom.parts[1], part),
        );
      case 'rule':
        if (this.skipsRules) return true;
        this.rulesRun++;
        this.budget.spend(20);
        return atom.test(value);
      case 'declares':
      case 'suggests':
      case 'annotation':
        return true;
    }
  }
}

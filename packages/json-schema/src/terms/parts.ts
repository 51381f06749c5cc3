import { remember } from '@shapewright/core/internal';
import { demandsOf, resolve, typeOf, type Resolved, type Term, type TermOf, type ValueType } from './term.js';

export type TermType = ValueType | 'integer';

/** Whether a key fits a term. */
export type KeyTest = (keys: Term, key: string) => boolean;

/** The terms that some demands put on the value under one key or index. */
export function termsAt(demands: readonly Resolved[], key: string | number, fits: KeyTest): Term[] {
  return demands.flatMap((demand) => {
    if (typeof key === 'number') {
      const applies =
        demand.kind === 'item' ? demand.index === key : demand.kind === 'items' && demand.from <= key;
      return applies && 'parts' in demand ? demand.parts : [];
    }
    if (demand.kind === 'property') return demand.key === key ? demand.parts : [];
    return demand.kind === 'entries' && fits(demand.parts[0], key) ? [demand.parts[1]] : [];
  });
}

function ownTypes(demand: Resolved): readonly TermType[] | undefined {
  if (demand.kind === 'type') return demand.types;
  if (demand.kind === 'values')
    return demand.list.map((value) => (Number.isInteger(value) ? 'integer' : typeOf(value)));
  if (demand.kind !== 'any') return undefined;
  const lists = demand.parts.map(typesOf);
  return lists.includes(undefined) ? undefined : (lists.flat() as TermType[]);
}

export function allowsType(types: readonly TermType[] | undefined, type: TermType): boolean {
  return types === undefined || types.includes(type) || (type === 'integer' && types.includes('number'));
}

const known = new WeakMap<Term, { readonly types: TermType[] | undefined }>();

/** The types that a term's values may have, or `undefined` if it does not say. */
export function typesOf(given: Term): TermType[] | undefined {
  const term = resolve(given);
  if (!known.has(term)) {
    const lists = demandsOf(term).map(ownTypes);
    const named = [...new Set(lists.flatMap((list) => list ?? []))];
    const shared = named.filter((type) => lists.every((list) => allowsType(list, type)));
    const types = shared.filter((type) => type !== 'integer' || !shared.includes('number'));
    known.set(term, { types: lists.some((list) => list !== undefined) ? types : undefined });
  }
  return known.get(term)?.types;
}

/** The keys that some demands name. */
export function keysOf(demands: readonly Resolved[]): string[] {
  const keys = demands.flatMap((demand) => {
    if (demand.kind === 'declares') return demand.keys;
    return demand.kind === 'required' || demand.kind === 'property' ? demand.key : [];
  });
  return [...new Set(keys)];
}

/** A term's demands, and those of the members of its unions, each once. */
export function demandsThroughUnions(term: Term): Resolved[] {
  const found = new Set<Resolved>();
  const visit = (part: Term): void => {
    for (const demand of demandsOf(part)) {
      if (found.has(demand)) continue;
      found.add(demand);
      if (demand.kind === 'any') demand.parts.forEach(visit);
    }
  };
  visit(term);
  return [...found];
}

/** The examples and defaults of a term, and of the members of its unions. */
export function suggestionsOf(term: Term): unknown[] {
  return demandsThroughUnions(term).flatMap((demand) => (demand.kind === 'suggests' ? demand.list : []));
}

export function listedValues(term: Term): TermOf<'values'> | undefined {
  return demandsOf(term).find((demand) => demand.kind === 'values');
}

/** The keys whose values a term lists. */
export function tagsOf(member: Term): Map<string, TermOf<'values'>> {
  const tags = new Map<string, TermOf<'values'>>();
  for (const demand of demandsOf(member)) {
    const values = demand.kind === 'property' && listedValues(demand.parts[0]);
    if (values) tags.set(demand.key, values);
  }
  return tags;
}

const tagged = new WeakMap<Term, boolean>();

/** Whether a required key's listed values keep any object from fitting two of the parts. */
export function isTagged(union: TermOf<'several'>): boolean {
  return remember(tagged, union, () => {
    const members = union.parts.filter((part) => allowsType(typesOf(part), 'object'));
    const tags = members.map(tagsOf);
    const requires = (member: Term, key: string): boolean =>
      demandsOf(member).some((demand) => demand.kind === 'required' && demand.key === key);
    return [...(tags[0]?.keys() ?? [])].some((key) => {
      if (!members.every((member, index) => tags[index]?.has(key) && requires(member, key))) return false;
      const prints = tags.flatMap((each) => [...(each.get(key)?.prints ?? [])]);
      return new Set(prints).size === prints.length;
    });
  });
}

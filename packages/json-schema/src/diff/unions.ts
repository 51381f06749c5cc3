import { allowsType, typesOf } from '../terms/parts.js';
import { demandsOf, resolve, type Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';

/** A term as the members of its first union, each with the rest of the term. */
export function alternativesOf(term: Term, terms: Terms): Term[] {
  const demands = demandsOf(term);
  const union = demands.find((demand) => demand.kind === 'any');
  if (union === undefined) return [term];
  const rest = demands.filter(
    (demand) => demand !== union && !(demand.kind === 'not' && resolve(demand.parts[0]).kind === 'several'),
  );
  return union.parts
    .flatMap((member) => alternativesOf(member, terms))
    .map((member) => terms.all([...rest, member]));
}

function listedValues(term: Term): Term | undefined {
  return demandsOf(term).find(({ kind }) => kind === 'values');
}

function tagsOf(member: Term): Map<string, Term> {
  const tags = new Map<string, Term>();
  for (const demand of demandsOf(member)) {
    const values = demand.kind === 'property' && listedValues(demand.parts[0]);
    if (values) tags.set(demand.key, values);
  }
  return tags;
}

/** The key whose listed values tell the objects among the members apart, if there is one. */
export function tagOf(members: readonly Term[]): string | undefined {
  const tags = members.filter((member) => allowsType(typesOf(member), 'object')).map(tagsOf);
  if (tags.length < 2) return undefined;
  const isTag = (key: string): boolean =>
    tags.every((each) => each.has(key)) &&
    new Set(tags.map((each) => each.get(key)?.id)).size === tags.length;
  return [...(tags[0]?.keys() ?? [])].find(isTag);
}

/** The values that are meant for a member, whether or not they fit it. */
export function outlineOf(member: Term, tag: string | undefined, terms: Terms): Term {
  const types = typesOf(member)?.map((type) => (type === 'integer' ? 'number' : type));
  const values = tag === undefined ? undefined : tagsOf(member).get(tag);
  return terms.all([
    listedValues(member) ?? (types ? terms.type(...types) : terms.anything),
    tag !== undefined && values ? terms.property(tag, values) : terms.anything,
  ]);
}

import type { Solver } from '../solver/solver.js';
import { allowsType, listedValues, tagsOf, typesOf } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';

/** Whether it is the demand that `oneOf` adds to `anyOf`. */
export function forbidsOverlap(demand: Resolved): boolean {
  return demand.kind === 'not' && resolve(demand.parts[0]).kind === 'several';
}

/** A term as the members of its first union, each with the rest of the term. For use within `bounded`. */
export function alternativesOf(term: Term, solver: Solver): Term[] {
  const { terms, budget } = solver;
  budget.spend();
  const demands = demandsOf(term);
  const union = demands.find((demand) => demand.kind === 'any');
  if (union === undefined) return [term];
  const rest = demands.filter((demand) => demand !== union && !forbidsOverlap(demand));
  return union.parts
    .flatMap((member) => alternativesOf(member, solver))
    .map((member) => terms.all([...rest, member]));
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

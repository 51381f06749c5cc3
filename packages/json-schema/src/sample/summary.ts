import { BIGINT_PATTERN, remember } from '@shapewright/core/internal';
import { formatOfPattern } from '../solver/formats.js';
import { demandsThroughUnions, keysOf, suggestionsOf, typesOf, type TermType } from '../terms/parts.js';
import { LIMITS, resolve, type Resolved, type Term } from '../terms/term.js';

/** What a term says of its values at a glance, the members of its unions included. */
export interface Summary {
  /** All but `null`, and but `bigint` where its text will do, since JSON can carry that. */
  readonly types: readonly TermType[];
  readonly holdsParts: boolean;
  readonly isListed: boolean;
  /** Also those that a document names and no check enforces. */
  readonly formats: readonly string[];
  readonly minLength: number;
  readonly keys: readonly string[];
  readonly examples: readonly unknown[];
}

/** The names of the formats that some demands state, a pattern of ours included. */
export function formatsOf(demands: readonly Resolved[]): string[] {
  return demands.flatMap((demand) => {
    if (demand.kind === 'format') return demand.name;
    return (demand.kind === 'pattern' && formatOfPattern(demand.source)) || [];
  });
}

const TYPE_OF_DEMAND: Partial<Record<Resolved['kind'], TermType>> = {
  pattern: 'string',
  format: 'string',
  unique: 'array',
  item: 'array',
  items: 'array',
  contains: 'array',
  required: 'object',
  property: 'object',
  entries: 'object',
  declares: 'object',
};

/** A document may leave the type out, and then its keywords tell. */
export function impliedTypes(demands: readonly Resolved[]): TermType[] {
  const types = demands.flatMap((demand) => {
    if (demand.kind === 'type') return demand.types;
    return demand.kind === 'limit' ? LIMITS[demand.keyword] : (TYPE_OF_DEMAND[demand.kind] ?? []);
  });
  return [...new Set(types)];
}

function summarize(term: Term): Summary {
  const demands = demandsThroughUnions(term);
  const stated = typesOf(term) ?? impliedTypes(demands);
  const hasBigintText = demands.some(
    (demand) => demand.kind === 'pattern' && demand.source === BIGINT_PATTERN,
  );
  const isWanted = (type: TermType): boolean => type !== 'null' && !(type === 'bigint' && hasBigintText);
  const types = stated.length > 0 ? stated.filter(isWanted) : (['string'] as const);
  const unchecked = demands.flatMap((demand) => {
    if (demand.kind !== 'suggests' || !demand.format) return [];
    return formatsOf(demandsThroughUnions(demand.format)).at(-1) ?? 'other';
  });
  let minLength = 0;
  for (const demand of demands)
    if (demand.kind === 'limit' && demand.keyword === 'minLength')
      minLength = Math.max(minLength, demand.limit);
  return {
    types,
    holdsParts: types.some((type) => type === 'object' || type === 'array'),
    isListed: demands.some(({ kind }) => kind === 'values'),
    formats: [...formatsOf(demands), ...unchecked],
    minLength,
    keys: keysOf(demands),
    examples: suggestionsOf(term),
  };
}

const summaries = new WeakMap<Term, Summary>();

export function summaryOf(term: Term): Summary {
  return remember(summaries, resolve(term), () => summarize(term));
}

import type { PresenceOfAny } from '../types/collections.js';
import type { AnySchema } from '../types/infer.js';
import type { CommonOptions, DefaultFor, Modifiers, NullIf, PresenceFrom } from '../types/options.js';
import type { Schema } from '../types/schema.js';
import { BaseSchema } from './base-schema.js';
import { unionNode } from './collections.js';
import { Site } from './site.js';

type Combiner = <
  const Members extends readonly AnySchema[],
  Opt extends boolean = false,
  Nul extends boolean = false,
  Def extends DefaultFor<Members[number]['~types']['input'] | NullIf<Nul>> = never,
>(
  members: Members,
  options?: CommonOptions & Modifiers<Opt, Nul, Def>,
) => Schema<
  Members[number]['~types']['input'] | NullIf<Nul>,
  Members[number]['~types']['output'] | NullIf<Nul>,
  PresenceFrom<Opt, Def, PresenceOfAny<Members[number]>>
>;

/** The type of `combineSchema`. */
export interface Combiners {
  /** A value that fits exactly one member. */
  readonly oneOf: Combiner;
  /** A value that fits at least one member. `parse` takes the first that loses no key. */
  readonly anyOf: Combiner;
}

function combiner(keyword: 'oneOf' | 'anyOf'): Combiner {
  return (members, options) =>
    new BaseSchema(unionNode(new Site(`combineSchema.${keyword}()`), keyword, members, options)) as never;
}

/**
 * Unions. Members that differ by a required `const` key form a tagged union by themselves:
 * one member runs, and only it reports.
 *
 * @example
 * const Payment = combineSchema.oneOf([Card, BankTransfer]);
 */
export const combineSchema: Combiners = Object.freeze({ oneOf: combiner('oneOf'), anyOf: combiner('anyOf') });

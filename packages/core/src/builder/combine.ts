import type { InferOnly } from '../types/arguments.js';
import type { Marks } from '../types/details.js';
import type { AnySchema } from '../types/infer.js';
import type { AllOf, AllOfDetails, ParsedByAll, PresenceOfAll } from '../types/intersections.js';
import type { Modifiers, NullIf, PresenceFrom } from '../types/modifiers.js';
import type { CommonOptions } from '../types/options.js';
import type { Schema } from '../types/schema.js';
import type { PresenceOfAny, UnionDetails, UnionSchema } from '../types/union-schema.js';
import { ChainSchema } from './chain-schema.js';
import { combinedNode } from './combined-nodes.js';
import { Site } from './site.js';

type Combiner = <
  const Members extends readonly AnySchema[],
  Opt extends boolean = false,
  Nul extends boolean = false,
  Def = never,
  Coe extends boolean = false,
  Given = never,
  Wri extends boolean = false,
>(
  members: Members,
  options?:
    | (CommonOptions & Modifiers<Members[number]['~types']['input'], Opt, Nul, Def, Coe, Wri>)
    | InferOnly<Given>,
) => UnionSchema<
  Members[number]['~types']['input'] | NullIf<Nul>,
  Members[number]['~types']['output'] | NullIf<Nul>,
  PresenceFrom<Opt, Def, Given, PresenceOfAny<Members[number]>>,
  UnionDetails<Members[number]['~types']> & Marks<Coe, Wri>
>;

/** The type of `combineSchema`. */
export interface Combiners {
  /** A value that fits exactly one member. */
  readonly oneOf: Combiner;
  /** A value that fits at least one member. `parse` takes the first that loses no key. */
  readonly anyOf: Combiner;
  /** A value that fits every member, on a shared key too. `parse` keeps the keys of all. To replace a key, use `extend`. */
  readonly allOf: <
    const Members extends readonly AnySchema[],
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def = never,
    Coe extends boolean = false,
    Given = never,
    Wri extends boolean = false,
  >(
    members: Members,
    options?:
      (CommonOptions & Modifiers<AllOf<Members, 'input'>, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
  ) => Schema<
    AllOf<Members, 'input'> | NullIf<Nul>,
    ParsedByAll<Members> | NullIf<Nul>,
    PresenceFrom<Opt, Def, Given, PresenceOfAll<Members[number]>>,
    AllOfDetails<Members> & Marks<Coe, Wri>
  >;
}

function createCombiners(): Combiners {
  const combiner =
    (keyword: keyof Combiners) =>
    (members: unknown, options?: unknown, ...extra: unknown[]): never =>
      new ChainSchema(
        combinedNode(Site.of(`combineSchema.${keyword}`, extra), keyword, members, options),
      ) as never;
  return Object.freeze({ oneOf: combiner('oneOf'), anyOf: combiner('anyOf'), allOf: combiner('allOf') });
}

/**
 * Unions and intersections. Members that differ by a required `const` key form a tagged union by themselves:
 * one member runs, and only it reports.
 *
 * @example
 * const Payment = combineSchema.oneOf([Card, BankTransfer]);
 */
export const combineSchema: Combiners = /* @__PURE__ */ createCombiners();

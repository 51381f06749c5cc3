import { remember } from '../values/memo.js';
import { compilePattern } from '../values/text.js';
import { isSubschema } from './keywords.js';
import type { SchemaObject, SpeltOut, Subschema, Target } from './outside-document.js';
import { refuseDocument } from './refuse.js';

// Which keys and items a schema evaluates depends on the value only through which of its branches hold. So
// `unevaluatedProperties` and `unevaluatedItems` can be said with `if`, `additionalProperties` and
// `additionalItems`, and neither the back ends nor an export to Draft 7 need know them.

const MOST_CASES = 4096;

type Keyword = 'unevaluatedProperties' | 'unevaluatedItems';

/** A schema that applies to the same value as the one with the keyword, if `condition` holds or there is none. */
interface Branch {
  readonly schema: SchemaObject;
  readonly condition: Subschema | undefined;
  readonly evaluatesAll: boolean;
}

function anyOf(schemas: readonly Subschema[]): Subschema {
  const distinct = [...new Set(schemas)];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? false);
}

function allTo(keys: Iterable<string>, schema: Subschema): Record<string, Subschema> {
  return Object.fromEntries([...keys].map((key) => [key, schema]));
}

function takesTheRest(schema: SchemaObject, keyword: Keyword): boolean {
  if (keyword === 'unevaluatedProperties') return schema.additionalProperties !== undefined;
  return isSubschema(schema.items) || (schema.items !== undefined && schema.additionalItems !== undefined);
}

const patternsOf = ({ schema }: Branch): string[] => Object.keys(schema.patternProperties ?? {});
const positionsOf = ({ schema: { items } }: Branch): number => (Array.isArray(items) ? items.length : 0);

class Speller implements SpeltOut {
  readonly always: Subschema[] = [];
  readonly conditional: Subschema[] = [];
  readonly repeated = new Set<Subschema>();
  #cases = 0;

  constructor(
    private readonly root: SchemaObject,
    private readonly targets: ReadonlyMap<SchemaObject, Target>,
    private readonly where: string,
  ) {
    const { unevaluatedProperties: keys = true, unevaluatedItems: items = true } = root;
    if (keys !== true) this.#keys(this.#branches('unevaluatedProperties'), keys);
    if (items !== true) this.#items(this.#branches('unevaluatedItems'), items);
    if (this.conditional.length > 0) this.repeated.add(keys).add(items);
  }

  #count(keyword: Keyword): void {
    if (++this.#cases <= MOST_CASES) return;
    refuseDocument(
      `${this.where}/${keyword}`,
      `${keyword} depends on more than ${MOST_CASES} combinations of branches`,
    );
  }

  #branches(keyword: Keyword): Branch[] {
    const branches: Branch[] = [];
    const visit = (
      schema: Subschema | undefined,
      condition: Subschema | undefined,
      seen: Set<unknown>,
    ): void => {
      if (typeof schema !== 'object' || seen.has(schema)) return;
      seen.add(schema);
      const evaluatesAll = takesTheRest(schema, keyword) || (schema !== this.root && keyword in schema);
      branches.push({ schema, condition, evaluatesAll });
      if (evaluatesAll) return;

      const visitIf = (test: Subschema, part: Subschema | undefined): void => {
        this.#count(keyword);
        visit(part, condition === undefined ? test : { allOf: [condition, test] }, new Set());
      };
      for (const part of [this.targets.get(schema)?.schema, ...(schema.allOf ?? [])])
        visit(part, condition, seen);
      for (const member of [...(schema.anyOf ?? []), ...(schema.oneOf ?? [])]) {
        this.repeated.add(member);
        visitIf(member, member);
      }
      if (schema.if !== undefined) {
        this.repeated.add(schema.if);
        visitIf(schema.if, { allOf: [schema.if, schema.then ?? true] });
        visitIf({ not: schema.if }, schema.else);
      }
      for (const [key, part] of Object.entries(schema.dependencies ?? {})) {
        if (keyword === 'unevaluatedProperties' && isSubschema(part)) visitIf({ required: [key] }, part);
      }
    };
    visit(this.root, undefined, new Set());
    return branches;
  }

  /** Asks about each branch that `adds` something to those known to hold, and ends in the `check` for them. */
  #decide(
    keyword: Keyword,
    branches: readonly Branch[],
    adds: (branch: Branch, holding: readonly Branch[]) => boolean,
    check: (holding: readonly Branch[]) => Subschema,
  ): void {
    const certain = branches.filter((branch) => branch.condition === undefined);
    if (certain.some((branch) => branch.evaluatesAll)) return;
    const ask = (holding: readonly Branch[], open: readonly Branch[]): Subschema => {
      const [next, ...others] = open.filter((branch) => adds(branch, holding));
      if (next === undefined) return check(holding);
      this.#count(keyword);
      // Branches that add the same are one question.
      const same = others.filter(
        (other) => !adds(other, [...holding, next]) && !adds(next, [...holding, other]),
      );
      const rest = others.filter((other) => !same.includes(other));
      const condition = anyOf([next, ...same].map((branch) => branch.condition ?? true));
      return { if: condition, then: ask([...holding, next], rest), else: ask(holding, rest) };
    };
    const whole = branches.filter((branch) => branch.evaluatesAll).map((branch) => branch.condition ?? true);
    const partial = branches.filter((branch) => !branch.evaluatesAll && branch.condition !== undefined);
    const asked = ask(certain, partial);
    if (whole.length > 0) this.conditional.push({ if: anyOf(whole), else: asked });
    else (typeof asked === 'object' && 'if' in asked ? this.conditional : this.always).push(asked);
  }

  #keys(branches: readonly Branch[], rest: Subschema): void {
    const names = new Set(branches.flatMap(({ schema }) => Object.keys(schema.properties ?? {})));
    this.#namedKeys(branches, names, rest);
    this.#decide(
      'unevaluatedProperties',
      branches,
      (branch, holding) =>
        patternsOf(branch).some((pattern) => !holding.some((each) => patternsOf(each).includes(pattern))),
      (holding) => {
        const patterns = holding.flatMap(patternsOf);
        return {
          ...(names.size > 0 && { properties: allTo(names, true) }),
          ...(patterns.length > 0 && { patternProperties: allTo(patterns, true) }),
          additionalProperties: rest,
        };
      },
    );
  }

  /** A key that some branch names is evaluated when any branch that covers it holds. */
  #namedKeys(branches: readonly Branch[], names: ReadonlySet<string>, rest: Subschema): void {
    const patterns = branches.map((branch) => patternsOf(branch).map(compilePattern));
    const groups = new Map<string, { conditions: Subschema[]; keys: string[] }>();
    for (const name of names) {
      const covering = branches.flatMap(({ schema, evaluatesAll }, index) =>
        evaluatesAll ||
        Object.hasOwn(schema.properties ?? {}, name) ||
        patterns[index]?.some((pattern) => pattern.test(name))
          ? [index]
          : [],
      );
      const conditions = covering.map((index) => branches[index]?.condition ?? true);
      if (conditions.includes(true)) continue;
      remember(groups, covering.join(), () => ({ conditions, keys: [] })).keys.push(name);
    }
    for (const { conditions, keys } of groups.values()) {
      this.conditional.push({ if: anyOf(conditions), else: { properties: allTo(keys, rest) } });
    }
  }

  #items(branches: readonly Branch[], rest: Subschema): void {
    this.#decide(
      'unevaluatedItems',
      // Once the longest tuple holds, the shorter ones need not be asked about.
      [...branches].sort((a, b) => positionsOf(b) - positionsOf(a)),
      (branch, holding) =>
        holding.every((each) => positionsOf(each) < positionsOf(branch)) ||
        (branch.schema.contains !== undefined &&
          holding.every((each) => each.schema.contains !== branch.schema.contains)),
      (holding) => {
        const matched = holding.flatMap(({ schema }) =>
          schema.contains === undefined ? [] : [schema.contains],
        );
        for (const each of matched) this.repeated.add(each);
        const others = anyOf(rest === false ? matched : [...matched, rest]);
        const length = Math.max(...holding.map(positionsOf));
        return length === 0
          ? { items: others }
          : { items: Array<boolean>(length).fill(true), additionalItems: others };
      },
    );
  }
}

/** What a schema's `unevaluatedProperties` and `unevaluatedItems` demand, in the keywords of Draft 7. */
export function spellOutUnevaluated(
  schema: SchemaObject,
  targets: ReadonlyMap<SchemaObject, Target>,
  where: string,
): SpeltOut {
  return new Speller(schema, targets, where);
}

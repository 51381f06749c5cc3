import type { Run } from '../call/run.js';
import { beneath, isWrapper } from '../model/graph.js';
import type { ArrayNode, FallbackNode, Node, ObjectNode, UnionNode } from '../model/node.js';
import { partsOf, withParts } from '../model/parts.js';
import { isPresent } from '../model/presence.js';
import { placeholderFor } from '../model/placeholder.js';
import { hasTrait, Trait } from '../model/traits.js';
import { memberOf, type Chooser } from './chooser.js';
import { closestMember } from '../model/unions/closest.js';
import { planOf } from '../model/node-plan.js';
import { candidatesFor } from '../model/unions/plan.js';
import { fresh } from '../values/clone.js';
import { tooDeep } from '../values/depth.js';
import { PairMemo, remember } from '../values/memo.js';
import { isContainer, readKey } from '../values/objects.js';
import { describeRepair, mend, type Repair } from './mend.js';
import { readNull, readText } from './read-text.js';

/** How far a value may be changed on its way to the check. Each level includes those before it. */
export const Leeway = { none: 0, text: 1, repair: 2 } as const;
export type Leeway = (typeof Leeway)[keyof typeof Leeway];

interface Place {
  readonly leeway: Leeway;
  readonly fallsBack: boolean;
  readonly optional: boolean;
  /** An empty string here is a form field left blank. */
  readonly isField: boolean;
  /** The value was just put in an array, and must not be again. */
  readonly isWrapped: boolean;
}

interface Attempt {
  readonly value: unknown;
  readonly repairs: readonly Repair[];
}

const FEW_PARTS = 32;

function takesText(node: Node): boolean {
  if (node.kind === 'union') return node.members.some(takesText);
  if (node.kind === 'enum') return node.values.some((value) => typeof value === 'string');
  const next = beneath(node);
  return next ? takesText(next) : ['string', 'unknown', 'custom', 'document'].includes(node.kind);
}

function mayChange(node: Node, { leeway, fallsBack }: Place): boolean {
  return leeway !== Leeway.none || hasTrait(node, Trait.preprocess | (fallsBack ? Trait.fallback : 0));
}

/** What is checked in place of a value that failed. */
export function substituteFor(node: FallbackNode): unknown {
  return placeholderFor(node) ?? fresh(node.value);
}

/** Applies `preprocess`, coercion, repair and fallbacks before the check. It copies only what it changes. */
export class Preparer {
  readonly #path: (string | number)[] = [];
  /** By union and freedom, then by value: members that are tried in turn must not each prepare a deep part again. */
  readonly #attempts = new PairMemo<Map<unknown, Attempt>>();

  constructor(
    private readonly chooser: Chooser,
    private readonly run: Run,
    /** Takes each change, when the caller wants them. */
    private readonly repairs: Repair[] | undefined,
  ) {}

  prepare(root: Node, value: unknown, leeway: Leeway): unknown {
    return this.#slot(root, value, {
      leeway,
      fallsBack: true,
      optional: false,
      isField: true,
      isWrapped: false,
    });
  }

  #slot(node: Node, value: unknown, place: Place): unknown {
    const optional = !isPresent(node);
    return optional && value === undefined ? value : this.#visit(node, value, { ...place, optional });
  }

  #changed(before: unknown, after: unknown): unknown {
    this.repairs?.push(describeRepair(this.#path, before, after));
    return after;
  }

  #visit(node: Node, value: unknown, place: Place): unknown {
    if (!mayChange(node, place)) return value;
    if (node.kind === 'fallback' && place.fallsBack) return this.#fallback(node, value, place);
    if (node.kind === 'preprocess' && value !== undefined) {
      const { preprocess } = node;
      return this.#visit(node.inner, preprocess(value), place);
    }
    if (node.kind === 'nullable') {
      if (value === null) return value;
      const saysNull = place.leeway !== Leeway.none && typeof value === 'string' && readNull(value) === null;
      if (saysNull && !this.chooser.fits(node.inner, value)) return this.#changed(value, null);
    }
    if (isWrapper(node) || node.kind === 'lazy') return this.#visit(beneath(node) as Node, value, place);

    const isBlank = value === '' && place.isField && place.leeway !== Leeway.none && !takesText(node);
    if (isBlank) return this.#changed(value, undefined);
    if (node.kind === 'union') return this.#union(node, value, { ...place, isField: false });
    const converted = place.leeway === Leeway.none ? value : this.#convert(node, value, place.leeway);
    if (node.kind === 'array' && this.#isLone(converted, value, place)) {
      return this.#container(node, this.#changed(value, [value]), { ...place, isWrapped: true });
    }
    const isNested = node.kind === 'array' || node.kind === 'object';
    return isNested ? this.#container(node, converted, { ...place, isWrapped: false }) : converted;
  }

  #isLone(converted: unknown, value: unknown, { leeway, isWrapped }: Place): boolean {
    if (isWrapped || leeway === Leeway.none || Array.isArray(converted)) return false;
    if (leeway === Leeway.text) return typeof value === 'string';
    // Text that looks like a JSON array, and could not be read as one, is a broken array rather than an item.
    return typeof value === 'string'
      ? !value.trimStart().startsWith('[')
      : value !== null && value !== undefined;
  }

  #convert(node: Node, value: unknown, leeway: Leeway): unknown {
    const repairs = leeway === Leeway.repair;
    const wantsOne = !['array', 'unknown', 'custom', 'document'].includes(node.kind);
    if (repairs && wantsOne && Array.isArray(value) && value.length === 1 && !Array.isArray(value[0])) {
      return this.chooser.fits(node, value)
        ? value
        : this.#convert(node, this.#changed(value, value[0]), leeway);
    }
    let converted = typeof value === 'string' ? readText(node, value, repairs) : undefined;
    if (converted === undefined && repairs) converted = mend(node, value);
    return converted === undefined || converted === value ? value : this.#changed(value, converted);
  }

  #fallback(node: FallbackNode, value: unknown, place: Place): unknown {
    const mark = this.repairs?.length ?? 0;
    const prepared = this.#visit(node.inner, value, place);
    if (prepared === undefined ? place.optional : this.chooser.fits(node.inner, prepared)) return prepared;
    this.repairs?.splice(mark);
    this.#changed(value, node.value);
    return substituteFor(node);
  }

  #container(node: ArrayNode | ObjectNode, value: unknown, place: Place): unknown {
    if (node.kind === 'array' && Array.isArray(value) && value.length > (node.limits.maxItems ?? Infinity))
      return value;
    const inner = { ...place, isField: node.kind === 'object' };
    const changes: [string | number, unknown][] = [];
    let [seen, misfits] = [0, 0];
    for (const [key, part] of partsOf(node, value, (each) => mayChange(each, place))) {
      if (this.run.room <= 0) tooDeep(value);
      const before = readKey(value as object, key);
      this.#path.push(key);
      // The engine remembers what it is asked here, so it must be asked at the right depth.
      this.run.room--;
      const after = this.#slot(part, before, inner);
      if (!Object.is(before, after)) changes.push([key, after]);
      // The check will stop at its last issue, so what lies beyond that need not be prepared.
      const isWatched = part === node.rest && ++seen > FEW_PARTS && after !== undefined;
      if (isWatched && !this.chooser.fits(part, after)) misfits++;
      this.run.room++;
      this.#path.pop();
      if (misfits > this.run.maxIssues) break;
    }
    return withParts(node, value, changes);
  }

  #union(node: UnionNode, value: unknown, place: Place): unknown {
    const { plan } = planOf(node);
    const [tagged, ...others] = plan.by === 'tag' ? candidatesFor(plan, value) : [];
    if (tagged !== undefined && others.length === 0) return this.#visit(memberOf(node, tagged), value, place);

    const attempt = (): Attempt => this.#tryMembers(node, value, place);
    const freedom = `${place.leeway} ${place.fallsBack} ${place.isWrapped}`;
    const known = (): Map<unknown, Attempt> =>
      remember(this.#attempts.row(node), freedom, () => new Map<unknown, Attempt>());
    const best = isContainer(value) ? remember(known(), value, attempt) : attempt();
    for (const repair of best.repairs) this.repairs?.push(repair);
    return best.value;
  }

  /** Takes the least change that fits and loses no key: none, then text, then repair, and a fallback only at the last. */
  #tryMembers(node: UnionNode, value: unknown, place: Place): Attempt {
    const { outlines } = planOf(node);
    const rounds = Object.values(Leeway)
      .filter((leeway) => leeway <= place.leeway)
      .map((leeway) => ({ ...place, leeway, fallsBack: false }));
    if (place.fallsBack && hasTrait(node, Trait.fallback)) rounds.push(place);

    let lossy: [Attempt, number] | undefined;
    let nearest: Attempt | undefined;
    for (const round of rounds) {
      if (round.fallsBack && lossy) break;
      let nearestNow: Attempt | undefined;
      for (const [index, member] of node.members.entries()) {
        const mark = this.repairs?.length ?? 0;
        const attempt = {
          value: this.#visit(member, value, round),
          repairs: this.repairs?.splice(mark) ?? [],
        };
        if (attempt.value === undefined && place.optional) return attempt;
        if (this.#fits(node, member, attempt.value)) {
          const lost = this.chooser.lostKeys(member, attempt.value);
          if (lost === 0) return attempt;
          if (lost < (lossy?.[1] ?? Infinity)) lossy = [attempt, lost];
        } else if (closestMember(outlines, [...outlines.keys()], attempt.value) === index)
          nearestNow ??= attempt;
      }
      nearest = nearestNow ?? nearest;
    }
    // When nothing fits, the issues should be about what is still wrong after coercion.
    return lossy?.[0] ?? nearest ?? { value, repairs: [] };
  }

  #fits(union: UnionNode, member: Node, value: unknown): boolean {
    return this.chooser.fits(member, value) && (union.keyword === 'anyOf' || this.chooser.fits(union, value));
  }
}

import { beneath } from '../nodes/graph.js';
import type { Node, ObjectNode, UnionNode } from '../nodes/node.js';
import { partsOf } from '../nodes/parts.js';
import { StandIn } from '../nodes/stand-in.js';
import { PairMemo, remember } from '../values/memo.js';
import { countKeys, isContainer, readKey, type Entries } from '../values/objects.js';
import { candidatesFor, planOf } from './plan.js';

export function memberOf(union: UnionNode, index: number): Node {
  return union.members[index] as Node;
}

/** Decides, for one call, which member of a union a valid value is parsed by. */
export class Chooser {
  readonly #chosen = new PairMemo<number>();
  readonly #lost = new PairMemo<number>();

  constructor(
    readonly fits: (node: Node, value: unknown) => boolean,
    /** Whether objects with no policy of their own drop unknown keys. */
    private readonly strips: boolean,
  ) {}

  /** The members that the value fits, those that lose the fewest keys first. Later ones are checked only if asked for. */
  *ranked(union: UnionNode, value: unknown): Generator<number, void> {
    const candidates = candidatesFor(planOf(union).plan, value);
    if (candidates.length === 1) return yield* candidates;
    const lossy: [member: number, lost: number][] = [];
    for (const member of candidates) {
      if (!this.fits(memberOf(union, member), value)) continue;
      const lost = this.lostKeys(memberOf(union, member), value);
      if (lost === 0) yield member;
      else lossy.push([member, lost]);
    }
    for (const [member] of lossy.sort((a, b) => a[1] - b[1])) yield member;
  }

  choose(union: UnionNode, value: unknown): number {
    const candidates = candidatesFor(planOf(union).plan, value);
    if (candidates.length === 1) return candidates[0] ?? 0;
    const chosen = this.#chosen.row(union);
    const best = (): number => this.ranked(union, value).next().value ?? 0;
    return isContainer(value) ? remember(chosen, value, best) : (chosen.get(value) ?? best());
  }

  /** Fixes the choice, where rules have had their say. */
  settle(union: UnionNode, value: unknown, member: number): void {
    this.#chosen.row(union).set(value, member);
  }

  /** How many keys, at any depth, parsing by `node` would strip from a value that fits it. */
  lostKeys(node: Node, value: unknown): number {
    if (!isContainer(value) || value instanceof StandIn) return 0;
    if (node.kind === 'union') {
      const count = (): number => this.lostKeys(memberOf(node, this.choose(node, value)), value);
      return remember(this.#lost.row(node), value, count);
    }
    if (node.kind !== 'object' && node.kind !== 'array') {
      const next = beneath(node);
      return next === undefined ? 0 : this.lostKeys(next, value);
    }
    let lost = node.kind === 'object' ? this.#stripped(node, value as Entries) : 0;
    for (const [key, part] of partsOf(node, value, () => true))
      lost += this.lostKeys(part, readKey(value, key));
    return lost;
  }

  #stripped(node: ObjectNode, value: Entries): number {
    if (node.rest || node.unknownKeys || !this.strips) return 0;
    const declared = node.fields.filter(({ key }) => Object.hasOwn(value, key) && value[key] !== undefined);
    return Math.max(0, countKeys(value, Object.keys(value), Infinity) - declared.length);
  }
}

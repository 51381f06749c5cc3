import { beneath } from '../model/graph.js';
import type { Node, ObjectNode, UnionNode } from '../model/node.js';
import { partsOf } from '../model/parts.js';
import { Placeholder } from '../model/placeholder.js';
import { PairMemo, remember } from '../values/memo.js';
import { countKeys, isContainer, readKey, type Entries } from '../values/objects.js';
import { planOf } from '../model/node-plan.js';
import { candidatesFor } from '../model/unions/plan.js';

export function memberOf(union: UnionNode, index: number): Node {
  return union.members[index] as Node;
}

/** Decides, for one call, which member of a union a valid value is parsed by. */
export class Chooser {
  #settled: PairMemo<number> | undefined;
  /** By union and value, so that counting at each level of a recursion reads each part once. */
  #lost: PairMemo<number> | undefined;

  constructor(
    readonly fits: (node: Node, value: unknown) => boolean,
    /** Whether objects with no policy of their own drop unknown keys. */
    private readonly strips: boolean,
  ) {}

  /** The members that the value fits, those that lose the fewest keys first. */
  ranked(union: UnionNode, value: unknown): readonly number[] {
    const candidates = candidatesFor(planOf(union).plan, value);
    if (candidates.length === 1) return candidates;
    const fitting = candidates.filter((member) => this.fits(memberOf(union, member), value));
    if (fitting.length === 1 || !isContainer(value)) return fitting;
    return fitting
      .map((member) => ({ member, lost: this.lostKeys(memberOf(union, member), value) }))
      .sort((a, b) => a.lost - b.lost)
      .map(({ member }) => member);
  }

  choose(union: UnionNode, value: unknown): number {
    return this.#settled?.row(union).get(value) ?? this.ranked(union, value)[0] ?? 0;
  }

  /** Fixes the choice, where rules have had their say. */
  settle(union: UnionNode, value: unknown, member: number): void {
    (this.#settled ??= new PairMemo()).row(union).set(value, member);
  }

  /** How many keys, at any depth, parsing by `node` would strip from a value that fits it. */
  lostKeys(node: Node, value: unknown): number {
    if (!isContainer(value) || value instanceof Placeholder) return 0;
    if (node.kind === 'union') {
      const count = (): number => this.lostKeys(memberOf(node, this.choose(node, value)), value);
      return remember((this.#lost ??= new PairMemo()).row(node), value, count);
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

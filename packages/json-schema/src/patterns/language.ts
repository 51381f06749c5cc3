import { remember } from '@shapewright/core/internal';
import type { Budget } from '../solver/budget.js';
import type { Random } from '../solver/random.js';
import { alphabetOf, type CharacterGroup } from './alphabet.js';
import { Automaton, type State } from './automaton.js';
import type { ReadPattern } from './read-pattern.js';

const MOST_STATES = 6000;

interface Edge {
  readonly group: CharacterGroup;
  readonly to: State;
}

function weighted(edges: readonly Edge[], random: Random): Edge {
  let left = random.below(edges.reduce((sum, { group }) => sum + group.weight, 0));
  return edges.find(({ group }) => (left -= group.weight) < 0) as Edge;
}

/** The texts that match some patterns and not others, by their length. */
export class Language {
  readonly #start: State;
  readonly #edges = new Map<State, Edge[]>();
  readonly #sources = new Map<State, Set<State>>();
  /** For each length, the states from which a text of just that length is accepted. */
  readonly #finishing: Set<State>[];
  /** Whether every text is here, so that a length which has none here has none at all. */
  readonly isComplete: boolean;

  constructor(
    patterns: readonly (readonly [pattern: ReadPattern, matches: boolean])[],
    private readonly budget: Budget,
  ) {
    const automaton = new Automaton(patterns, budget);
    const alphabet = alphabetOf(patterns.flatMap(([{ sets }]) => sets));
    const reached = new Set([(this.#start = automaton.start)]);
    for (const state of reached) {
      if (this.#edges.size >= MOST_STATES) break;
      const edges = alphabet
        .map((group) => ({ group, to: automaton.after(state, group.character) }))
        .filter(({ to }) => !automaton.isDead(to));
      this.#edges.set(state, edges);
      for (const { to } of edges) {
        reached.add(to);
        remember(this.#sources, to, () => new Set()).add(state);
      }
    }
    this.#finishing = [new Set([...reached].filter((state) => automaton.accepts(state)))];
    this.isComplete =
      this.#edges.size === reached.size && patterns.every(([{ fidelity }]) => fidelity !== 'guess');
  }

  /** The lengths from `min` to `max` that have a text, shortest first. */
  *lengths(min: number, max: number): Generator<number> {
    // A longer text than that passes some state twice, and is still accepted without the loop between.
    let last = min + this.#edges.size;
    for (let length = min; length <= Math.min(max, last); length++) {
      const states = this.#finishingIn(length);
      if (states.size === 0) return;
      if (!states.has(this.#start)) continue;
      yield length;
      last = length + this.#edges.size;
    }
  }

  /** A text of one of those lengths: a random one, or the most readable. */
  text(length: number, random: Random | undefined): string {
    let [state, text] = [this.#start, ''];
    for (let left = length - 1; left >= 0; left--) {
      const finishing = this.#finishingIn(left);
      const edges = (this.#edges.get(state) ?? []).filter(({ to }) => finishing.has(to));
      this.budget.spend();
      // A long text that fails a pattern late can make a backtracking engine take for ever, so it fails early.
      if (length > 20 && !random) edges.sort((a, b) => a.to.formula.size - b.to.formula.size);
      const edge = random ? weighted(edges, random) : (edges[0] as Edge);
      text += edge.group.text(random);
      state = edge.to;
    }
    return text;
  }

  #finishingIn(length: number): Set<State> {
    while (this.#finishing.length <= length) {
      const last = this.#finishing.at(-1) as Set<State>;
      this.budget.spend(1 + (last.size >> 2));
      const next = new Set<State>();
      for (const state of last) for (const source of this.#sources.get(state) ?? []) next.add(source);
      const isSame = next.size === last.size && [...next].every((state) => last.has(state));
      this.#finishing.push(isSame ? last : next);
    }
    return this.#finishing[length] as Set<State>;
  }
}

import { remember } from '@shapewright/core/internal';
import type { CharSet } from 'refa';
import type { Budget } from '../solver/budget.js';
import type { PatternNode, ReadPattern } from './read-pattern.js';

/** What the rest of a text must do: match from some places in patterns, and not match from others. */
interface Formula {
  readonly id: number;
  readonly operator: 'and' | 'or' | 'not' | 'from';
  readonly parts: readonly Formula[];
  readonly node?: PatternNode;
  readonly size: number;
}

export interface State {
  readonly formula: Formula;
  /** The character before, or one that no look behind can tell from it. */
  readonly previous: number | undefined;
  readonly next: Map<number, State>;
}

/** A character, or `undefined` for the end of the text. */
type Input = number | undefined;

/** A deterministic automaton for the texts that match some patterns and not others. Its states are made as they are reached. */
export class Automaton {
  readonly #formulas = new Map<string | PatternNode, Formula>();
  readonly #states = new Map<string, State>();
  readonly #yes = this.#formula('and', []);
  readonly #no = this.#formula('or', []);
  readonly #setsBehind: readonly CharSet[];
  readonly start: State;

  constructor(
    patterns: readonly (readonly [pattern: ReadPattern, matches: boolean])[],
    private readonly budget: Budget,
  ) {
    this.#setsBehind = patterns.flatMap(([{ setsBehind }]) => setsBehind);
    const parts = patterns.map(([{ start }, matches]) =>
      matches ? this.#from(start) : this.#not(this.#from(start)),
    );
    this.start = this.#state(this.#join('and', parts), undefined);
  }

  isDead({ formula }: State): boolean {
    return formula === this.#no;
  }

  accepts({ formula, previous }: State): boolean {
    return this.#advance(formula, previous, undefined) === this.#yes;
  }

  after(state: State, character: number): State {
    return remember(state.next, character, () =>
      this.#state(this.#advance(state.formula, state.previous, character), character),
    );
  }

  #state(formula: Formula, previous: Input): State {
    const seen = this.#setsBehind.map((set) => Number(previous !== undefined && set.has(previous)));
    return remember(this.#states, `${formula.id} ${seen.join('')}`, () => ({
      formula,
      previous,
      next: new Map(),
    }));
  }

  #advance({ operator, parts, node }: Formula, previous: Input, input: Input): Formula {
    if (node) return this.#follow(node, previous, input, []);
    const advanced = parts.map((part) => this.#advance(part, previous, input));
    return operator === 'and' || operator === 'or'
      ? this.#join(operator, advanced)
      : this.#not(advanced[0] as Formula);
  }

  /** `passed` are the looks ahead on the way here, to which a loop that takes no character may lead back. */
  #follow(start: PatternNode, previous: Input, input: Input, passed: readonly PatternNode[]): Formula {
    const ways: Formula[] = [];
    const reached = new Set([start]);
    for (const node of reached) {
      this.budget.spend();
      if (node.kind === 'match') return this.#yes;
      if (node.kind === 'fork') for (const way of node.ways) reached.add(way);
      else if (node.kind === 'character') {
        if (input !== undefined && node.set.has(input)) ways.push(this.#from(node.next));
      } else if (node.kind === 'behind') {
        if ((previous !== undefined && node.set.has(previous)) !== node.negate) reached.add(node.next);
      } else if (!passed.includes(node)) {
        const inner = this.#follow(node.inner, previous, input, []);
        const ahead = node.negate ? this.#not(inner) : inner;
        if (ahead === this.#yes) reached.add(node.next);
        else if (ahead !== this.#no) {
          ways.push(this.#join('and', [ahead, this.#follow(node.next, previous, input, [...passed, node])]));
        }
      }
    }
    return this.#join('or', ways);
  }

  #from(node: PatternNode): Formula {
    if (node.kind === 'match') return this.#yes;
    return remember(this.#formulas, node, () => ({
      id: this.#formulas.size,
      operator: 'from',
      parts: [],
      node,
      size: 1,
    }));
  }

  #not(formula: Formula): Formula {
    if (formula === this.#yes || formula === this.#no) return formula === this.#yes ? this.#no : this.#yes;
    return formula.operator === 'not' ? (formula.parts[0] as Formula) : this.#formula('not', [formula]);
  }

  #join(operator: 'and' | 'or', given: readonly Formula[]): Formula {
    const parts = new Set(given.flatMap((part) => (part.operator === operator ? part.parts : [part])));
    const decisive = operator === 'and' ? this.#no : this.#yes;
    if (parts.has(decisive)) return decisive;
    const sorted = [...parts].sort((a, b) => a.id - b.id);
    return sorted.length === 1 ? (sorted[0] as Formula) : this.#formula(operator, sorted);
  }

  #formula(operator: Formula['operator'], parts: readonly Formula[]): Formula {
    return remember(this.#formulas, `${operator} ${parts.map(({ id }) => id).join()}`, () => ({
      id: this.#formulas.size,
      operator,
      parts,
      size: parts.reduce((sum, { size }) => sum + size, 0),
    }));
  }
}

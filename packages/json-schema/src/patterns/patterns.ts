import { compilePattern, remember } from '@shapewright/core/internal';
import type { Budget } from '../solver/budget.js';
import { Automaton } from './automaton.js';
import { Language } from './language.js';
import { readPattern, type ReadPattern } from './read-pattern.js';

/** Up to this length, no pattern backtracks for long. */
const SHORT_TEXT = 12;

export type PatternDemand = readonly [source: string, matches: boolean];

/** Matches and inverts regular expressions within a budget, and keeps what it has built for them. */
export class Patterns {
  readonly #compiled = new Map<string, RegExp>();
  readonly #read = new Map<string, ReadPattern | null>();
  readonly #automata = new Map<string, Automaton>();
  readonly #languages = new Map<string, Language>();

  constructor(private readonly budget: Budget) {}

  matches(source: string, text: string): boolean {
    const pattern = text.length > SHORT_TEXT ? this.#pattern(source, true) : null;
    if (pattern === null || pattern.fidelity === 'guess') return this.#regExp(source).test(text);
    const automaton = remember(this.#automata, source, () => new Automaton([[pattern, true]], this.budget));
    this.budget.spend(text.length >> 3);
    let state = automaton.start;
    for (const character of text) state = automaton.after(state, character.codePointAt(0) ?? 0);
    return automaton.accepts(state) && (pattern.fidelity === 'exact' || this.#regExp(source).test(text));
  }

  /** It may hold more texts than meet the demands, since what cannot be read is left out. */
  language(demands: readonly PatternDemand[]): Language {
    return remember(this.#languages, JSON.stringify(demands), () => {
      const patterns = demands.flatMap(([source, matches]) => {
        const pattern = this.#pattern(source, matches);
        return pattern ? [[pattern, matches] as const] : [];
      });
      return new Language(patterns, this.budget);
    });
  }

  #regExp(source: string): RegExp {
    return remember(this.#compiled, source, () => compilePattern(source));
  }

  #pattern(source: string, isWide: boolean): ReadPattern | null {
    return remember(this.#read, `${isWide} ${source}`, () => {
      this.budget.spend(100 + source.length * 4);
      return readPattern(this.#regExp(source), isWide) ?? null;
    });
  }
}

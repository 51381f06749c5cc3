import type { CharSet, Concatenation, Element, NoParent, Quantifier } from 'refa';
import { loadRefa } from './load-refa.cjs';

export const LAST_CHARACTER = 0x10ffff;
const MOST_NODES = 40_000;
const SURROGATES = { min: 0xd800, max: 0xdfff };

/** A place in a pattern, with all that must match from there on. */
export type PatternNode =
  | { readonly kind: 'match' }
  | { readonly kind: 'character'; readonly set: CharSet; readonly next: PatternNode }
  | { readonly kind: 'fork'; readonly ways: PatternNode[] }
  | {
      readonly kind: 'ahead';
      readonly inner: PatternNode;
      readonly negate: boolean;
      readonly next: PatternNode;
    }
  /** A look at the one character before, which is what `^` and `\b` are. */
  | { readonly kind: 'behind'; readonly set: CharSet; readonly negate: boolean; readonly next: PatternNode };

export interface ReadPattern {
  readonly start: PatternNode;
  readonly sets: readonly CharSet[];
  readonly setsBehind: readonly CharSet[];
  /** `exact`: it matches what the pattern does. `bound`: it errs only to the side that was asked for. */
  readonly fidelity: 'exact' | 'bound' | 'guess';
}

type Alternatives = readonly NoParent<Concatenation>[];

class PatternReader {
  readonly sets = new Set<CharSet>();
  readonly setsBehind = new Set<CharSet>();
  fidelity: ReadPattern['fidelity'] = 'exact';
  readonly #everything = loadRefa().CharSet.all(LAST_CHARACTER);
  #count = 0;

  /** A pattern may match anywhere in a text. */
  anywhere(alternatives: Alternatives, isWide: boolean): PatternNode {
    return this.#anyText(this.#alternatives(alternatives, { kind: 'match' }, isWide));
  }

  weaken(to: 'bound' | 'guess'): void {
    if (this.fidelity !== 'guess') this.fidelity = to;
  }

  #anyText(next: PatternNode): PatternNode {
    const loop: PatternNode = { kind: 'fork', ways: [next] };
    loop.ways.push({ kind: 'character', set: this.#everything, next: loop });
    return loop;
  }

  #alternatives(alternatives: Alternatives, next: PatternNode, isWide: boolean): PatternNode {
    if (this.#count++ > MOST_NODES) throw new RangeError('The pattern is too large.');
    const ways = alternatives.map(({ elements }) =>
      elements.reduceRight<PatternNode>((rest, element) => this.#element(element, rest, isWide), next),
    );
    return { kind: 'fork', ways };
  }

  #element(element: NoParent<Element>, next: PatternNode, isWide: boolean): PatternNode {
    this.#count++;
    switch (element.type) {
      case 'CharacterClass':
        return { kind: 'character', set: this.#set(element.characters), next };
      case 'Alternation':
        return this.#alternatives(element.alternatives, next, isWide);
      case 'Quantifier':
        return this.#repeated(element, next, isWide);
      case 'Assertion': {
        const { alternatives, kind, negate } = element;
        const [first, second] = alternatives.length === 1 ? (alternatives[0]?.elements ?? []) : [];
        const single = first?.type === 'CharacterClass' && !second ? first.characters : undefined;
        if (single) {
          const set = single.isAll ? this.#everything : this.#set(single);
          if (kind === 'ahead')
            return { kind, inner: { kind: 'character', set, next: { kind: 'match' } }, negate, next };
          this.setsBehind.add(set);
          return { kind, set, negate, next };
        }
        if (kind === 'behind') return this.#unread(isWide && next);
        return {
          kind,
          inner: this.#alternatives(alternatives, { kind: 'match' }, isWide !== negate),
          negate,
          next,
        };
      }
      case 'Unknown':
        return this.#unread(isWide && this.#anyText(next));
    }
  }

  /** A back-reference, or a look behind at more than one character: taken to match always, or never. */
  #unread(standIn: PatternNode | false): PatternNode {
    this.weaken('bound');
    return standIn || { kind: 'fork', ways: [] };
  }

  #repeated(
    { alternatives, min, max }: NoParent<Quantifier>,
    next: PatternNode,
    isWide: boolean,
  ): PatternNode {
    let rest = next;
    if (max === Infinity) {
      rest = { kind: 'fork', ways: [next] };
      rest.ways.push(this.#alternatives(alternatives, rest, isWide));
    } else {
      for (let count = min; count < max; count++) {
        rest = { kind: 'fork', ways: [next, this.#alternatives(alternatives, rest, isWide)] };
      }
    }
    for (let count = 0; count < min; count++) rest = this.#alternatives(alternatives, rest, isWide);
    return rest;
  }

  #set(given: CharSet): CharSet {
    const isOfCodeUnits = given.maximum !== LAST_CHARACTER;
    // Without the `u` flag, such a set takes a character beyond U+FFFF for two.
    if (isOfCodeUnits && !given.isDisjointWith(SURROGATES)) this.weaken('guess');
    const set = isOfCodeUnits ? given.resize(LAST_CHARACTER) : given;
    this.sets.add(set);
    return set;
  }
}

/**
 * A pattern as a graph, or `undefined` if it cannot be read. Where a part has to be left out, the graph matches
 * more than the pattern if `isWide`, and otherwise less.
 */
export function readPattern({ source, flags }: RegExp, isWide: boolean): ReadPattern | undefined {
  const { JS } = loadRefa();
  const reader = new PatternReader();
  try {
    const parser = JS.Parser.fromLiteral({ source, flags });
    const { expression } = parser.parse({ backreferences: 'unknown', maxNodes: MOST_NODES });
    // The parser spells out a back-reference to a group that has few words. No proof rests on that.
    if (/\\[1-9k]/.test(source.replaceAll('\\\\', ''))) reader.weaken('guess');
    const start = reader.anywhere(expression.alternatives, isWide);
    return { start, sets: [...reader.sets], setsBehind: [...reader.setsBehind], fidelity: reader.fidelity };
  } catch {
    return undefined;
  }
}

import { SchemaError } from '@shapewright/core';
import { literal } from './literals.js';
import { BUILDERS } from './rehearse.js';

const KEYWORDS =
  'any arguments await bigint boolean break case catch class const continue debugger default delete do else ' +
  'enum eval export exports extends false finally for function if implements import in instanceof interface ' +
  'let never new null number object package private protected public require return static string super switch ' +
  'symbol this throw true try typeof undefined unknown var void while with yield';

/** Legal as names, but a module that hides them is a trap for whoever adds to it. */
const GLOBALS =
  'Array Boolean Date Error Function Infinity JSON Map Math NaN Number Object Promise Pure Record RegExp Schema ' +
  'Set String Symbol URL';

/** What a module of operations exports besides them, and what a compiled module declares for itself. */
const MODULE_NAMES = ['apiOptions', 'securitySchemes', 'globalThis', 'module'];

const LONGEST_NAME = 32;

function pascalCase(words: string): string {
  const parts =
    words
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? [];
  return parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('');
}

const wordsOf = (name: string): string[] => name.split(/(?=[A-Z])/);

/** One name after another, without the words that the second would repeat: `ChatMessage` and `MessageRole` give `ChatMessageRole`. */
function joined(first: string, second: string): string {
  const [before, after] = [wordsOf(first), wordsOf(second)];
  const known = after.findIndex((word) => !before.includes(word));
  return known < 0 ? first : first + after.slice(known).join('');
}

function isIdentifier(name: string): boolean {
  const refused = [...KEYWORDS.split(' '), ...Object.keys(BUILDERS), 'Object', 'Pure'];
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !refused.includes(name);
}

export function checkRootName(name: string): void {
  if (!isIdentifier(name))
    throw new SchemaError(`The name ${literal(name)} cannot be that of a constant; try one such as 'User'.`);
}

/** Gives each constant a name of its own. One that is made up has only ASCII letters and digits, whatever the hint holds. */
export class Names {
  readonly #taken: Set<string>;

  constructor(root: string | undefined) {
    this.#taken = new Set(GLOBALS.split(' '));
    if (root === undefined) return;
    checkRootName(root);
    this.#taken.add(root);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** The name of a definition. One that is taken gets `prefix` before it. */
  take(hint: string, prefix: string, longest = LONGEST_NAME): string {
    const own = pascalCase(hint).slice(0, longest) || 'Part';
    return this.#firstFree([
      own,
      own === prefix || prefix.length > LONGEST_NAME ? own : pascalCase(prefix) + own,
    ]);
  }

  /** The name of an object inside another schema: from its key, or else after the hints of those around it, the nearest first. */
  takeInner(hint: string, outer: readonly string[]): string {
    const names = [pascalCase(hint) || 'Part'];
    for (const each of outer) names.push(joined(pascalCase(each), names.at(-1) as string));
    // The object in a union has the same hint as the union.
    return this.#firstFree([...names, joined(names.at(-1) as string, 'Fields')]);
  }

  /** The name of an operation: its `operationId` as it stands if that can be a constant's, or else `words` in camel case. */
  takeOperation(id: string, words: string): string {
    const camel = pascalCase(words).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
    const own = [id, camel].find(
      (name) => isIdentifier(name) && !this.has(name) && !MODULE_NAMES.includes(name),
    );
    return this.#numbered(own ?? (/^[a-z]/.test(camel) ? `${camel}Operation` : `operation${camel}`));
  }

  #firstFree(names: readonly string[]): string {
    const last = names.at(-1) as string;
    const free = names.find((name) => /^[A-Z]/.test(name) && !this.has(name));
    return this.#numbered(free ?? (/^[A-Z]/.test(last) ? last : `Part${last}`));
  }

  #numbered(stem: string): string {
    let name = stem;
    for (let suffix = 2; this.has(name); suffix++) name = `${stem}${suffix}`;
    this.#taken.add(name);
    return name;
  }
}

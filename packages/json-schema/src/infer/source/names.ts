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

const LONGEST_NAME = 32;

function pascalCase(words: string): string {
  const parts =
    words
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? [];
  return parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('');
}

/** Gives each constant a name of its own, made of ASCII letters and digits whatever the hint holds. */
export class Names {
  readonly #taken: Set<string>;

  constructor(root: string | undefined) {
    this.#taken = new Set(GLOBALS.split(' '));
    if (root === undefined) return;
    const refused = [...KEYWORDS.split(' '), ...Object.keys(BUILDERS), 'Object', 'Pure'];
    if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(root) || refused.includes(root)) {
      throw new SchemaError(
        `The name ${literal(root)} cannot be that of a constant; try one such as 'User'.`,
      );
    }
    this.#taken.add(root);
  }

  /** A name from the hint alone, or else after that of the constant which it is part of. */
  take(hint: string, parent: string, longest = LONGEST_NAME): string {
    const own = pascalCase(hint).slice(0, longest) || 'Part';
    const longer = own === parent || parent.length > LONGEST_NAME ? own : pascalCase(parent) + own;
    const stem = /^[A-Z]/.test(longer) ? longer : `Part${longer}`;
    let name = /^[A-Z]/.test(own) && !this.#taken.has(own) ? own : stem;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${stem}${suffix}`;
    this.#taken.add(name);
    return name;
  }
}

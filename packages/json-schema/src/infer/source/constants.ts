import { SchemaError } from '@shapewright/core';
import { remember } from '@shapewright/core/internal';
import { CallChain, Thunk } from './code.js';
import { definitionName, ROOT, type DocumentReader } from './document-reader.js';
import { literal } from './literals.js';
import { Names } from './names.js';
import type { Maker, Recipe } from './recipe.js';
import { documentCall, Speller } from './spell.js';

export interface Constant {
  readonly name: string;
  readonly recipe: Recipe;
  readonly isExported: boolean;
  /** The constants that its code mentions. */
  readonly uses: Set<Constant>;
}

/** Past so many constants that wait for one another, the next is declared later, so that the stack suffices. */
const MOST_OPEN = 64;

/** Objects of the same shape share a constant. */
function identityOf(maker: Maker): string {
  return maker.kind === 'reference' ? maker.ref : JSON.stringify(maker);
}

/** `.named()` straight on another named schema would rename it, so an alias goes through `field.lazy`. */
function isAlias({ maker, options }: Recipe): boolean {
  return maker.kind === 'reference' && Object.keys(options).length === 0;
}

interface Declaration {
  readonly name: string;
  readonly recipe: Recipe;
  readonly isExported: boolean;
  /** What to give to `.named()`. */
  readonly named?: string | undefined;
  /** What its inner objects may be named after: its own key, and then those of the schemas around it. */
  readonly hints?: readonly string[];
}

/** The constants of a module: one for the root, for each definition and for each object inside another schema. */
export class Constants {
  /** Each comes after those that it uses, unless it reaches them through `field.lazy`. The root is last. */
  readonly declared: (Constant & { readonly code: CallChain })[] = [];
  readonly names: Names;
  readonly #byIdentity = new Map<string, Constant>();
  readonly #open = new Set<Constant>();
  readonly #postponed: (() => void)[] = [];
  readonly #recursive = new Map<Constant, boolean>();
  readonly #definitionNames: Map<string, string>;
  #depth = 0;

  /**
   * Without a name for the root, the module has only the definitions, whether anything refers to them or not. Those in
   * `anonymous` are neither named nor exported, and are declared only if they are used.
   */
  constructor(
    private readonly reader: DocumentReader,
    name: string | undefined,
    private readonly anonymous: ReadonlySet<string> = new Set(),
  ) {
    this.names = new Names(name);
    // The names that the user gave come before those made up from keys.
    const refs = reader.references.filter((ref) => ref !== ROOT && !anonymous.has(definitionName(ref)));
    const nameOf = (ref: string): string =>
      name === undefined
        ? this.names.take(definitionName(ref), 'Api', Infinity)
        : this.names.take(definitionName(ref), name);
    this.#definitionNames = new Map(refs.map((ref) => [ref, nameOf(ref)]));
    if (name !== undefined) this.#declareRoot(name, refs);
  }

  declareDefinitions(): void {
    for (const ref of this.#definitionNames.keys()) this.#definition(ref);
  }

  /** An anonymous definition as an expression. `hints` are what its inner objects may be named after. */
  inPlace(ref: string, hints: readonly string[]): CallChain {
    return this.#speller(hints, (used) => new CallChain(used.name)).whole(
      this.reader.readTarget(ref),
      hints[0] ?? '',
    );
  }

  /** An anonymous definition as an exported constant. */
  exported(ref: string, hint: string): CallChain {
    const name = this.names.take(hint, 'Api', Infinity);
    this.#declare(ref, { name, recipe: this.reader.readTarget(ref), isExported: true });
    return new CallChain(name);
  }

  of(maker: Maker): Constant | undefined {
    return this.#byIdentity.get(identityOf(maker));
  }

  /** To be asked once all that it uses is declared. */
  isRecursive(constant: Constant): boolean {
    return remember(this.#recursive, constant, () => {
      const reached = new Set(constant.uses);
      for (const each of reached) for (const next of each.uses) reached.add(next);
      return reached.has(constant);
    });
  }

  #declareRoot(name: string, refs: readonly string[]): void {
    // A root that is referred to, or is an alias, needs a name too, though its document never shows it.
    let named = name.replace(/\W/g, '_');
    while (refs.some((ref) => definitionName(ref) === named)) named += '_';
    const recipe = this.reader.readTarget(ROOT);
    const needsName = this.reader.isRootReferredTo || isAlias(recipe);
    this.#declare(ROOT, { name, recipe, isExported: true, named: needsName ? named : undefined });
  }

  #definition(ref: string): Constant {
    const known = this.#byIdentity.get(ref);
    if (known) return known;
    const [named, recipe] = [definitionName(ref), this.reader.readTarget(ref)];
    if (this.anonymous.has(named))
      return this.#declare(ref, { name: this.names.take(named, 'Api', Infinity), recipe, isExported: false });
    const name = this.#definitionNames.get(ref);
    if (name === undefined) throw new SchemaError(`The reference ${literal(ref)} leads to no schema.`);
    return this.#declare(ref, { name, recipe, isExported: true, named });
  }

  #speller(hints: readonly string[], mention: (used: Constant) => CallChain): Speller {
    const declareInner = (maker: Maker, hint: string): Constant =>
      this.#declare(identityOf(maker), {
        name: this.names.takeInner(hint, hints),
        recipe: { maker, options: {} },
        isExported: false,
        hints: [hint, ...hints],
      });
    return new Speller({
      object: (maker, hint) => mention(this.of(maker) ?? declareInner(maker, hint)),
      reference: (ref) => mention(this.#definition(ref)),
      document: ({ document }) => documentCall(this.reader.standalone(document)),
    });
  }

  #declare(identity: string, { name, recipe, isExported, named, hints = [name] }: Declaration): Constant {
    const constant: Constant = { name, recipe, isExported, uses: new Set() };
    this.#byIdentity.set(identity, constant);
    const speller = this.#speller(hints, (used) => {
      constant.uses.add(used);
      return this.#open.has(used) || isAlias(recipe)
        ? new CallChain('field').call('lazy', new Thunk(used.name))
        : new CallChain(used.name);
    });

    const write = (): void => {
      this.#depth++;
      const code = speller.whole(recipe, name);
      if (this.#depth === 1) while (this.#postponed.length > 0) this.#postponed.shift()?.();
      this.#depth--;
      this.#open.delete(constant);
      this.declared.push(
        Object.assign(constant, { code: named === undefined ? code : code.call('named', named) }),
      );
    };
    this.#open.add(constant);
    if (this.#depth >= MOST_OPEN && named !== undefined) this.#postponed.push(write);
    else write();
    return constant;
  }
}

import { SchemaError } from '@shapewright/core';
import { Chain, Thunk } from './code.js';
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

/** The constants of a module: one for the root, for each definition and for each object inside another schema. */
export class Constants {
  /** Each comes after those that it uses, unless it reaches them through `field.lazy`. The root is last. */
  readonly declared: (Constant & { readonly code: Chain })[] = [];
  readonly #byIdentity = new Map<string, Constant>();
  readonly #open = new Set<Constant>();
  readonly #postponed: (() => void)[] = [];
  #depth = 0;
  readonly #names: Names;
  readonly #definitionNames: Map<string, string>;

  /** Without a name for the root, the module has only the definitions, whether anything refers to them or not. */
  constructor(
    private readonly reader: DocumentReader,
    name: string | undefined,
  ) {
    this.#names = new Names(name);
    // The names that the user gave come before those made up from keys.
    const refs = reader.references.filter((ref) => ref !== ROOT);
    const nameOf = (ref: string): string =>
      name === undefined
        ? this.#names.take(definitionName(ref), 'Api', Infinity)
        : this.#names.take(definitionName(ref), name);
    this.#definitionNames = new Map(refs.map((ref) => [ref, nameOf(ref)]));
    if (name === undefined) {
      for (const ref of refs) if (!this.#byIdentity.has(ref)) this.#declareDefinition(ref);
      return;
    }

    // A root that is referred to, or is an alias, needs a name too, though its document never shows it.
    let named = name.replace(/\W/g, '_');
    while (refs.some((ref) => definitionName(ref) === named)) named += '_';
    const root = reader.readTarget(ROOT);
    this.#declare(ROOT, name, root, reader.isRootReferredTo || isAlias(root) ? named : undefined);
  }

  of(maker: Maker): Constant | undefined {
    return this.#byIdentity.get(identityOf(maker));
  }

  isRecursive(constant: Constant): boolean {
    const reached = new Set(constant.uses);
    for (const each of reached) for (const next of each.uses) reached.add(next);
    return reached.has(constant);
  }

  #declare(identity: string, name: string, recipe: Recipe, named?: string): Constant {
    const constant: Constant = { name, recipe, isExported: identity.startsWith(ROOT), uses: new Set() };
    this.#byIdentity.set(identity, constant);
    const mention = (used: Constant): Chain => {
      constant.uses.add(used);
      return this.#open.has(used) || isAlias(recipe)
        ? new Chain('field').call('lazy', new Thunk(used.name))
        : new Chain(used.name);
    };
    const speller = new Speller({
      object: (maker, hint) =>
        mention(
          this.of(maker) ??
            this.#declare(identityOf(maker), this.#names.take(hint, name), { maker, options: {} }),
        ),
      reference: (ref) => mention(this.#byIdentity.get(ref) ?? this.#declareDefinition(ref)),
      document: ({ document }) => documentCall(this.reader.standalone(document)),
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

  #declareDefinition(ref: string): Constant {
    const name = this.#definitionNames.get(ref);
    if (name === undefined) throw new SchemaError(`The reference ${literal(ref)} leads to no schema.`);
    return this.#declare(ref, name, this.reader.readTarget(ref), definitionName(ref));
  }
}

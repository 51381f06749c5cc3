import type { JSONSchema } from '@shapewright/core';
import { asObject, everySubschema, mapSubschemas } from '../../export/subschemas.js';
import { proposals, type PartReader } from './propose.js';
import type { Recipe } from './recipe.js';
import { buildsPart, unlessRefused } from './rehearse.js';

export const ROOT = '#';

export function referenceTo(name: string): string {
  return `#/definitions/${name}`;
}

export function definitionName(ref: string): string {
  return ref.slice('#/definitions/'.length);
}

/** The document with its root and each of its definitions replaced. */
export function mapDocument(
  document: JSONSchema,
  change: (part: JSONSchema, ref: string) => JSONSchema,
): JSONSchema {
  const { definitions, ...root } = document;
  const parts = Object.entries(definitions ?? {}).map(
    ([name, part]) => [name, change(part, referenceTo(name))] as const,
  );
  return { ...change(root, ROOT), ...(definitions && { definitions: Object.fromEntries(parts) }) };
}

/** Finds the recipe for each part of a Draft-7 document, as core writes them. */
export class DocumentReader implements PartReader {
  readonly #targets = new Map<string, JSONSchema>();
  readonly #recipes = new Map<unknown, Recipe>();

  constructor({ definitions = {}, ...root }: JSONSchema) {
    // A root that is only a reference is wrapped, so that `definitions` can stand beside it.
    const alias = Object.keys(root).length === 1 && root.allOf?.length === 1 ? root.allOf[0] : undefined;
    this.#targets.set(ROOT, alias?.$ref === undefined ? root : alias);
    for (const [name, part] of Object.entries(definitions)) this.#targets.set(referenceTo(name), part);
  }

  get references(): string[] {
    return [...this.#targets.keys()];
  }

  get isRootReferredTo(): boolean {
    return [...this.#targets.values()].some((part) => this.#referencesIn(part).includes(ROOT));
  }

  /** The builder writes a default where a definition is used, never in it. */
  readTarget(ref: string): Recipe {
    return this.read(this.resolve({ $ref: ref }), ref === ROOT && !this.isRootReferredTo);
  }

  resolve(part: JSONSchema): JSONSchema {
    return this.#targets.get(part.$ref ?? '') ?? part;
  }

  read(given: unknown, mayDefault: boolean): Recipe {
    if (typeof given === 'boolean') return this.read(asObject(given), mayDefault);
    const part = given as JSONSchema;
    // Each proposal for the part around this one asks for it again.
    const recipe = this.#recipes.get(part) ?? this.#choose(part, mayDefault);
    this.#recipes.set(part, recipe);
    return recipe;
  }

  /** The references in the part, and those in all that they lead to. */
  reachedFrom(part: JSONSchema): Set<string> {
    const reached = new Set(this.#referencesIn(part));
    for (const ref of reached)
      for (const next of this.#referencesIn(this.resolve({ $ref: ref }))) reached.add(next);
    return reached;
  }

  /** The part as a document of its own, with the definitions that it needs. */
  standalone(part: JSONSchema): JSONSchema {
    const needed = this.reachedFrom(part);
    let rootName = 'Root';
    while (this.#targets.has(referenceTo(rootName))) rootName += '_';
    // In a document of its own, `#` would mean the part.
    const moved = (each: JSONSchema): JSONSchema =>
      each.$ref === ROOT ? { $ref: referenceTo(rootName) } : mapSubschemas(each, 'draft-07', moved);
    const entries = [...needed].map(
      (ref) => [ref === ROOT ? rootName : definitionName(ref), moved(this.resolve({ $ref: ref }))] as const,
    );
    return needed.size === 0 ? part : { ...moved(part), definitions: Object.fromEntries(entries) };
  }

  #referencesIn(part: JSONSchema): string[] {
    return everySubschema(part, 'draft-07').flatMap(({ $ref }) =>
      $ref !== undefined && this.#targets.has($ref) ? [$ref] : [],
    );
  }

  #choose(part: JSONSchema, mayDefault: boolean): Recipe {
    for (const propose of proposals(part, mayDefault, this)) {
      const recipe = unlessRefused(propose);
      if (recipe && unlessRefused(() => buildsPart(recipe, part))) return recipe;
    }
    return { maker: { kind: 'document', document: part }, options: {} };
  }
}

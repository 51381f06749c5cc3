import {
  documentConstraints,
  fitsConstraints,
  readPlaces,
  type Catalog,
  type Constraints,
  type OutsideDocument,
  type Place,
  type SchemaObject,
  type Subschema,
} from '@shapewright/core/internal';
import type { ComponentNames } from '../../terms/component-names.js';
import { hideKeys, type Hidden } from './hidden-keys.js';

export interface SetOptions {
  readonly hidden: Hidden;
  readonly isSender: boolean;
  /** As a validator reads the schemas. Otherwise `discriminator` and `nullable` do what their authors mean by them. */
  readonly byTheLetter: boolean;
}

/** The schemas of one document that travel in one direction, read together so that a component is read once. */
export class SchemaSet {
  readonly #document: OutsideDocument | undefined;
  readonly #roots = new Map<Place, Subschema | undefined>();
  readonly #constraints = new Map<Place, Constraints | undefined>();

  constructor(
    catalog: Catalog,
    private readonly names: ComponentNames,
    places: readonly Place[],
    { hidden, isSender, byTheLetter }: SetOptions,
  ) {
    const documents = readPlaces(catalog, places, { byTheLetter });
    const [document] = documents;
    this.#document = document;
    if (document === undefined) return;
    hideKeys(document, hidden, isSender);
    const components = new Set(
      [...document.targets.keys()].flatMap((schema) => this.#targetOf(schema) ?? []),
    );
    for (const where of components) names.add(where);

    // Behind a reference, a schema is translated only when it is asked for.
    const references = documents.map(({ root }) => [{ $ref: '' }, { schema: root, name: '' }] as const);
    const targets = new Map([...document.targets, ...references]);
    const list = documentConstraints({
      ...document,
      targets,
      root: { items: references.map(([each]) => each) },
    });
    places.forEach((place, index) => {
      this.#roots.set(place, documents[index]?.root);
      this.#constraints.set(place, list.elements?.positions[index]);
    });
  }

  /** Whether a validator would read them otherwise. */
  get departsFromTheLetter(): boolean {
    return this.#document?.departsFromTheLetter === true;
  }

  /** The name of the component that one of its schemas refers to. */
  readonly nameOf = (schema: SchemaObject): string | undefined => {
    const where = this.#targetOf(schema);
    return where === undefined ? undefined : this.names.of(where);
  };

  constraintsAt(place: Place): Constraints {
    return this.#constraints.get(place)?.ref?.() as Constraints;
  }

  /** The normal form of a schema as text, if that says all of it: if it refers to nothing. */
  textAt(place: Place): string | undefined {
    const text = JSON.stringify(this.#roots.get(place));
    return text.includes('"$ref"') ? undefined : text;
  }

  /** By core's interpreter: to compile each of hundreds of large schemas for a few values would take minutes. */
  accepts(place: Place, value: unknown): boolean {
    return fitsConstraints(this.constraintsAt(place), value);
  }

  #targetOf(schema: SchemaObject): string | undefined {
    const target = this.#document?.targets.get(schema)?.schema;
    return typeof target === 'object' ? this.#document?.places.get(target) : undefined;
  }
}

import {
  readPlaces,
  type Catalog,
  type Entries,
  type OutsideDocument,
  type Place,
  type SchemaObject,
  type Subschema,
} from '@shapewright/core/internal';

/** Some schemas of a document, copied into the normal form, where they may be changed before they are compared. */
export class Draft {
  readonly targets: Map<SchemaObject, { readonly schema: Subschema; readonly name: string }>;
  /** Every schema that a value can reach. */
  readonly schemas: readonly SchemaObject[];
  readonly #roots: Map<Place, Subschema | undefined>;
  readonly #read: OutsideDocument | undefined;

  constructor(
    readonly catalog: Catalog,
    places: readonly Place[],
  ) {
    const documents = readPlaces(catalog, places);
    [this.#read] = documents;
    this.#roots = new Map(places.map((place, index) => [place, documents[index]?.root]));
    this.targets = new Map(this.#read?.targets);
    this.schemas = [...(this.#read?.places.keys() ?? [])];
  }

  /** The copy of one of the places that were read. */
  at(place: Place): Subschema {
    return this.#roots.get(place) ?? true;
  }

  /** Where a schema was written. The normal form leaves out the keywords that change no verdict. */
  sourceOf(schema: SchemaObject): Place | undefined {
    const where = this.#read?.places.get(schema);
    return where === undefined
      ? undefined
      : this.catalog.follow(where.replaceAll('%', '%25'), this.catalog.root);
  }

  /** A schema and those that it is made of, which all describe one value. */
  partsOf(schema: Subschema): SchemaObject[] {
    const found = new Set([schema]);
    for (const part of found) {
      if (typeof part === 'boolean') continue;
      for (const inner of [this.targets.get(part)?.schema ?? true, ...(part.allOf ?? [])]) found.add(inner);
    }
    return [...found].filter((part) => typeof part === 'object');
  }

  /** Puts `around(schema)` wherever the schema is used. */
  wrap(schema: SchemaObject, around: (inner: SchemaObject) => SchemaObject): void {
    const [inner, target] = [{ ...schema }, this.targets.get(schema)];
    if (target) this.targets.set(inner, target);
    this.targets.delete(schema);
    for (const keyword of Object.keys(schema)) Reflect.deleteProperty(schema, keyword);
    Object.assign(schema as Entries, around(inner));
  }

  document(root: Subschema): OutsideDocument {
    return { places: new Map(), unevaluated: new Map(), ...this.#read, targets: this.targets, root };
  }
}

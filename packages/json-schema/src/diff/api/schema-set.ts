import {
  documentConstraints,
  fitsConstraints,
  readPlaces,
  type Catalog,
  type Constraints,
  type Entries,
  type OutsideDocument,
  type Place,
  type SchemaObject,
  type Subschema,
} from '@shapewright/core/internal';

/** The keyword of the keys that do not travel in some direction. */
type Hidden = 'readOnly' | 'writeOnly';

/** A schema and those that it is made of, which all describe one value. */
function partsOf(schema: Subschema, { targets }: OutsideDocument): SchemaObject[] {
  const found = new Set([schema]);
  for (const part of found) {
    if (typeof part === 'boolean') continue;
    for (const inner of [targets.get(part)?.schema ?? true, ...(part.allOf ?? [])]) found.add(inner);
  }
  return [...found].filter((part) => typeof part === 'object');
}

/** Changes the copies that were read: a hidden key is not required, and a sender leaves it out. */
function hideKeys(document: OutsideDocument, keyword: Hidden, isSender: boolean): void {
  const hiddenIn = ({ properties = {} }: SchemaObject): string[] =>
    Object.entries(properties).flatMap(([key, part]) =>
      partsOf(part, document).some((each) => each[keyword] === true) ? key : [],
    );
  const hidden = new Map([...document.places.keys()].map((schema) => [schema, hiddenIn(schema)]));
  for (const [schema, own] of hidden) {
    const keys = partsOf(schema, document).flatMap((part) => hidden.get(part) ?? []);
    for (const part of keys.length > 0 ? [schema, ...(schema.allOf ?? [])] : []) {
      if (typeof part === 'object' && part.required)
        (part as Entries).required = part.required.filter((key) => !keys.includes(key));
    }
    if (isSender && own.length > 0) {
      (schema as Entries).properties = {
        ...schema.properties,
        ...Object.fromEntries(own.map((key) => [key, false])),
      };
    }
  }
}

/** The schemas of one document that travel in one direction, read together so that a component is read once. */
export class SchemaSet {
  readonly #constraints: Map<Place, Constraints | undefined>;

  constructor(catalog: Catalog, places: readonly Place[], hidden: Hidden, isSender: boolean) {
    const documents = readPlaces(catalog, places);
    const [shared] = documents;
    if (shared) hideKeys(shared, hidden, isSender);
    const list =
      shared && documentConstraints({ ...shared, root: { items: documents.map(({ root }) => root) } });
    this.#constraints = new Map(places.map((place, index) => [place, list?.elements?.positions[index]]));
  }

  constraintsAt(place: Place): Constraints {
    return this.#constraints.get(place) as Constraints;
  }

  /** By core's interpreter: to compile each of hundreds of large schemas for a few values would take minutes. */
  accepts(place: Place, value: unknown): boolean {
    return fitsConstraints(this.constraintsAt(place), value);
  }
}

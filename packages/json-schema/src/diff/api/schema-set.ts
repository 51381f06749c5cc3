import {
  documentConstraints,
  fitsConstraints,
  type Catalog,
  type Constraints,
  type Place,
} from '@shapewright/core/internal';
import { Discriminators, familiesOf, type Families } from './discriminators.js';
import { Draft } from './draft.js';
import { hideKeys, type Hidden } from './hidden-keys.js';
import { obeyNullable } from './nullable.js';

export interface SetOptions {
  readonly hidden: Hidden;
  readonly isSender: boolean;
  /** As a validator reads the schemas. Otherwise `discriminator` and `nullable` do what their authors mean by them. */
  readonly byTheLetter: boolean;
}

/** The schemas of one document that travel in one direction, read together so that a component is read once. */
export class SchemaSet {
  readonly #constraints: Map<Place, Constraints | undefined>;
  /** Whether a validator would read them otherwise. */
  readonly departsFromTheLetter: boolean;

  constructor(catalog: Catalog, places: readonly Place[], { hidden, isSender, byTheLetter }: SetOptions) {
    const families: Families = byTheLetter ? new Map() : familiesOf(catalog);
    const subtypes = [...families.values()].flatMap(({ mapping }) => mapping.map(([, place]) => place));
    const draft = new Draft(catalog, [...places, ...subtypes]);
    hideKeys(draft, hidden, isSender);
    this.departsFromTheLetter =
      !byTheLetter && [new Discriminators(draft, families).obey(), obeyNullable(draft)].includes(true);
    const list = documentConstraints(draft.document({ items: places.map((place) => draft.at(place)) }));
    this.#constraints = new Map(places.map((place, index) => [place, list.elements?.positions[index]]));
  }

  constraintsAt(place: Place): Constraints {
    return this.#constraints.get(place) as Constraints;
  }

  /** By core's interpreter: to compile each of hundreds of large schemas for a few values would take minutes. */
  accepts(place: Place, value: unknown): boolean {
    return fitsConstraints(this.constraintsAt(place), value);
  }
}

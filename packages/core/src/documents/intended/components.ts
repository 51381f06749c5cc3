import { remember } from '../../values/memo.js';
import { isObject } from '../../values/objects.js';
import type { Catalog, Place } from '../catalog.js';
import { partOf } from '../pointers.js';

const HOMES = ['#/components/schemas', '#/definitions', '#/$defs'];

/** A `discriminator`, with the schemas that it speaks of: as places, and later as their copies. */
export interface Discriminator<Schema> {
  readonly key: string;
  readonly mapping: readonly (readonly [tag: string, schema: Schema])[];
  /** The components that extend its schema, unless that lists its members in a union. */
  readonly subtypes: readonly Schema[];
}

function hasUnion(schema: unknown): boolean {
  return (partOf(schema, 'oneOf') ?? partOf(schema, 'anyOf')) !== undefined;
}

/** The named schemas of some documents, and which extends which. No reference leads from a parent to its subtypes. */
export class Components {
  readonly #byDocument = new Map<Place, Map<unknown, { name: string; place: Place }>>();
  readonly #ancestors = new Map<unknown, Set<unknown>>();

  constructor(private readonly catalog: Catalog) {}

  /** The tag of a schema that no mapping names: its component's name, unless it states another. */
  implicitTagOf(place: Place): string | undefined {
    const stated =
      partOf(place.value, 'x-discriminator-value') ?? partOf(place.value, 'x-ms-discriminator-value');
    if (typeof stated === 'string') return stated;
    return this.#around(place)
      .map((components) => components.get(place.value)?.name)
      .find((name) => name !== undefined);
  }

  /** One that stands in an inline member of an `allOf` belongs to the schema around it. */
  discriminatorAt(place: Place): Discriminator<Place> | undefined {
    const inline = [partOf(place.value, 'allOf')].flat();
    const given = [place.value, ...inline.filter((member) => !hasUnion(member))]
      .map((each) => partOf(each, 'discriminator'))
      .find((each) => each !== undefined);
    // Swagger 2.0 gives only the key.
    const key = typeof given === 'string' ? given : partOf(given, 'propertyName');
    const isUnion = [place.value, ...inline].some(hasUnion);
    if (typeof key !== 'string' || (!isUnion && /\/allOf\/\d+$/.test(place.where))) return undefined;

    const subtypes = this.#around(place)
      .flatMap((components) => (isUnion ? [] : [...components.values()]))
      .flatMap((each) => (this.#ancestorsOf(each.place).has(place.value) ? [each.place] : []));
    return { key, mapping: this.#mapping(partOf(given, 'mapping'), place), subtypes };
  }

  #mapping(given: unknown, from: Place): [string, Place][] {
    return Object.entries(isObject(given) ? given : {}).flatMap(([tag, name]): [string, Place][] => {
      const named = this.#around(from)
        .flatMap((components) => [...components.values()])
        .find((each) => each.name === name);
      const target = named?.place ?? (typeof name === 'string' && this.catalog.follow(name, from));
      if (target) return [[tag, target]];
      const cause = `the mapping of ${JSON.stringify(tag)} leads to no schema, so it is left out`;
      this.catalog.findings.slips.set(`${from.where}/discriminator`, cause);
      return [];
    });
  }

  #around(place: Place): Map<unknown, { name: string; place: Place }>[] {
    const documents = new Set([this.catalog.root, place.document ?? place]);
    return [...documents].map((document) => remember(this.#byDocument, document, () => this.#list(document)));
  }

  /** A component that only refers to a file gives its name to what is there. */
  #list(document: Place): Map<unknown, { name: string; place: Place }> {
    const found = new Map<unknown, { name: string; place: Place }>();
    for (const written of HOMES.flatMap((pointer) => this.catalog.follow(pointer, document) ?? [])) {
      const home = this.catalog.targetOf(written) ?? written;
      for (const [name, value] of Object.entries(home.value as object)) {
        const own = this.catalog.child(home, value, name);
        const reference = partOf(value, '$ref');
        const isElsewhere = typeof reference === 'string' && !reference.startsWith('#');
        const place = (isElsewhere && this.catalog.targetOf(own)) || own;
        const isAlias = place === own && reference !== undefined && Object.keys(value as object).length === 1;
        if (isObject(place.value) && !isAlias && !found.has(place.value))
          found.set(place.value, { name, place });
      }
    }
    return found;
  }

  #ancestorsOf(component: Place): Set<unknown> {
    return remember(this.#ancestors, component.value, () => {
      const found = new Map([[component.value, component]]);
      for (const place of found.values()) {
        const [target, members] = [this.catalog.targetOf(place), partOf(place.value, 'allOf')];
        if (target) found.set(target.value, target);
        for (const [index, member] of Array.isArray(members) ? members.entries() : [])
          found.set(member, this.catalog.child(place, member, 'allOf', `${index}`));
      }
      found.delete(component.value);
      return new Set(found.keys());
    });
  }
}

import {
  isObject,
  type Catalog,
  type Entries,
  type Place,
  type SchemaObject,
  type Subschema,
} from '@shapewright/core/internal';
import type { Draft } from './draft.js';

interface Discriminator {
  readonly key: string;
  readonly mapping: readonly (readonly [tag: string, schema: Place])[];
}

/** The components that stand for their subtypes, by their schemas as written. */
export type Families = ReadonlyMap<unknown, Discriminator>;

function discriminatorAt(place: Place | undefined, catalog: Catalog): Discriminator | undefined {
  const given = (place?.value as Entries | undefined)?.discriminator;
  if (!place || !isObject(given) || typeof given.propertyName !== 'string') return undefined;
  const mapping = Object.entries(isObject(given.mapping) ? given.mapping : {}).flatMap(([tag, name]) => {
    const schema =
      catalog.follow(`#/components/schemas/${String(name)}`, catalog.root) ??
      catalog.follow(String(name), place);
    return schema ? [[tag, schema] as const] : [];
  });
  return { key: given.propertyName, mapping };
}

/** Whether `allOf` leads from one schema to another. */
function inherits(child: Place, parent: Place, catalog: Catalog): boolean {
  const found = new Map([[child.value, child]]);
  for (const place of found.values()) {
    for (const part of [(place.value as Entries).allOf].flat()) {
      const next = isObject(part) && typeof part.$ref === 'string' && catalog.follow(part.$ref, place);
      if (next && next.value === parent.value) return true;
      if (next) found.set(next.value, next);
    }
  }
  return false;
}

/** No reference leads from such a component to its subtypes, so they have to be looked for. */
export function familiesOf(catalog: Catalog): Families {
  const all = catalog.follow('#/components/schemas', catalog.root);
  const components = Object.entries(all?.value ?? {}).flatMap(([name, value]) =>
    all && isObject(value) ? [[name, catalog.child(all, value, name)] as const] : [],
  );
  const families = new Map<unknown, Discriminator>();
  for (const [, parent] of components) {
    const [{ oneOf, anyOf }, own] = [parent.value as Entries, discriminatorAt(parent, catalog)];
    if (own === undefined || (oneOf ?? anyOf) !== undefined) continue;
    const mapping =
      own.mapping.length > 0 ? own.mapping : components.filter(([, each]) => inherits(each, parent, catalog));
    if (mapping.length > 0) families.set(parent.value, { key: own.key, mapping });
  }
  return families;
}

function tagged(member: Subschema, key: string, tags: readonly string[]): SchemaObject {
  return { allOf: [member, { required: [key], properties: { [key]: { enum: tags } } }] };
}

/** Rewrites what has a discriminator as a union whose members each demand their own tags. */
export class Discriminators {
  constructor(
    private readonly draft: Draft,
    private readonly families: Families,
  ) {}

  /** It says whether it changed anything. */
  obey(): boolean {
    const unions = this.draft.schemas.filter((schema) => this.#obeyUnion(schema));
    const parents = this.#usesOfParents();
    for (const [use, union] of parents) this.draft.targets.set(use, { schema: union, name: '' });
    return unions.length + parents.length > 0;
  }

  #obeyUnion(union: SchemaObject): boolean {
    const { draft } = this;
    const members = union.oneOf ?? union.anyOf;
    if (members === undefined || (union.oneOf && union.anyOf)) return false;
    const discriminator = discriminatorAt(draft.sourceOf(union), draft.catalog) ?? this.#inherited(members);
    if (discriminator === undefined) return false;

    const { key } = discriminator;
    const listed = members.map((member) => this.#listedAt(member, key));
    const all = listed.flat();
    const areToldApart = !listed.includes(undefined) && new Set(all).size === all.length;
    const tags = members.map((member, index) =>
      this.#tagsOf(member, discriminator).filter((tag) => listed[index]?.includes(tag) ?? true),
    );
    if (areToldApart || tags.some((own) => own.length === 0)) return false;
    Reflect.deleteProperty(union, 'oneOf');
    (union as Entries).anyOf = members.map((member, index) => tagged(member, key, tags[index] ?? []));
    return true;
  }

  /** Some generators list the subtypes in a `oneOf`, and leave the discriminator to their parent. */
  #inherited(members: readonly Subschema[]): Discriminator | undefined {
    if (this.families.size === 0) return undefined;
    const [first = [], ...others] = members.map((member) => this.draft.partsOf(member));
    const shared = first.filter((part) => others.every((parts) => parts.includes(part)));
    return shared.map((part) => this.#familyOf(part)).find((family) => family !== undefined);
  }

  #familyOf(schema: Subschema | undefined): Discriminator | undefined {
    return typeof schema === 'object' ? this.families.get(this.draft.sourceOf(schema)?.value) : undefined;
  }

  /** The values that a member itself allows under a key, if it lists them. */
  #listedAt(member: Subschema, key: string): unknown[] | undefined {
    const { draft } = this;
    const lists = draft
      .partsOf(member)
      .flatMap(({ properties = {} }) =>
        Object.hasOwn(properties, key) ? draft.partsOf(properties[key] ?? true) : [],
      )
      .flatMap((part) => (part.const === undefined ? (part.enum ? [part.enum] : []) : [[part.const]]));
    return lists[0]?.filter((value) => lists.every((list) => list.includes(value)));
  }

  /** A member that the mapping leaves out goes by the name of its component. */
  #tagsOf(member: Subschema, { mapping }: Discriminator): string[] {
    const target = typeof member === 'object' ? this.draft.targets.get(member) : undefined;
    if (typeof target?.schema !== 'object') return [];
    const written = this.draft.sourceOf(target.schema)?.value;
    const tags = mapping.flatMap(([tag, { value }]) => (value === written ? tag : []));
    return tags.length > 0 ? tags : [target.name];
  }

  /** The references to a parent that stand for any of its subtypes, which are all but those of the subtypes themselves. */
  #usesOfParents(): [use: SchemaObject, union: SchemaObject][] {
    const { draft, families } = this;
    if (families.size === 0) return [];
    const subtypes = [...families.values()].flatMap(({ mapping }) =>
      mapping.map(([, place]) => draft.at(place)),
    );
    const extending = draft.schemas.filter(({ allOf = [], properties }) => allOf.length > 1 || properties);
    const inheriting = new Set([...subtypes, ...extending].flatMap((schema) => draft.partsOf(schema)));
    return [...draft.targets].flatMap(([use, { schema }]) => {
      const family = inheriting.has(use) ? undefined : this.#familyOf(schema);
      const anyOf = family?.mapping.map(([tag, place]) =>
        tagged({ allOf: [schema, draft.at(place)] }, family.key, [tag]),
      );
      return anyOf ? [[use, { anyOf }]] : [];
    });
  }
}

import type { Entries } from '../../values/objects.js';
import type { SchemaObject, Subschema, Target } from '../outside-document.js';
import type { Discriminator } from './components.js';
import { membersOf, type SchemaGraph } from './schema-graph.js';

/** These are about the parent as a whole, and not about what its subtypes inherit. */
const NOT_INHERITED = /^(oneOf|anyOf|unevaluatedProperties|default|examples)$/;

/**
 * A parent stands for two things: the keywords that its subtypes inherit, and any one of those subtypes. This splits
 * it in two. The parent becomes the union, and its subtypes extend a new schema, its base.
 */
export class Parents {
  readonly #bases = new Map<Subschema, Target>();

  constructor(
    private readonly graph: SchemaGraph,
    private readonly discriminators: ReadonlyMap<SchemaObject, Discriminator<Subschema>>,
    private readonly nameOf: (schema: SchemaObject) => string,
  ) {}

  baseOf(parent: Subschema): Subschema | undefined {
    return this.#bases.get(parent)?.schema;
  }

  /** The unions whose members extend them. By the letter, each refers to itself without end. */
  splitUnions(): void {
    const { graph } = this;
    for (const parent of this.discriminators.keys()) this.#liftUnion(parent);
    for (const parent of [...graph.places.keys()].filter((schema) => membersOf(schema).length > 0)) {
      const below = membersOf(parent).flatMap((member) =>
        graph.reach(member, (schema) =>
          schema === parent ? [] : [...(schema.allOf ?? []), ...membersOf(schema)],
        ),
      );
      if (!below.includes(parent)) continue;
      // With a discriminator, a parent may list itself beside its subtypes.
      const uses = this.discriminators.has(parent) ? below : below.flatMap(({ allOf = [] }) => allOf);
      const base = this.#redirect(uses, parent);
      if (!membersOf(parent).every((member) => graph.partsOf(member).includes(base))) continue;
      // Every member has the parent's keywords, so the union need not repeat them.
      const { oneOf, anyOf, unevaluatedProperties } = parent;
      graph.clear(parent);
      Object.assign(parent, oneOf && { oneOf }, anyOf && { anyOf });
      if (unevaluatedProperties !== undefined) Object.assign(parent, { unevaluatedProperties });
    }
  }

  /** The parents that have a discriminator and no union. It returns them, each with the union now written. */
  splitFamilies(): SchemaObject[] {
    const { graph } = this;
    const families = new Map<SchemaObject, SchemaObject[]>();
    for (const parent of this.discriminators.keys()) {
      const subtypes = membersOf(parent).length === 0 ? this.#subtypesOf(parent) : [];
      if (subtypes.some((subtype) => subtype !== parent)) families.set(parent, subtypes);
    }
    if (families.size === 0) return [];

    const adding = [...graph.places.keys()].filter(({ allOf, properties }) =>
      allOf?.some((member) => properties ?? (member as SchemaObject).properties),
    );
    for (const [parent, subtypes] of families) {
      const heirs = [...subtypes, ...adding].filter((heir) => heir !== parent);
      this.#redirect(
        heirs.flatMap((heir) => graph.partsOf(heir)),
        parent,
      );
    }
    for (const [parent, subtypes] of families) {
      const oneOf = subtypes.map((subtype) => this.#memberFor(subtype, parent, families.has(subtype)));
      graph.clear(parent);
      Object.assign(parent, { oneOf });
    }
    return [...families.keys()];
  }

  /** A discriminator beside an `allOf` is meant for the union in it. */
  #liftUnion(parent: SchemaObject): void {
    const holder = parent.allOf?.find((each) => typeof each === 'object' && membersOf(each).length > 0);
    if (typeof holder !== 'object' || membersOf(parent).length > 0) return;
    const keyword = holder.oneOf ? 'oneOf' : 'anyOf';
    (parent as Entries)[keyword] = holder[keyword];
    Reflect.deleteProperty(holder, keyword);
  }

  /** Without a mapping, the parent's own name is a tag too. */
  #subtypesOf(parent: SchemaObject): SchemaObject[] {
    const { graph, discriminators } = this;
    const { mapping, subtypes } = discriminators.get(parent) as Discriminator<Subschema>;
    // Some generators repeat the whole mapping in each subtype, whose siblings are then no subtypes of it.
    const isSubtype = graph.partsOf(parent).some((part) => part !== parent && discriminators.has(part));
    const mapped = mapping
      .flatMap(([, schema]) => graph.aliasesOf(schema).slice(-1))
      .filter((schema) => !isSubtype || graph.partsOf(schema).includes(parent));
    const all = new Set([...mapped, ...subtypes, ...(mapping.length === 0 ? [parent] : [])]);
    return [...all].filter((schema) => typeof schema === 'object');
  }

  #memberFor(subtype: SchemaObject, parent: SchemaObject, isParentToo: boolean): SchemaObject {
    const { graph, discriminators } = this;
    // Under the same key, the subtypes of a subtype are members already.
    const isFlattened = isParentToo && discriminators.get(subtype)?.key === discriminators.get(parent)?.key;
    const target = (isFlattened && this.#bases.get(subtype)) || {
      schema: subtype,
      name: this.nameOf(subtype),
    };
    const [member, base] = [graph.addReference(target, parent), this.#bases.get(parent) as Target];
    const inherits = graph.partsOf(this.baseOf(subtype) ?? subtype).includes(base.schema as SchemaObject);
    return inherits ? member : graph.add({ allOf: [member, graph.addReference(base, parent)] }, parent);
  }

  /** Makes the parent's base, and has those of `uses` that refer to the parent refer to that. */
  #redirect(uses: readonly Subschema[], parent: SchemaObject): SchemaObject {
    const { graph } = this;
    const base = graph.copy(parent);
    for (const keyword of Object.keys(base))
      if (NOT_INHERITED.test(keyword)) Reflect.deleteProperty(base, keyword);
    const target = { schema: base, name: `${this.nameOf(parent)}Base`, isMadeUp: true };
    this.#bases.set(parent, target);
    for (const use of uses) {
      if (typeof use === 'object' && graph.targets.get(use)?.schema === parent)
        graph.targets.set(use, target);
    }
    return base;
  }
}

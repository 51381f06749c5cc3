import type { JsonValue } from '../../values/json.js';
import type { Entries } from '../../values/objects.js';
import type { SchemaObject, Subschema } from '../outside-document.js';
import type { Discriminator } from './components.js';
import type { Parents } from './parents.js';
import { membersOf, type SchemaGraph } from './schema-graph.js';

type Tags = readonly JsonValue[];

/** A member of a union, and what the document says of its tag. */
interface Member {
  readonly schema: Subschema;
  /** The values that the member itself allows for the tag, if it lists them. */
  readonly listed: Tags | undefined;
  /** The tags that the mapping gives it, or else its name. */
  readonly given: readonly string[];
  readonly isMapped: boolean;
}

function areDisjoint(lists: readonly (Tags | undefined)[]): boolean {
  const all = lists.flatMap((list) => list ?? []);
  return !lists.includes(undefined) && new Set(all).size === all.length;
}

/** Those of its listed values that the mapping or its name gives to a member. A name may differ in case. */
function claimedBy({ listed = [], given, isMapped }: Member): Tags {
  const folded = (tag: unknown): string => (isMapped ? String(tag) : String(tag).toLowerCase());
  return listed.filter((value) => given.some((tag) => folded(tag) === folded(value)));
}

/** Has each member of a union with a discriminator demand its own tags, so that the tag chooses the member. */
export class Tagger {
  /** The unions that were changed, each with the members that it had. */
  readonly changed = new Map<SchemaObject, readonly Subschema[]>();
  readonly #visited = new Set<SchemaObject>();

  constructor(
    private readonly graph: SchemaGraph,
    private readonly discriminators: ReadonlyMap<SchemaObject, Discriminator<Subschema>>,
    private readonly parents: Parents,
    private readonly implicitTagOf: (schema: SchemaObject) => string | undefined,
  ) {}

  tag(union: SchemaObject): void {
    if (this.#visited.has(union) || membersOf(union).length === 0) return;
    this.#visited.add(union);
    const discriminator = this.discriminators.get(union) ?? this.#inherited(membersOf(union));
    if (discriminator === undefined) return;
    const members = membersOf(union).map((schema) => this.#describe(schema, discriminator));
    if (areDisjoint(members.map(({ listed }) => listed))) return;

    const { key } = discriminator;
    const chosen = members
      .map((member) => ({ ...member, tags: this.#tagsOf(member, members, key) }))
      // A parent that is a member of its own union has only the tags that its subtypes leave.
      .filter(({ tags }) => tags?.length !== 0);
    if (chosen.every(({ tags }) => tags === undefined)) return;
    const written = chosen.map(({ schema, listed, tags }) =>
      tags === undefined || tags.length === listed?.length ? schema : this.#tagged(schema, key, tags, union),
    );
    this.changed.set(union, membersOf(union));
    // Where one tag stands for several members, a value may fit any of them.
    const isExclusive = union.oneOf && (union.anyOf ?? areDisjoint(chosen.map(({ tags }) => tags)));
    delete (union as Entries).oneOf;
    (union as Entries)[isExclusive ? 'oneOf' : 'anyOf'] = written;
  }

  /** Some generators list the subtypes in a union, and leave the discriminator to the parent that they share. */
  #inherited(members: readonly Subschema[]): Discriminator<Subschema> | undefined {
    const parts = members.map((member) => this.graph.partsOf(this.#ownKeywords(member)));
    for (const [parent, discriminator] of members.length > 1 ? this.discriminators : []) {
      const base = (this.parents.baseOf(parent) ?? parent) as SchemaObject;
      if (parts.every((each) => each.includes(base))) return discriminator;
    }
    return undefined;
  }

  /** A member that is a parent has its keywords in its base. */
  #ownKeywords(member: Subschema): Subschema {
    return this.parents.baseOf(this.graph.aliasesOf(member).at(-1) ?? member) ?? member;
  }

  #describe(schema: Subschema, { key, mapping }: Discriminator<Subschema>): Member {
    const { graph, parents } = this;
    // An inline `allOf` around a reference, as for a description, is still that component.
    const named = [schema, ...((schema as SchemaObject).allOf?.slice(0, 1) ?? [])].flatMap((each) =>
      graph.aliasesOf(each).slice(1),
    );
    const mapped = mapping.flatMap(([tag, target]) => {
      const resolved = graph.aliasesOf(target).at(-1) ?? target;
      return named.some((each) => each === resolved || each === parents.baseOf(resolved)) ? [tag] : [];
    });
    const name = named.map(this.implicitTagOf).find((tag) => tag !== undefined);
    const given = mapped.length > 0 || name === undefined ? mapped : [name];
    return { schema, listed: this.#listedIn(schema, key), given, isMapped: mapped.length > 0 };
  }

  /** `undefined` for a member that has no tag, such as a string. */
  #tagsOf(member: Member, all: readonly Member[], key: string): Tags | undefined {
    const { schema, listed, given, isMapped } = member;
    if (listed !== undefined) {
      const own = claimedBy(member);
      if (own.length > 0) return own;
      const others = all.filter((other) => other !== member);
      const taken = others.flatMap((other) =>
        other.listed && other.listed.length < listed.length ? other.listed : claimedBy(other),
      );
      const left = listed.filter((value) => !taken.includes(value));
      const isBase = others.every((other) => this.#extends(other.schema, schema));
      return left.length > 0 || isBase ? left : listed;
    }
    const canBeObject = this.graph
      .partsOf(schema)
      .every(({ type = 'object' }) => [type].flat().includes('object'));
    const declared = this.#declarationsOf(schema, key);
    // Beside members that list their tags, one that lacks the key is not told by its name.
    const isUntagged = !isMapped && declared.length === 0 && all.some((other) => other.listed);
    if (!canBeObject || isUntagged || given.length === 0) return undefined;
    // The keys of a mapping are text, whatever the type of the tag.
    const isText = declared.every(({ type = 'string' }) => [type].flat().includes('string'));
    return given.map((tag) =>
      !isText && /^(true|false|0|-?[1-9]\d*)$/.test(tag) ? (JSON.parse(tag) as JsonValue) : tag,
    );
  }

  #extends(subtype: Subschema, parent: Subschema): boolean {
    return this.graph.partsOf(subtype).includes(this.graph.aliasesOf(parent).at(-1) as SchemaObject);
  }

  #declarationsOf(schema: Subschema, key: string): SchemaObject[] {
    return this.graph
      .partsOf(schema)
      .flatMap(({ properties = {} }) =>
        Object.hasOwn(properties, key) ? this.graph.partsOf(properties[key] ?? true) : [],
      );
  }

  #listedIn(schema: Subschema, key: string): Tags | undefined {
    const own = this.#declarationsOf(schema, key).map((part) =>
      part.const === undefined ? part.enum : [part.const],
    );
    const ofUnions = this.graph.partsOf(schema).map((part) => {
      this.tag(part);
      const lists = membersOf(part).map((member) => this.#listedIn(member, key));
      return lists.length === 0 || lists.includes(undefined)
        ? undefined
        : lists.flatMap((list) => list ?? []);
    });
    const [first, ...others] = [...own, ...ofUnions].filter((list) => list !== undefined);
    return first && [...new Set(first)].filter((value) => others.every((list) => list.includes(value)));
  }

  #tagged(member: Subschema, key: string, tags: Tags, union: SchemaObject): SchemaObject {
    const add = (schema: SchemaObject): SchemaObject => this.graph.add(schema, union);
    const tag = add(tags.length === 1 ? { const: tags[0] as JsonValue } : { enum: tags });
    return add({ allOf: [member, add({ type: 'object', properties: { [key]: tag }, required: [key] })] });
  }
}

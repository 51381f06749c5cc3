import { toJson } from '../values/json.js';
import { PairMap, remember } from '../values/memo.js';
import { writeKey, type Entries } from '../values/objects.js';
import type { Catalog, Place } from './catalog.js';
import { checkedKeywords } from './check-keywords.js';
import { is2020, isOpenApi, readsBesideReference } from './dialects.js';
import { DynamicScopes, EMPTY_SCOPE, redirect, type DynamicScope } from './dynamic-scope.js';
import { Components, type Discriminator } from './intended/components.js';
import { isAnnotation, isAssertion, mapKeywordValue } from './keywords.js';
import type { SchemaObject, Subschema, Target } from './outside-document.js';
import { refuseNonJson } from './refuse.js';
import { hideContains, respell } from './respell.js';

const REFERENCE = /^\$(ref|dynamicRef|recursiveRef)$/;
// With every reference followed, these have done their work.
const ADDRESSING = /^(\$?id|\$schema|definitions|\$defs|\$(dynamicA|recursiveA|a)nchor|\$vocabulary)$/;

interface Copy {
  readonly schema: Entries;
  readonly place: Place;
  readonly scope: DynamicScope;
  state: 'empty' | 'open' | 'written';
}

export interface Normalized {
  readonly roots: readonly Subschema[];
  readonly targets: Map<SchemaObject, Target>;
  /** Every schema that a value can reach, with where it was written. */
  readonly places: Map<SchemaObject, string>;
  /** What each was copied from. */
  readonly sources: ReadonlyMap<SchemaObject, Place>;
  /** Empty in the literal reading. */
  readonly discriminators: ReadonlyMap<SchemaObject, Discriminator<Subschema>>;
  readonly components: Components;
}

/** A name for an export, from the last part of a reference. */
export function nameFrom(reference: string): string {
  const last = reference.split(/[/#]/).findLast((part) => part !== '') ?? '';
  return last.replace(/\.(json|ya?ml)$/, '').replace(/[^\w.-]+/g, '_') || 'Schema';
}

class Normalizer {
  readonly targets = new Map<SchemaObject, Target>();
  readonly copies: Copy[] = [];
  readonly discriminators = new Map<SchemaObject, Discriminator<Subschema>>();
  hasDynamicReference = false;
  readonly #byPlace = new PairMap<Copy>();

  constructor(
    private readonly catalog: Catalog,
    private readonly components: Components,
    private readonly scopes?: DynamicScopes,
  ) {}

  /** What a reference leads to is written later, so a long chain of references needs no stack. */
  read(starts: readonly Place[]): Subschema[] {
    const scope = this.scopes?.enter(EMPTY_SCOPE, this.catalog.root) ?? EMPTY_SCOPE;
    const roots = starts.map((start) => this.#later(start, scope));
    for (const copy of this.copies) this.#write(copy);
    return roots;
  }

  #copyOf(place: Place, outer: DynamicScope): Copy {
    const scope = this.scopes?.enter(outer, place) ?? outer;
    return remember(this.#byPlace.row(place.base + scope.key), place.value, () => {
      const copy: Copy = { schema: {}, place, scope, state: 'empty' };
      this.copies.push(copy);
      return copy;
    });
  }

  #later(place: Place, scope: DynamicScope): Subschema {
    return typeof place.value === 'boolean' ? place.value : this.#copyOf(place, scope).schema;
  }

  #now(place: Place, scope: DynamicScope): Subschema {
    return typeof place.value === 'boolean' ? place.value : this.#write(this.#copyOf(place, scope));
  }

  #write(copy: Copy): SchemaObject {
    const { schema, place, scope } = copy;
    if (copy.state === 'open') refuseNonJson(place.where);
    if (copy.state === 'written') return schema;
    copy.state = 'open';

    const keywords = checkedKeywords(place, this.catalog);
    const references = keywords.filter(([keyword]) => REFERENCE.test(keyword));
    const standsAlone =
      references.length === 1 &&
      !(readsBesideReference(place.rules) && keywords.some(([keyword]) => isAssertion(keyword)));
    for (const [keyword, value] of keywords) {
      if (REFERENCE.test(keyword) || ADDRESSING.test(keyword)) continue;
      if (standsAlone && !isAnnotation(keyword) && !(keyword === 'example' && isOpenApi(place.rules)))
        continue;
      writeKey(schema, keyword, this.#valueOf(keyword, value, copy));
    }
    respell(schema, place.rules);
    if (this.catalog.isIntended) this.#readDiscriminator(copy);

    const linked = references.map(([keyword, reference]) =>
      this.#link(standsAlone ? schema : {}, keyword, reference as string, place, scope),
    );
    if (!standsAlone && linked.length > 0)
      schema.allOf = [...linked, ...((schema as SchemaObject).allOf ?? [])];
    copy.state = 'written';
    return schema;
  }

  /** The schemas that a discriminator names are reached through it, as through a reference. */
  #readDiscriminator({ schema, place, scope }: Copy): void {
    const found = this.components.discriminatorAt(place);
    if (found === undefined) return;
    delete schema.discriminator;
    this.discriminators.set(schema, {
      key: found.key,
      mapping: found.mapping.map(([tag, target]) => [tag, this.#later(target, scope)]),
      subtypes: found.subtypes.map((subtype) => this.#later(subtype, scope)),
    });
  }

  #valueOf(keyword: string, value: unknown, { place, scope }: Copy): unknown {
    const nested = mapKeywordValue(keyword, value, (child, key) =>
      this.#now(this.catalog.child(place, child, keyword, key), scope),
    );
    const copied = nested ?? toJson(value);
    return copied === undefined ? refuseNonJson(`${place.where}/${keyword}`) : copied;
  }

  #link(holder: Entries, keyword: string, reference: string, from: Place, scope: DynamicScope): SchemaObject {
    let target = this.catalog.follow(reference, from);
    if (target === undefined) {
      const advice = reference.startsWith('#')
        ? ''
        : '; nothing is fetched, so pass other documents in `schemas`';
      this.catalog.findings.addFault(
        `${from.where}/${keyword}`,
        `${JSON.stringify(reference)} leads to no schema${advice}`,
      );
      return holder;
    }
    if (keyword !== '$ref') {
      this.hasDynamicReference = true;
      target = redirect(reference, target, scope);
    }
    holder.$ref = reference;
    this.targets.set(holder, { schema: this.#later(target, scope), name: nameFrom(reference) });
    return holder;
  }
}

/** Copies the schemas at `starts`, and all that a value can reach from them, into the normal form. */
export function normalize(catalog: Catalog, starts: readonly Place[]): Normalized {
  const components = new Components(catalog);
  let normalizer = new Normalizer(catalog, components);
  let roots = normalizer.read(starts);
  // Scopes take a search of every document, and few documents need them.
  if (normalizer.hasDynamicReference) {
    normalizer = new Normalizer(catalog, components, new DynamicScopes(catalog));
    roots = normalizer.read(starts);
  }
  const { copies, targets, discriminators } = normalizer;
  const hidden: [SchemaObject, string][] = [];
  if (copies.some(({ schema }) => 'unevaluatedItems' in schema)) {
    for (const { schema, place } of copies)
      if ('contains' in schema && !is2020(place.rules)) hidden.push([hideContains(schema), place.where]);
  }
  return {
    roots,
    targets,
    places: new Map([...copies.map(({ schema, place }) => [schema, place.where] as const), ...hidden]),
    sources: new Map(copies.map(({ schema, place }) => [schema, place])),
    discriminators,
    components,
  };
}

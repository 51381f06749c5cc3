import type { JSONSchema } from '@shapewright/core';
import { formatPath, isAssertion } from '@shapewright/core/internal';
import { referredName, takeName } from '../definitions.js';
import { asObject, type Subschema } from '../subschemas.js';
import type { KeywordContext } from './collections.js';
import { excludes, type Lookup } from './exclusion.js';
import { annotationsOf, boundNotes } from './notes.js';
import { valuesOf } from './parts.js';
import type { ValueLocation } from './location.js';
import { valueSchema } from './value-schema.js';

/** An `allOf` is merged, which would never end for a recursive member, and multiplies the members of unions. */
const DEEPEST = 64;
const MOST_SCHEMAS = 50_000;

const checks = (part: JSONSchema): boolean =>
  Object.keys(part).some((keyword) => keyword !== 'allOf' && (keyword === '$ref' || isAssertion(keyword)));

/** Narrows a Draft-7 document to the strict subset: whatever fits the result fits the document. */
export class StrictWriter implements KeywordContext, Lookup {
  /** What is written for each reference. While that is under way, it is empty. */
  readonly #written = new Map<string, JSONSchema>();
  readonly #rootName: string;
  readonly #optional: [JSONSchema, ValueLocation][] = [];
  readonly #exclusive: [written: JSONSchema, rivals: Subschema[], ValueLocation][] = [];
  #impossible: ValueLocation | undefined;
  #count = 0;

  constructor(private readonly source: JSONSchema) {
    this.#rootName = takeName('Schema', new Set(Object.keys(source.definitions ?? {})));
  }

  document(location: ValueLocation): JSONSchema {
    const root = this.write([this.source, { type: 'object' }], location);
    if (root === undefined)
      this.#impossible?.refuse(
        'a required key that no value fits',
        'Make it optional, or remove what forbids it',
      );
    if (root?.type !== 'object')
      location.refuse('a root that is not one object', 'Put it under a key of an object');
    this.#written.set('#', root);
    this.#refuseOptionalKeys();
    for (const [written, rivals, where] of this.#exclusive) {
      if (!rivals.every((rival) => excludes(written, [rival], this)))
        where.refuse('a oneOf whose members may overlap', 'Give each a constant tag, or use anyOf');
    }
    const definitions = [...this.#written].filter(([reference]) => reference !== '#');
    const $defs = Object.fromEntries(
      definitions.map(([reference, schema]) => [reference.slice('#/$defs/'.length), schema]),
    );
    return { ...root, ...(definitions.length > 0 && { $defs }) };
  }

  write(given: readonly Subschema[], location: ValueLocation): JSONSchema | undefined {
    if (location.path.length > DEEPEST || ++this.#count > MOST_SCHEMAS)
      location.refuse(
        'an allOf that is recursive, or that joins so many unions',
        'Join the objects with extend()',
      );
    if (location.nodes.some((node) => node.kind === 'bigint' && !node.wire))
      location.refuse('a bigint', "Use an integer, or wire: 'string'");
    const near = this.#expand(given, false);
    const [first, second] = near.filter(checks);
    if (first?.$ref === undefined || second !== undefined) {
      return this.#combine(this.flatten(given), location);
    }
    const [reference, annotations] = [this.#reference(first.$ref, location), annotationsOf(near, [])];
    // Nothing may stand beside a reference.
    return Object.keys(annotations).length > 0 ? { anyOf: [reference], ...annotations } : reference;
  }

  /** The parts with the members of each `allOf`, and what each reference leads to. */
  flatten(given: readonly Subschema[]): JSONSchema[] {
    return this.#expand(given, true);
  }

  demandNull(schema: JSONSchema, location: ValueLocation): void {
    this.#optional.push([schema, location]);
  }

  noteImpossible(location: ValueLocation): void {
    // The keys around an impossible one follow it, and the innermost is the cause.
    const isAround = this.#impossible && location.path.every((key, at) => key === this.#impossible?.path[at]);
    if (!isAround) this.#impossible = location;
  }

  membersOf(written: JSONSchema): JSONSchema[] {
    const target = this.#written.get(written.$ref ?? '');
    return (target ? [target] : written.anyOf)?.flatMap((member) => this.membersOf(member)) ?? [written];
  }

  #expand(given: readonly Subschema[], followsReferences: boolean): JSONSchema[] {
    const parts = new Set(given.map(asObject));
    for (const { allOf = [], $ref } of parts) {
      for (const member of allOf) parts.add(asObject(member));
      if (followsReferences && $ref !== undefined) parts.add(this.#target($ref));
    }
    return [...parts];
  }

  #target($ref: string): JSONSchema {
    // Only the `jsonSchema` option can hold one that leads nowhere, and it then counts as any value.
    return $ref === '#'
      ? this.source
      : asObject(this.source.definitions?.[referredName({ $ref }) ?? ''] ?? {});
  }

  #reference(given: string, location: ValueLocation): JSONSchema {
    // The root is narrowed to an object, which those who refer to it must not be.
    if (given === '#' && this.source.type === 'object') return { $ref: '#' };
    const $ref = `#/$defs/${referredName({ $ref: given }) ?? this.#rootName}`;
    if (!this.#written.has($ref)) {
      this.#written.set($ref, {});
      const written = this.write([this.#target(given)], location);
      this.#written.set($ref, written ?? location.refuse('a named schema that nothing fits', 'Leave it out'));
    }
    return { $ref };
  }

  #combine(parts: JSONSchema[], location: ValueLocation): JSONSchema | undefined {
    const negations = valuesOf<Subschema>(parts, 'not').map(asObject);
    if (negations.some((not) => Object.keys(not).length === 0)) return undefined;
    if (negations.length > 0) location.refuse('not', 'Say what the value may be, or check it in a rule');
    if (valuesOf(parts, 'if').length > 0)
      location.refuse('a condition', 'Put a union with a constant tag under a key, or check it in a rule');
    const holder = parts.find(({ anyOf, oneOf }) => anyOf ?? oneOf);
    const notes = holder ? [] : boundNotes(parts, location);
    const schema = holder ? this.#union(holder, parts, location) : valueSchema(parts, location, this, notes);
    if (schema === undefined) return undefined;
    const annotations = annotationsOf(parts, notes);
    const wraps = schema.$ref !== undefined && Object.keys(annotations).length > 0;
    return { ...(wraps ? { anyOf: [schema] } : schema), ...annotations };
  }

  /** The subset allows no constraint beside a union, so each is copied into the members. */
  #union(holder: JSONSchema, parts: readonly JSONSchema[], location: ValueLocation): JSONSchema | undefined {
    const keyword = holder.anyOf ? 'anyOf' : 'oneOf';
    const isKept = (part: JSONSchema, name: string): boolean =>
      isAssertion(name) && name !== 'allOf' && name !== '$ref' && !(part === holder && name === keyword);
    const beside = parts.map((part) =>
      Object.fromEntries(Object.entries(part).filter(([name]) => isKept(part, name))),
    );
    const given = holder[keyword] ?? [];
    const members = given.flatMap((member, index) => {
      const written = this.write([member, ...beside], location);
      if (written && keyword === 'oneOf')
        this.#exclusive.push([written, given.toSpliced(index, 1), location]);
      return written ? [written] : [];
    });
    return members.length > 1 ? { anyOf: members } : members[0];
  }

  /** An optional key must take `null`, or the model would have to make a value up. */
  #refuseOptionalKeys(): void {
    const takesNull = (schema: JSONSchema): boolean =>
      this.membersOf(schema).some(({ type }) => [type].flat().includes('null'));
    const [first, ...others] = this.#optional
      .filter(([schema]) => !takesNull(schema))
      .map(([, location]) => location);
    const more = [...new Set(others.map(({ path }) => formatPath(path).replaceAll('["*"]', '[*]')))];
    first?.refuse(
      'an optional key, since the model sends every key',
      `Make it nullable, give it a default, or require it${more.length > 0 ? `; so too ${more.slice(0, 20).join(', ')}` : ''}`,
    );
  }
}

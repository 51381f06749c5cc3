import type { JSONSchema } from '@shapewright/core';
import { referredName, type DefinitionTable } from './definitions.js';
import { fingerprint } from './json.js';
import {
  arrayKeywords,
  boundKeywords,
  losesKeyword,
  noteKeywords,
  objectKeywords,
  patternKeywords,
  typeKeywords,
  valueKeywords,
} from './openapi-3-0-keywords.js';
import { asObject, everySubschema, type Subschema } from './subschemas.js';
import { tagsOf } from './tags.js';

const UNCHANGED =
  /^(title|description|deprecated|example|format|multipleOf|(min|max)(Length|Properties)|minItems|uniqueItems|x-.*)$/s;

/** One schema that says all of these. A group that needs a keyword which is in use goes under `allOf`. */
function combine(groups: JSONSchema[], allOf: JSONSchema[]): JSONSchema {
  const combined: JSONSchema = {};
  const apart = [...allOf];
  for (const group of groups) {
    const collides = Object.keys(group).some(
      (keyword) => keyword in combined && fingerprint(combined[keyword]) !== fingerprint(group[keyword]),
    );
    if (collides || '$ref' in group) apart.push(group);
    else Object.assign(combined, group);
  }
  return apart.length > 0 ? { allOf: apart, ...combined } : combined;
}

/**
 * Respells Draft 7 as OpenAPI 3.0, accepting at least the same values. A looser part makes a looser whole
 * everywhere but under `not`, `if` and `oneOf`, so those are kept only around parts that lose nothing.
 */
export class Downgrade {
  readonly #loosened: Set<string | undefined>;

  constructor(private readonly definitions: DefinitionTable) {
    this.#loosened = definitions.leadingTo((schema) => everySubschema(schema, 'draft-07').some(losesKeyword));
  }

  /** `schema` is `source` with its subschemas already respelt. */
  respell(source: JSONSchema, schema: JSONSchema): JSONSchema {
    const { $ref } = schema;
    if ($ref !== undefined && Object.keys(schema).length === 1) return schema;
    const groups = [
      $ref === undefined ? {} : { $ref },
      ...this.#logic(source, schema),
      ...typeKeywords(schema),
      ...valueKeywords(schema),
      boundKeywords(schema),
      patternKeywords(schema),
      ...arrayKeywords(schema),
      ...objectKeywords(schema),
      Object.fromEntries(Object.entries(schema).filter(([keyword]) => UNCHANGED.test(keyword))),
      noteKeywords(schema),
    ];
    return combine(groups, schema.allOf?.map(asObject) ?? []);
  }

  #isExact(source: unknown): boolean {
    return !everySubschema(asObject(source as Subschema), 'draft-07').some(
      (each) => losesKeyword(each) || this.#loosened.has(referredName(each)),
    );
  }

  /** Tags lose nothing, so tagged members exclude each other whatever else is loosened. */
  #staysExclusive(members: JSONSchema[] = []): boolean {
    return members.every((member) => this.#isExact(member)) || tagsOf(members, this.definitions).length > 0;
  }

  #logic(source: JSONSchema, schema: JSONSchema): JSONSchema[] {
    const { anyOf, oneOf } = schema;
    const part = (keyword: string): JSONSchema => asObject((schema[keyword] ?? true) as Subschema);
    const groups: JSONSchema[] = [];
    if (anyOf) groups.push({ anyOf: anyOf.map(asObject) });
    if (oneOf) groups.push({ [this.#staysExclusive(source.oneOf) ? 'oneOf' : 'anyOf']: oneOf.map(asObject) });
    if ('not' in schema && this.#isExact(source.not)) groups.push({ not: part('not') });
    if ('if' in schema && 'then' in schema && this.#isExact(source.if)) {
      groups.push({ anyOf: [{ not: part('if') }, part('then')] });
    }
    if ('if' in schema && 'else' in schema) groups.push({ anyOf: [part('if'), part('else')] });
    return groups;
  }
}

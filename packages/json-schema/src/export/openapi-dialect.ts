import type { JSONSchema } from '@shapewright/core';
import { aliasedName, referredName, type DefinitionTable } from './definitions.js';
import { formatExample } from './format-examples.js';
import { Downgrade } from './openapi-3-0.js';
import type { OpenApiTarget } from './options.js';
import { mapSubschemas } from './subschemas.js';
import { tagsOf } from './tags.js';

const KEYWORDS = `$ref $comment type enum const allOf anyOf oneOf not if then else
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern format
  contentEncoding contentMediaType items prefixItems additionalItems unevaluatedItems contains minContains
  maxContains minItems maxItems uniqueItems properties patternProperties additionalProperties
  unevaluatedProperties propertyNames required dependencies dependentRequired dependentSchemas
  minProperties maxProperties title description default examples example readOnly writeOnly`;

function componentReference(name: string): string {
  return `#/components/schemas/${name}`;
}

/** Writes JSON Schema as the Schema Objects of an OpenAPI document whose components are `definitions`. */
export class OpenApiDialect {
  readonly #keywords = new Set(KEYWORDS.split(/\s+/));
  readonly #downgrade: Downgrade | undefined;

  constructor(
    target: OpenApiTarget,
    private readonly definitions: DefinitionTable,
  ) {
    this.#downgrade = target === 'openapi-3.0' ? new Downgrade(definitions) : undefined;
  }

  write(source: JSONSchema): JSONSchema {
    const known = Object.fromEntries(Object.entries(source).filter((entry) => this.#isKept(...entry)));
    const schema = mapSubschemas(known, this.definitions.draft, (each) => this.write(each));
    const example = formatExample(source);
    if (example !== undefined) schema.examples = [example];
    const name = referredName(source);
    if (name !== undefined) schema.$ref = componentReference(name);
    const written = this.#downgrade?.respell(source, schema) ?? schema;
    // A discriminator speaks for the union beside it, so there must be just one.
    return written.oneOf && written.anyOf ? written : { ...written, ...this.#discriminator(source) };
  }

  /** The definitions by name, in an order that does not depend on where each is first used. */
  components(): Record<string, JSONSchema> {
    const sorted = [...this.definitions.byName].sort(([a], [b]) => (a < b ? -1 : 1));
    return Object.fromEntries(sorted.map(([name, schema]) => [name, this.write(schema)]));
  }

  /**
   * An outside document may have any other keyword. The check ignores it, but an OpenAPI tool would obey
   * `nullable` or `discriminator`, and would follow a reference inside the rest.
   */
  #isKept(keyword: string, value: unknown): boolean {
    if (keyword === 'deprecated') return typeof value === 'boolean';
    return this.#keywords.has(keyword) || keyword.startsWith('x-');
  }

  /** OpenAPI maps only strings, and only to members that are references. */
  #discriminator({ oneOf, anyOf }: JSONSchema): JSONSchema {
    const members = (oneOf && anyOf ? undefined : (oneOf ?? anyOf)) ?? [];
    const names = members.flatMap((member) => aliasedName(member) ?? []);
    if (names.length < members.length) return {};
    const tag = tagsOf(members, this.definitions).find(({ values }) =>
      values.flat().every((value) => typeof value === 'string'),
    );
    if (tag === undefined) return {};
    const mapping = names.flatMap((name, index) =>
      (tag.values[index] as string[]).map((value) => [value, componentReference(name)] as const),
    );
    return { discriminator: { propertyName: tag.key, mapping: Object.fromEntries(mapping) } };
  }
}

import { unionTest } from '../interpret/judge/unions.js';
import { isSubschema } from './keywords.js';
import { isBinary, type OutsideDocument, type SchemaObject, type Subschema } from './outside-document.js';
import { issueTemplate } from '../issues/issue.js';
import { DRAFT_7_FORMATS, type FormatName } from '../formats/format-patterns.js';
import { outlineOfSubschema } from './document-outline.js';
import type { Node } from '../model/node.js';
import { constraintsOf } from '../model/node-constraints.js';
import { planUnion } from '../model/unions/plan.js';
import { remember } from '../values/memo.js';
import type { Members, Constraints } from '../model/constraints.js';

const LIMITS = /^((min|max)(imum|Length|Items)|exclusive(Min|Max)imum|multipleOf)$/;
const OBJECT_KEYWORDS =
  /^(properties|required|dependencies|propertyNames|(pattern|additional|min|max)Properties)$/;

/** Only what JSON Schema defines is checked: another author's `url` or `byte` need not be ours. */
export function standardFormat(name: string | undefined): FormatName | undefined {
  return [...DRAFT_7_FORMATS, 'uuid' as const, 'duration' as const].find((format) => format === name);
}

function nonEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

function fileConstraints({ type }: SchemaObject): Constraints {
  const file: Node = { kind: 'file' };
  return {
    ...constraintsOf([type].flat().includes('null') ? { kind: 'nullable', inner: file } : file, 'open'),
  };
}

const sources = /* @__PURE__ */ new WeakMap<Constraints, SchemaObject>();

/** The schema, in the normal form, that some constraints of a document were made from. It has the annotations. */
export function sourceOf(constraints: Constraints): SchemaObject | undefined {
  return sources.get(constraints);
}

class DocumentTranslator {
  readonly #translated = new Map<Subschema, Constraints>();

  constructor(private readonly document: OutsideDocument) {}

  translate(schema: Subschema): Constraints {
    return remember(this.#translated, schema, () => {
      if (typeof schema === 'boolean') return schema ? {} : { not: {} };
      const target = this.document.targets.get(schema);
      const constraints = target ? { ref: () => this.translate(target.schema) } : this.#whole(schema);
      sources.set(constraints, schema);
      return constraints;
    });
  }

  #maybe(schema: Subschema | undefined): Constraints | undefined {
    return schema === undefined || schema === true ? undefined : this.translate(schema);
  }

  #whole(schema: SchemaObject): Constraints {
    if (this.document.takesFiles && isBinary(schema)) return fileConstraints(schema);
    const own = this.#keywords(schema);
    const unevaluated = this.document.unevaluated.get(schema);
    if (unevaluated === undefined) return own;
    const added = unevaluated.always.map((part) => this.translate(part));
    if (unevaluated.conditional.length > 0) {
      // One mistake in a branch leaves all its keys unevaluated, and to report them too would bury it.
      const demands = this.translate({ allOf: unevaluated.conditional });
      added.push({ if: demands, else: { if: own, then: demands } });
    }
    return { ...own, allOf: nonEmpty([...(own.allOf ?? []), ...added]) };
  }

  #keywords(schema: SchemaObject): Constraints {
    const { pattern } = schema;
    // Constraints have room for one list of values and one union; a second goes under `allOf`.
    const [values, ...moreValues] = [
      ...(schema.const === undefined
        ? []
        : [{ values: { keyword: 'const', list: [schema.const] } } as const]),
      ...(schema.enum ? [{ values: { keyword: 'enum', list: schema.enum } } as const] : []),
    ];
    const [union, ...moreUnions] = [...this.#union(schema, 'anyOf'), ...this.#union(schema, 'oneOf')];
    return {
      type: schema.type === undefined ? undefined : [schema.type].flat(),
      ...Object.fromEntries(Object.entries(schema).filter(([keyword]) => LIMITS.test(keyword))),
      patterns:
        pattern === undefined
          ? undefined
          : [{ source: pattern, template: issueTemplate('pattern', { pattern }) }],
      format: standardFormat(schema.format),
      ...values,
      ...this.#array(schema),
      members: Object.keys(schema).some((keyword) => OBJECT_KEYWORDS.test(keyword))
        ? this.#members(schema)
        : undefined,
      ...union,
      allOf: nonEmpty([
        ...moreValues,
        ...moreUnions,
        ...(schema.allOf ?? []).map((part) => this.translate(part)),
      ]),
      not: schema.not === undefined ? undefined : this.translate(schema.not),
      ...(schema.if !== undefined && {
        if: this.translate(schema.if),
        then: this.#maybe(schema.then),
        else: this.#maybe(schema.else),
      }),
    };
  }

  #union(schema: SchemaObject, keyword: 'anyOf' | 'oneOf'): Constraints[] {
    const members = schema[keyword];
    if (members === undefined) return [];
    const plan = planUnion(members.map((member) => outlineOfSubschema(member, this.document)));
    return [
      {
        union: {
          ...plan,
          keyword,
          test: unionTest,
          members: members.map((member) => this.translate(member)),
        },
      },
    ];
  }

  #array(schema: SchemaObject): Constraints {
    const { items, additionalItems, maxItems, uniqueItems, contains } = schema;
    const { minContains: min = 1, maxContains: max } = schema;
    const common = {
      uniqueItems: uniqueItems === true || undefined,
      ...(contains !== undefined &&
        (min > 0 || max !== undefined) && {
          contains: this.translate(contains),
          containsCount: max !== undefined ? { min, max } : min > 1 ? { min } : undefined,
        }),
    };
    if (items === undefined) return common;
    if (isSubschema(items)) return { ...common, elements: { positions: [], rest: this.#maybe(items) } };
    const positions = items.map((item) => this.translate(item));
    if (additionalItems !== false)
      return { ...common, elements: { positions, rest: this.#maybe(additionalItems) } };
    return { ...common, elements: { positions }, maxItems: Math.min(maxItems ?? Infinity, items.length) };
  }

  #members(schema: SchemaObject): Members {
    const properties = new Map(Object.entries(schema.properties ?? {}));
    const required = new Set(schema.required);
    const dependencies = Object.entries(schema.dependencies ?? {});
    return {
      fields: [...new Set([...properties.keys(), ...required])].map((key) => ({
        key,
        required: required.has(key),
        schema: this.translate(properties.get(key) ?? true),
        undeclared: !properties.has(key),
      })),
      byPattern: nonEmpty(
        Object.entries(schema.patternProperties ?? {}).map(([p, part]) => [p, this.translate(part)]),
      ),
      others: schema.additionalProperties === false ? false : this.#maybe(schema.additionalProperties),
      keys: this.#maybe(schema.propertyNames),
      // A Map's `size` is no key of its own.
      refuseOpaque: (schema.type === 'object' && properties.size + required.size > 0) || undefined,
      minProperties: schema.minProperties,
      maxProperties: schema.maxProperties,
      requiredWith: dependencies.flatMap(([key, keys]) => (isSubschema(keys) ? [] : [[key, keys] as const])),
      schemaWith: nonEmpty(
        dependencies.flatMap(([key, part]) => (isSubschema(part) ? [[key, this.translate(part)]] : [])),
      ),
    };
  }
}

export function documentConstraints(document: OutsideDocument): Constraints {
  return new DocumentTranslator(document).translate(document.root);
}

import { isAnnotation } from '../keywords.js';
import type { SchemaObject, Subschema, Target } from '../outside-document.js';

export function membersOf({ oneOf, anyOf }: SchemaObject): readonly Subschema[] {
  return oneOf ?? anyOf ?? [];
}

/** Schemas in the normal form, while the intended reading changes them in place. */
export class SchemaGraph {
  constructor(
    readonly targets: Map<SchemaObject, Target>,
    readonly places: Map<SchemaObject, string>,
  ) {}

  /** Registers a made-up schema under the place of the one that it comes from. */
  add(schema: SchemaObject, origin: SchemaObject): SchemaObject {
    this.places.set(schema, this.places.get(origin) ?? '#');
    return schema;
  }

  addReference(target: Target, origin: SchemaObject): SchemaObject {
    const reference = this.add({ $ref: `#/definitions/${target.name}` }, origin);
    this.targets.set(reference, target);
    return reference;
  }

  /** A new schema with the same keywords. */
  copy(schema: SchemaObject): SchemaObject {
    const [copy, target] = [this.add({ ...schema }, schema), this.targets.get(schema)];
    if (target) this.targets.set(copy, target);
    return copy;
  }

  /** Takes all but its annotations from a schema. */
  clear(schema: SchemaObject): void {
    this.targets.delete(schema);
    for (const keyword of Object.keys(schema))
      if (!isAnnotation(keyword)) Reflect.deleteProperty(schema, keyword);
  }

  /** A schema, and what it refers to at any remove. */
  aliasesOf(schema: Subschema): SchemaObject[] {
    return this.reach(schema, () => []);
  }

  /** A schema and those that it extends, which all hold for one value. */
  partsOf(schema: Subschema): SchemaObject[] {
    return this.reach(schema, ({ allOf = [] }) => allOf);
  }

  /** The schemas that references and `next` lead to from `start`, itself included. */
  reach(start: Subschema, next: (schema: SchemaObject) => readonly Subschema[]): SchemaObject[] {
    const found = new Set([start]);
    for (const schema of found) {
      if (typeof schema === 'boolean') continue;
      for (const inner of [this.targets.get(schema)?.schema ?? true, ...next(schema)]) found.add(inner);
    }
    return [...found].filter((schema) => typeof schema === 'object');
  }
}

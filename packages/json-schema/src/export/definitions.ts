import type { JSONSchema } from '@shapewright/core';
import type { Draft } from '@shapewright/core/internal';
import { asObject, everySubschema, mapSubschemas } from './subschemas.js';

export function definitionsKeyword(draft: Draft): 'definitions' | '$defs' {
  return draft === 'draft-07' ? 'definitions' : '$defs';
}

/** The name of the definition that the schema's own `$ref` leads to. */
export function referredName(schema: JSONSchema): string | undefined {
  return /^#\/(?:definitions|\$defs)\/([\w.-]+)$/.exec(schema.$ref ?? '')?.[1];
}

/** The same, for a schema that says nothing else. */
export function aliasedName(schema: JSONSchema): string | undefined {
  return Object.keys(schema).length === 1 ? referredName(schema) : undefined;
}

/** `stem`, with a number added if it is taken. The result is then taken too. */
export function takeName(stem: string, taken: Set<string>): string {
  let name = stem;
  for (let suffix = 2; taken.has(name); suffix++) name = `${stem}${suffix}`;
  taken.add(name);
  return name;
}

/** The shared parts of a document, by name, and what can be learnt by following references to them. */
export class DefinitionTable {
  constructor(
    readonly draft: Draft,
    readonly byName: ReadonlyMap<string, JSONSchema>,
  ) {}

  referenceTo(name: string): JSONSchema {
    return { $ref: `#/${definitionsKeyword(this.draft)}/${name}` };
  }

  namesIn(schema: JSONSchema): string[] {
    return everySubschema(schema, this.draft).flatMap((each) => referredName(each) ?? []);
  }

  /** The schema with its references following a change of names. */
  renamed(schema: JSONSchema, names: ReadonlyMap<string, string>): JSONSchema {
    const old = referredName(schema);
    const name = old === undefined ? undefined : names.get(old);
    return {
      ...mapSubschemas(schema, this.draft, (each) => this.renamed(each, names)),
      ...(name !== undefined && this.referenceTo(name)),
    };
  }

  /** Only the definitions that `roots` lead to. */
  usedBy(roots: readonly JSONSchema[]): DefinitionTable {
    const used = new Set(roots.flatMap((root) => this.namesIn(root)));
    for (const name of used) for (const next of this.namesIn(this.byName.get(name) ?? {})) used.add(next);
    return new DefinitionTable(this.draft, new Map([...this.byName].filter(([name]) => used.has(name))));
  }

  /** The names of the definitions that pass `test`, and of all that lead to one of those. */
  leadingTo(test: (schema: JSONSchema, name: string) => boolean): Set<string> {
    const found = new Set<string>();
    const users = new Map([...this.byName.keys()].map((name): [string, string[]] => [name, []]));
    for (const [name, schema] of this.byName) {
      if (test(schema, name)) found.add(name);
      for (const used of this.namesIn(schema)) users.get(used)?.push(name);
    }
    for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
    return found;
  }

  /** The schema and all that its value must fit as well, through `$ref` and `allOf`; the nearest first. */
  conjuncts(schema: JSONSchema): JSONSchema[] {
    const found = new Set([schema]);
    for (const each of found) {
      const target = this.byName.get(referredName(each) ?? '');
      if (target) found.add(target);
      for (const part of each.allOf ?? []) found.add(asObject(part));
    }
    return [...found];
  }
}

import type { JSONSchema } from '@shapewright/core';
import { DefinitionTable, takeName } from '../export/definitions.js';
import { fingerprint } from '../export/json.js';

interface Merged {
  readonly definitions: DefinitionTable;
  /** Points a request's schema at the input variants. A response's needs no change. */
  readonly asInput: (schema: JSONSchema) => JSONSchema;
}

/**
 * The definitions of requests and of responses as one set. One that both use is written twice only if its
 * variants differ, or those of a part of it do; the input variant is then `<name>Input`.
 */
export function mergeVariants(input: DefinitionTable, output: DefinitionTable): Merged {
  const differing = output.leadingTo(
    (schema, name) => input.byName.has(name) && fingerprint(schema) !== fingerprint(input.byName.get(name)),
  );
  const taken = new Set([...input.byName.keys(), ...output.byName.keys()]);
  const doubled = [...input.byName.keys()].filter((name) => differing.has(name)).sort();
  const names = new Map(doubled.map((name) => [name, takeName(`${name}Input`, taken)]));
  const asInput = (schema: JSONSchema): JSONSchema => input.renamed(schema, names);
  const inputs = [...input.byName].map(
    ([name, schema]) => [names.get(name) ?? name, asInput(schema)] as const,
  );
  return { definitions: new DefinitionTable(input.draft, new Map([...inputs, ...output.byName])), asInput };
}

import {
  combineSchema,
  compile,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  type AnySchema,
  type JSONSchema,
} from '@shapewright/core';
import { fingerprint } from '../../export/json.js';
import { CallChain, runCode, type Code } from './code.js';
import { asExported } from './http-parts.js';
import type { Recipe } from './recipe.js';
import { Speller } from './spell.js';

/** What the source may import, in the order of its import statement. */
export const BUILDERS = { combineSchema, defineObjectSchema, defineSchema, field, fromJSONSchema };

/** The result, or `undefined` when the builder refuses a definition on the way. */
export function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

function build(code: Code, constants: ReadonlyMap<string, unknown>): AnySchema {
  return runCode(code, (name) => constants.get(name) ?? BUILDERS[name as keyof typeof BUILDERS]) as AnySchema;
}

/** A default that fails its own schema shows only when the schema is compiled, and then throws. */
function gives(schema: AnySchema, document: JSONSchema, hasDefault: boolean): boolean {
  return (
    fingerprint(schema.toJSONSchema()) === fingerprint(document) && (!hasDefault || Boolean(compile(schema)))
  );
}

/** Whether the recipe builds just this part. What it refers to has a stand-in that exports as it must. */
export function buildsPart(recipe: Recipe, part: JSONSchema): boolean {
  let hasStandIn = false;
  const standIn = (part: JSONSchema): CallChain => {
    hasStandIn = true;
    return new CallChain('field').call('custom', () => true, { jsonSchema: asExported(part) });
  };
  const speller: Speller = new Speller({
    object: (maker) => speller.whole({ maker, options: {} }, ''),
    reference: ($ref) => standIn({ $ref }),
    document: ({ document }) => standIn(document),
  });
  const schema = build(speller.whole(recipe, ''), new Map());
  // A stand-in takes every value, so it cannot try a default: in a `oneOf`, that would fit each member.
  return gives(schema, asExported(part), 'default' in recipe.options && !hasStandIn);
}

/** Whether the last of these constants would have this document. */
export function buildsDocument(
  constants: readonly { name: string; code: Code }[],
  document: JSONSchema,
): boolean {
  const built = new Map<string, AnySchema>();
  const schemas = constants.map(({ name, code }) => built.set(name, build(code, built)).get(name));
  return gives(schemas.at(-1) as AnySchema, document, JSON.stringify(document).includes('"default":'));
}

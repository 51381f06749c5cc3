import { documentNode } from '../documents/document-node.js';
import { subschemasOf } from '../documents/keywords.js';
import type { SchemaObject } from '../documents/outside-document.js';
import { readDocument } from '../documents/read-document.js';
import type { Draft } from '../model/json-schema.js';
import type { Description, DescribedSide, DocumentNode } from '../model/node.js';
import { remember } from '../values/memo.js';
import type { Entries } from '../values/objects.js';
import type { Site } from './site.js';

/** Standard JSON Schema. Each function throws for a target or a schema that its library cannot write. */
export type JsonSchemaConverter = Readonly<
  Record<'input' | 'output', (options: { readonly target: Draft }) => object>
>;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Libraries leave `undefined` and properties of their own in a document. */
const copyOf = (document: object): Entries => JSON.parse(JSON.stringify(document)) as Entries;

/** Lets every object have more keys. Members of a `oneOf` may then overlap, so it becomes an `anyOf`. */
function allowOtherKeys(schema: Entries): void {
  if (schema.additionalProperties === false) delete schema.additionalProperties;
  for (const [part, keyword] of subschemasOf(schema as SchemaObject)) {
    if (keyword !== 'not' && keyword !== 'if') allowOtherKeys(part as Entries);
  }
  if (!schema.oneOf) return;
  if (schema.anyOf) schema.allOf = [...((schema.allOf ?? []) as unknown[]), { anyOf: schema.oneOf }];
  else schema.anyOf = schema.oneOf;
  delete schema.oneOf;
}

function read(document: object, side: DescribedSide, dialect?: Draft): DocumentNode {
  const copy = copyOf(document);
  if (side === 'merged output') allowOtherKeys(copy);
  return documentNode(readDocument(copy, { dialect: '$schema' in copy ? undefined : dialect }));
}

function convert(converter: JsonSchemaConverter, side: DescribedSide): Description {
  let fault = '';
  // A library need not know both drafts.
  for (const target of ['draft-2020-12', 'draft-07'] as const) {
    try {
      return { document: read(converter[side === 'input' ? side : 'output']({ target }), side, target) };
    } catch (error) {
      fault ||= messageOf(error);
    }
  }
  return { fault };
}

/** By the library's schema, so that one which is wrapped twice has its definitions written once. */
const converted = /* @__PURE__ */ new WeakMap<object, Map<DescribedSide, Description>>();

/** Gives each side's document: the library's own, or else the user's. A library is not asked until there is a need. */
export function describer(
  site: Site,
  schema: object,
  converter: JsonSchemaConverter | undefined,
  given: object | undefined,
): (side: DescribedSide) => Description {
  let fallback: Record<'plain' | 'merged', DocumentNode> | undefined;
  try {
    fallback = given && { plain: read(given, 'input'), merged: read(given, 'merged output') };
  } catch (error) {
    site.refuse(`jsonSchema is not valid: ${messageOf(error).replace(/\.$/, '')}`);
  }
  const known = remember(converted, schema, () => new Map<DescribedSide, Description>());
  return (side) => {
    const own = converter ? remember(known, side, () => convert(converter, side)) : {};
    if (own.document || !fallback) return own;
    return { document: side === 'merged output' ? fallback.merged : fallback.plain };
  };
}

import { documentNode } from '../documents/document-node.js';
import { subschemasOf } from '../documents/keywords.js';
import type { OutsideDocument, SchemaObject } from '../documents/outside-document.js';
import { readDocument } from '../documents/read-document.js';
import { childrenOf } from '../model/graph.js';
import type { Draft, SharedParts } from '../model/json-schema.js';
import type { Description, DocumentNode, Node, Parser } from '../model/node.js';
import { remember } from '../values/memo.js';
import type { Entries } from '../values/objects.js';
import type { Site } from './site.js';

/** Standard JSON Schema. Each function throws for a target or a schema that its library cannot write. */
export type JsonSchemaConverter = Readonly<
  Record<
    'input' | 'output',
    (options: { readonly target: Draft; readonly libraryOptions: Entries }) => object
  >
>;

/** `merged output` is for a part of an intersection. Zod's output document forbids the keys that other members add. */
type DocumentKind = 'input' | 'output' | 'merged output';

interface ZodPart {
  readonly zodSchema: {
    readonly _zod: { readonly def: { readonly type: string } };
    meta?(): Entries | undefined;
  };
  readonly jsonSchema: Entries;
}

/** Zod's `.readonly()` freezes a result. As `readOnly`, it would have the key dropped from requests. */
function unmarkFrozen({ zodSchema, jsonSchema }: ZodPart): void {
  if (zodSchema._zod.def.type === 'readonly' && !zodSchema.meta?.()?.readOnly) delete jsonSchema.readOnly;
}

/** What each library is always told, and what makes it pass over the parts that it cannot write. */
const LIBRARY_OPTIONS = new Map<string, { readonly always?: Entries; readonly lenient: Entries }>([
  ['zod', { always: { override: unmarkFrozen }, lenient: { unrepresentable: 'any' } }],
  ['valibot', { lenient: { errorMode: 'ignore' } }],
]);

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Libraries leave `undefined` and properties of their own in a document. */
const copyOf = (document: object): Entries => JSON.parse(JSON.stringify(document)) as Entries;

/** Lets every object have more keys. Members of a `oneOf` may then overlap, so it becomes an `anyOf`. */
function allowOtherKeys(schema: Entries): void {
  if (schema.additionalProperties === false) delete schema.additionalProperties;
  for (const [part, keyword] of subschemasOf(schema)) {
    if (keyword !== 'not' && keyword !== 'if') allowOtherKeys(part);
  }
  if (!schema.oneOf) return;
  if (schema.anyOf) schema.allOf = [...((schema.allOf ?? []) as unknown[]), { anyOf: schema.oneOf }];
  else schema.anyOf = schema.oneOf;
  delete schema.oneOf;
}

/** A text that is the same for two definitions exactly when they, and all that they refer to, are written alike. */
function contentOf(definition: unknown, { targets }: OutsideDocument): string {
  const numbers = new Map([[definition, 0]]);
  const numberReferences = (_key: string, part: unknown): unknown => {
    const target = targets.get(part as SchemaObject);
    if (target === undefined) return part;
    return { ...(part as SchemaObject), $ref: remember(numbers, target.schema, () => numbers.size) };
  };
  // The map grows while it is read.
  return Array.from(numbers.keys(), (each) => JSON.stringify(each, numberReferences)).join();
}

/** A library repeats a definition in the document of each schema that uses it. An export writes it once. */
function sharingDefinitions(document: OutsideDocument): DocumentNode {
  const node = documentNode(document);
  const contents = new Map<unknown, string>();
  const byContent = (definitions: SharedParts): SharedParts => ({
    unnamed: (part, stem, write) =>
      definitions.unnamed(
        remember(contents, part, () => stem + contentOf(part, document)),
        stem,
        write,
      ),
  });
  return { ...node, emit: (definitions, ...rest) => node.emit(byContent(definitions), ...rest) };
}

function read(document: object, side: DocumentKind, dialect?: Draft): DocumentNode {
  const copy = copyOf(document);
  if (side === 'merged output') allowOtherKeys(copy);
  const outside = readDocument(copy, { dialect: '$schema' in copy ? undefined : dialect });
  return sharingDefinitions({ ...outside, takesFiles: true });
}

function convert(converter: JsonSchemaConverter, side: DocumentKind, libraryOptions: Entries): Description {
  let fault = '';
  // A library need not know both drafts.
  for (const target of ['draft-2020-12', 'draft-07'] as const) {
    try {
      const written = converter[side === 'input' ? side : 'output']({ target, libraryOptions });
      return { document: read(written, side, target) };
    } catch (error) {
      fault ||= messageOf(error);
    }
  }
  return { fault: `whose library says ${JSON.stringify(fault)}` };
}

function askLibrary(vendor: string, converter: JsonSchemaConverter, side: DocumentKind): Description {
  const { always = {}, lenient } = LIBRARY_OPTIONS.get(vendor) ?? {};
  const exact = convert(converter, side, always);
  if (exact.document ?? !lenient) return exact;
  return { ...exact, partial: convert(converter, side, { ...always, ...lenient }).document };
}

const mergedParsers = /* @__PURE__ */ new WeakMap<readonly Node[], Set<Parser['describe']>>();

/** Whether the parser with this `describe` is anywhere under an intersection among the nodes. */
function isMerged(describe: Parser['describe'], nodes: readonly Node[]): boolean {
  const findAll = (): Set<Parser['describe']> => {
    const under = new Set<Node>(nodes.filter(({ kind }) => kind === 'intersection'));
    for (const node of under) for (const [child] of childrenOf(node)) under.add(child);
    return new Set(
      [...under].flatMap((node) => (node.kind === 'custom' && node.parser ? node.parser.describe : [])),
    );
  };
  return remember(mergedParsers, nodes, findAll).has(describe);
}

/** Gives each side's document: the library's own, or else the user's. A library is not asked until there is a need. */
export function describer(
  site: Site,
  { vendor, jsonSchema: converter }: { readonly vendor: string; readonly jsonSchema?: JsonSchemaConverter },
  given: object | undefined,
): Parser['describe'] {
  let fallback: Record<'plain' | 'merged', DocumentNode> | undefined;
  try {
    fallback = given && { plain: read(given, 'input'), merged: read(given, 'merged output') };
  } catch (error) {
    site.refuse(`jsonSchema is not valid: ${messageOf(error).replace(/\.$/, '')}`);
  }
  const known = new Map<DocumentKind, Description>();
  return function describe(io, whole): Description {
    const side = io === 'output' && whole && isMerged(describe, whole) ? 'merged output' : io;
    const own = converter && remember(known, side, () => askLibrary(vendor, converter, side));
    if (own?.document) return own;
    if (fallback) return { document: side === 'merged output' ? fallback.merged : fallback.plain };
    const fault = `the ${io} of a Standard Schema, ${own?.fault ?? 'which has no Standard JSON Schema'}`;
    return { fault, partial: own?.partial };
  };
}

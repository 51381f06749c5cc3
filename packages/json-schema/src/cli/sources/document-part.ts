import {
  isAssertion,
  isContainer,
  isObject,
  keyOfStep,
  pointerStep,
  readKey,
  type Catalog,
} from '@shapewright/core/internal';
import { fail } from '../failure.js';
import { isOpenApiDocument, type DocumentFile } from './document-file.js';
import { listed } from './source-name.js';

const REFERENCE = /^\$(ref|dynamicRef|recursiveRef)$/;
const NOTE = /^(\$schema|\$id|\$comment|title|description)$/;
const HOMES = ['/definitions', '/$defs', '/components/schemas'];

const AROUND_SCHEMAS = /^\/(info|servers|tags|paths|webhooks|components(?!\/schemas\/))(\/|$)/;
const SCHEMA_KEY = /^(itemS|s)chema$/;

function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/** A pointer may be typed as it is, or copied from a `$ref`, where it is percent-encoded. */
export function typedPointerKeys(pointer: string): string[] {
  return pointer.split('/').slice(1).map(percentDecoded).map(keyOfStep);
}

function partAt(document: unknown, keys: readonly string[]): unknown {
  return keys.reduce((part, key) => (isContainer(part) ? readKey(part, key) : undefined), document);
}

/** The named schemas of a document, each with the keys that lead to it. With a catalog, their map may be in another file. */
export function definitionsOf(document: object | boolean, catalog?: Catalog): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const home of HOMES) {
    const [keys, place] = [typedPointerKeys(home), catalog?.follow(`#${home}`, catalog.root)];
    const parts = place ? (catalog?.targetOf(place) ?? place).value : partAt(document, keys);
    for (const name of isObject(parts) ? Object.keys(parts) : []) found.set(name, [...keys, name]);
  }
  return found;
}

/** The places of the schemas in a part of an OpenAPI document, such as an operation. */
function schemasUnder(part: unknown, pointer: string): string[] {
  if (!isContainer(part)) return [];
  return Object.entries(part).flatMap(([key, inner]) =>
    key === 'schema' ? [`${pointer}/schema`] : schemasUnder(inner, pointer + pointerStep(key)),
  );
}

function keysTo(part: string, { document, file }: DocumentFile): string[] {
  const definitions = definitionsOf(document);
  const others = definitions.size === 0 ? '' : `; it has ${listed([...definitions.keys()])}`;
  if (!part.startsWith('/'))
    return definitions.get(part) ?? fail(`${file} has no definition "${part}"${others}`);

  const keys = typedPointerKeys(part);
  const found = partAt(document, keys);
  if (found === undefined) fail(`${file} has nothing at #${part}${others}`);
  // Read as a schema, any other object would pass every value.
  if ([...HOMES, '/properties'].includes(part))
    fail(`${file}#${part} holds schemas, and is not one${others}`);
  if (isOpenApiDocument(document) && AROUND_SCHEMAS.test(part) && !keys.some((key) => SCHEMA_KEY.test(key))) {
    const inner = schemasUnder(found, `#${part}`);
    fail(`${file}#${part} is not a schema${inner.length === 0 ? others : `; it holds ${listed(inner)}`}`);
  }
  return keys;
}

/** The pointer, as in a `$ref`, to the part that a definition's name or a JSON Pointer picks. */
export function pointerTo(part: string, file: DocumentFile): string {
  const pointer = keysTo(part, file).map(pointerStep).join('');
  return `#${encodeURI(pointer).replaceAll('#', '%23')}`;
}

function checksSomething(schema: object): boolean {
  return Object.keys(schema).some((keyword) => REFERENCE.test(keyword) || isAssertion(keyword));
}

function referencesIn(part: unknown): string[] {
  if (!isContainer(part)) return [];
  return Object.entries(part).flatMap(([key, inner]) =>
    key === '$ref' && typeof inner === 'string' ? [inner] : referencesIn(inner),
  );
}

/** The one definition of a bundle that no other refers to, as in the export of a module with one schema. */
export function mainDefinition({ document }: DocumentFile): string | undefined {
  if (!isObject(document) || isOpenApiDocument(document) || checksSomething(document)) return undefined;
  const parts = [...definitionsOf(document)].map(([name, keys]) => [name, partAt(document, keys)] as const);
  const referred = new Set(
    parts.flatMap(([name, part]) =>
      referencesIn(part)
        .flatMap((reference) => typedPointerKeys(reference).slice(1, 2))
        .filter((target) => target !== name),
    ),
  );
  const [main, other] = parts.filter(([name]) => !referred.has(name));
  return main && !other && isObject(main[1]) && checksSomething(main[1]) ? main[0] : undefined;
}

/** A bundle, or a data file given by mistake, is a schema that every value passes. */
export function refuseEmptyCheck({ document, file }: DocumentFile): void {
  const names = [...definitionsOf(document).keys()];
  const choice = names.length > 0 ? `${file}#Name; it has ${listed(names)}` : `${file}#/paths/…/schema`;
  if (isOpenApiDocument(document))
    fail(`${file} is an OpenAPI document, so name one of its schemas as ${choice}`);
  if (Object.keys(document).every((keyword) => NOTE.test(keyword))) return;
  if (isObject(document) && checksSomething(document)) return;
  if (names.length > 0) fail(`${file} only holds definitions, so name one as ${choice}`);
  fail(`${file} has no JSON Schema keyword that checks anything; the schema comes first, then the data`);
}

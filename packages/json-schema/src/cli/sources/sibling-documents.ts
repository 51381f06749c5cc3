import { stat } from 'node:fs/promises';
import { posix, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isRecord } from '../../export/json.js';
import { fail } from '../failure.js';
import type { Host } from '../host.js';
import { LINES_ADVICE } from '../input/entry-reader.js';
import { readJsonFile } from '../input/read-input.js';

const DATA = /^(const|enum|default|examples)$/;
const BY_KEY = /^(properties|patternProperties|dependencies|definitions|\$defs)$/;

export async function readDocument(file: string, host: Host): Promise<object | boolean> {
  const entry = await readJsonFile(file, host);
  if (entry.kind !== 'value' && entry.message.endsWith(LINES_ADVICE))
    fail(`${file} holds several values, and a schema is one; the schema comes first, then the data`);
  if (entry.kind !== 'value') return fail(`${file}:${entry.line} ${entry.message}`);
  const { value } = entry;
  // Read as Draft 7, its `nullable` and `prefixItems` would be passed over.
  if (isRecord(value) && typeof value.openapi === 'string')
    fail(`${file} is an OpenAPI document, whose schemas are not Draft 7; name a schema in its module`);
  return isRecord(value) || typeof value === 'boolean'
    ? value
    : fail(`${file} is not a JSON Schema, which is an object`);
}

function resourceOf(reference: unknown, base: string): string | undefined {
  if (typeof reference !== 'string' || !URL.canParse(reference, base)) return undefined;
  return new URL(reference, base).href.replace(/#.*/s, '');
}

/** The URIs that a document refers to and does not hold itself. A pointer may lead under any keyword. */
function outsideReferences(document: unknown, uri: string): string[] {
  const [held, wanted] = [new Set([uri]), new Set<string>()];
  const pending: [unknown, string][] = [[document, uri]];
  for (const [part, outer] of pending) {
    if (Array.isArray(part)) for (const item of part) pending.push([item, outer]);
    if (!isRecord(part)) continue;
    const base = ('$ref' in part ? undefined : resourceOf(part.$id, outer)) ?? outer;
    held.add(base);
    wanted.add(resourceOf(part.$ref, base) ?? base);
    for (const [keyword, value] of Object.entries(part)) {
      if (!DATA.test(keyword))
        pending.push([BY_KEY.test(keyword) && isRecord(value) ? Object.values(value) : value, base]);
    }
  }
  return [...wanted].filter((each) => !held.has(each));
}

/** A document whose `$id` is a web address has its siblings beside it on disk, as they are beside it there. */
function localPath(uri: string, base: string, file: string): string | undefined {
  const [to, from] = [new URL(uri), new URL(base)];
  const isBeside = to.protocol !== 'file:' && to.host !== '' && to.host === from.host;
  const steps = posix.relative(posix.dirname(from.pathname), to.pathname);
  const local = isBeside ? new URL(`./${steps}`, pathToFileURL(file)) : to;
  // A file URL with a host is a network share.
  return local.protocol === 'file:' && local.host === pathToFileURL(file).host
    ? fileURLToPath(local)
    : undefined;
}

/** The local files that a document refers to, at any remove, by URI. Those that are not there are left out. */
export async function siblingDocuments(
  document: object | boolean,
  file: string,
  host: Host,
): Promise<Record<string, object | boolean>> {
  const start = resolve(host.cwd, file);
  const found = new Map([[pathToFileURL(start).href, { document, path: start }]]);
  for (const [uri, from] of found) {
    const base = resourceOf((from.document as { $id?: unknown }).$id, uri) ?? uri;
    for (const wanted of outsideReferences(from.document, uri)) {
      const path = found.has(wanted) ? undefined : localPath(wanted, base, from.path);
      if (path === undefined || !(await stat(path).catch(() => undefined))?.isFile()) continue;
      found.set(wanted, { document: await readDocument(relative(host.cwd, path), host), path });
    }
  }
  return Object.fromEntries([...found].map(([uri, each]) => [uri, each.document]));
}

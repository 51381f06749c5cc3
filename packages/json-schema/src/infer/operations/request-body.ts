import type { JSONSchema } from '@shapewright/core';
import { isAnnotation, quote, type Entries } from '@shapewright/core/internal';
import { essenceOf, FORM_TYPE, isJsonType, JSON_TYPE, MULTIPART_TYPE } from '@shapewright/core/internal/http';
import type { Part } from '../../description/part.js';
import { distinct, fingerprint } from '../../export/json.js';
import { anyOf, asObject } from '../../export/subschemas.js';
import { filePart, isFile } from '../source/http-parts.js';
import { only, typesOf } from '../source/restate-logic.js';
import type { Context } from './api-schemas.js';
import { spelt } from './parameters.js';

/** One media type of a body or a response. */
export interface Content {
  readonly type: string;
  readonly essence: string;
  readonly part: Part;
  readonly schema: JSONSchema | undefined;
  /** Whether its schema is a file, a string, or neither. One that says nothing counts as absent. */
  readonly holds: 'file' | 'string' | 'nothing' | 'structure';
}

export function contentsOf(owner: Part, { schemas, warn }: Context): Content[] {
  return owner.each('content').flatMap(([type, part]): Content[] => {
    if (!/^[\w.+*-]+\/[\w.+*-]+\s*(;[ -~]*)?$/.test(type)) {
      warn(`${quote(type)} is no media type, and is left out`);
      return [];
    }
    const schema = schemas.at(part);
    const resolved = schemas.resolve(schema ?? {});
    let holds: Content['holds'] = 'structure';
    if (isFile(resolved)) holds = 'file';
    else if (typesOf(resolved)?.includes('string')) holds = 'string';
    else if (Object.keys(resolved).every(isAnnotation)) holds = 'nothing';
    return [{ type, essence: essenceOf(type), part, schema, holds }];
  });
}

/** The contents as one file, which keeps the first one's description and size limit. */
export function fileOf(contents: readonly Content[], { schemas }: Context): JSONSchema {
  const resolved = schemas.resolve(contents[0]?.schema ?? {});
  return {
    ...filePart(contents.map(({ essence }) => essence)),
    ...only(resolved, (keyword) => /^(title|description|maxLength)$/.test(keyword)),
  };
}

const isForm = (essence: string): boolean => essence === FORM_TYPE || essence === MULTIPART_TYPE;

/** How a route takes a media type: as a value with parts, as text, as bytes, or only through the user's middleware. */
function kindOf({ essence, holds }: Content): 'parsed' | 'text' | 'bytes' | 'foreign' {
  if (holds === 'file') return 'bytes';
  if (isJsonType(essence) || isForm(essence)) return 'parsed';
  if (holds === 'structure') return essence.includes('*') ? 'parsed' : 'foreign';
  return essence.startsWith('text/') ? 'text' : 'bytes';
}

/** A form's schema with what its `encoding` says: the separators of its lists, and the media types of its files. */
function withEncoding({ schema = {}, part, essence }: Content, context: Context): JSONSchema {
  const { schemas } = context;
  const form = schemas.resolve(schema);
  const changed = part.each('encoding').flatMap(([name, { fields }]): [string, JSONSchema][] => {
    if (!Object.hasOwn(form.properties ?? {}, name)) return [];
    const given = asObject(form.properties?.[name] ?? true);
    const field = schemas.resolve(given);
    const item =
      field.type === 'array' ? schemas.resolve(asObject((field.items ?? true) as JSONSchema)) : field;
    let written: JSONSchema;
    if (!isFile(item))
      written = spelt(name, given, fields, essence === FORM_TYPE ? 'form' : 'multipart', context);
    else if (typeof fields.contentType !== 'string') written = given;
    else {
      const file = { ...filePart(fields.contentType.split(',').map(essenceOf)), ...item };
      written = item === field ? file : { ...field, items: file };
    }
    return written === given ? [] : [[name, written]];
  });
  return changed.length > 0
    ? { ...form, properties: { ...form.properties, ...Object.fromEntries(changed) } }
    : schema;
}

/** A route has one schema for its body. This chooses the media types that it can serve together. */
function servedTogether(contents: readonly Content[]): Content[] {
  const kind = (['parsed', 'bytes', 'text', 'foreign'] as const).find((each) =>
    contents.some((content) => kindOf(content) === each),
  );
  const schemas = contents.flatMap((content) =>
    kindOf(content) === kind ? fingerprint(content.schema ?? {}) : [],
  );
  return contents.filter((content) => {
    const own = kindOf(content);
    if (own === kind || (kind === 'bytes' && own === 'text')) return true;
    return own !== 'bytes' && kind !== 'bytes' && schemas.includes(fingerprint(content.schema ?? {}));
  });
}

/** The `body`, `bodyTypes` and `bodyDescription` of a route. */
export function bodySpec(body: Part | undefined, context: Context): Entries {
  const { schemas, warn } = context;
  const contents = body ? contentsOf(body, context) : [];
  const served = servedTogether(contents);
  if (body === undefined || served.length === 0) return {};
  for (const content of contents) {
    if (!served.includes(content))
      warn(`a body in ${content.type} has a schema of another kind, and is left out`);
    else if (kindOf(content) === 'foreign')
      warn(`a body in ${content.type} is not read; that needs a parser in middleware`);
  }

  const isBytes = served.some((content) => kindOf(content) === 'bytes');
  const schemaOf = (content: Content): JSONSchema => {
    if (isForm(content.essence)) return withEncoding(content, context);
    return content.schema ?? (kindOf(content) === 'text' ? { type: 'string' } : {});
  };
  // Where one schema serves a form too, the form's copy of it knows the most.
  const bySchema = new Map(
    served
      .toSorted((a, b) => Number(isForm(a.essence)) - Number(isForm(b.essence)))
      .map((each) => [fingerprint(each.schema ?? {}), each]),
  );
  const members = isBytes ? [fileOf(served, context)] : distinct([...bySchema.values()].map(schemaOf));
  if (members.length > 1)
    warn('its media types have different schemas, and a body in any of them may fit any');
  const schema = anyOf(members);

  const types = served.map(({ type }) => type);
  const hasFile = !isBytes && schemas.holdsFile(schema);
  if (hasFile && !served.some(({ essence }) => essence === MULTIPART_TYPE))
    warn(`its body has a file, which only ${MULTIPART_TYPE} can carry`);
  const usual = isBytes ? (schema.contentMediaType ?? '*/*') : hasFile ? MULTIPART_TYPE : JSON_TYPE;
  const { description, required } = body.fields;
  return {
    body: schemas.bodySlot(schemas.forRequest(schema), 'body', required !== true),
    ...(types.join(', ') !== usual && { bodyTypes: types }),
    ...(typeof description === 'string' && description !== '' && { bodyDescription: description }),
  };
}

import type { JSONSchema } from '@shapewright/core';
import type { Entries } from '@shapewright/core/internal';
import { essenceOf, FORM_TYPE, isJsonType, JSON_TYPE, MULTIPART_TYPE } from '@shapewright/core/internal/http';
import type { ApiObject } from '../../description/api-object.js';
import { fingerprint } from '../../export/json.js';
import { anyOf, asObject } from '../../export/subschemas.js';
import { filePart, isFileSchema } from '../source/http-parts.js';
import type { OperationContext } from './api-schemas.js';
import { contentsOf, fileOf, type Content } from './content.js';
import { spelt } from './parameters.js';

const isForm = (essence: string): boolean => essence === FORM_TYPE || essence === MULTIPART_TYPE;

/** Whether a route reads the media type into a value that has parts. */
function isParsed({ essence, holds }: Content): boolean {
  return (
    holds !== 'file' &&
    (isJsonType(essence) || isForm(essence) || (holds === 'structure' && essence.includes('*')))
  );
}

const isText = ({ essence, holds }: Content): boolean => essence.startsWith('text/') && holds !== 'structure';

function isBytes(content: Content): boolean {
  return (
    content.holds === 'file' || (content.holds !== 'structure' && !isParsed(content) && !isText(content))
  );
}

/** A form's schema with what its `encoding` says: the separators of its lists, and the media types of its files. */
function withEncoding({ schema = {}, part, essence }: Content, context: OperationContext): JSONSchema {
  const { schemas } = context;
  const form = schemas.resolve(schema);
  const changed = part.each('encoding').flatMap(([name, { fields }]): [string, JSONSchema][] => {
    if (!Object.hasOwn(form.properties ?? {}, name)) return [];
    const given = asObject(form.properties?.[name] ?? true);
    const field = schemas.resolve(given);
    const item =
      field.type === 'array' ? schemas.resolve(asObject((field.items ?? true) as JSONSchema)) : field;
    let written: JSONSchema;
    if (!isFileSchema(item))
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

/** A route has one schema for all the media types of its body. */
function valueOf(contents: readonly Content[], context: OperationContext): JSONSchema {
  for (const { type } of contents.filter((each) => !isParsed(each) && !isText(each)))
    context.warn('a body needs a parser in middleware', type);
  // A media type with no schema would let any body pass.
  const described = contents.filter((each) => each.holds !== 'nothing' || isText(each));
  // Where one schema serves a form too, the form's copy of it knows the most.
  const formsLast = described.toSorted((a, b) => Number(isForm(a.essence)) - Number(isForm(b.essence)));
  const bySchema = new Map(formsLast.map((each) => [fingerprint(each.schema ?? {}), each]));
  const members = [...bySchema.values()].map((each): JSONSchema => {
    if (each.holds === 'nothing') return { type: 'string' };
    return isForm(each.essence) ? withEncoding(each, context) : (each.schema ?? {});
  });
  if (members.length > 1)
    context.warn('its media types have different schemas, and a body in any of them may fit any');
  return members.length > 0 ? anyOf(members) : {};
}

/** The `body`, `bodyTypes` and `bodyDescription` of a route. */
export function bodySpec(body: ApiObject | undefined, context: OperationContext): Entries {
  const { schemas, warn } = context;
  const contents = body ? contentsOf(body, context) : [];
  if (body === undefined || contents.length === 0) return {};
  const isFileBody = contents.some(isBytes) && !contents.some(isParsed);
  const served = contents.filter(({ holds }) => holds !== (isFileBody ? 'structure' : 'file'));
  for (const { type } of contents.filter((each) => !served.includes(each)))
    warn('a body is either a file or a value, so a media type is left out', type);
  const schema = isFileBody ? fileOf(served, context) : valueOf(served, context);

  const types = served.map(({ type }) => type);
  const hasFile = !isFileBody && schemas.holdsFile(schema);
  if (hasFile && !served.some(({ essence }) => essence === MULTIPART_TYPE))
    warn(`its body has a file, which only ${MULTIPART_TYPE} can carry`);
  const usual = isFileBody ? (schema.contentMediaType ?? '*/*') : hasFile ? MULTIPART_TYPE : JSON_TYPE;
  const { description, required } = body.fields;
  return {
    body: schemas.useAsBody(schemas.forRequest(schema), 'body', required !== true),
    ...(types.join(', ') !== usual && { bodyTypes: types }),
    ...(typeof description === 'string' && description !== '' && { bodyDescription: description }),
  };
}

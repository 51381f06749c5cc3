import { fromJSONSchema, safeParse, type AnySchema, type Issue } from '@shapewright/core';
import { nodeIn, remember } from '@shapewright/core/internal';
import {
  acceptsType,
  essenceOf,
  EVENT_STREAM_TYPE,
  isDownload,
  isJsonType,
  isStreamType,
  rangesOf,
  shapeOf,
  type Shape,
} from '@shapewright/core/internal/http';
import type { OpenApiDocument } from '@shapewright/json-schema';
import { readHeaders } from '../request/read-headers.js';
import { causeOfIssue, describeIssue } from './check-request.js';
import { parseJson, type Reply } from './client.js';
import { documentedResponses, type Described, type TestedOperation } from './operations.js';

/** Something that is wrong with an answer. Those of one operation with the same `cause` are reported once. */
export interface ReplyFault {
  readonly message: string;
  readonly cause: string;
  /** For an error: the first line of the user's code in its stack. */
  readonly thrownAt?: string | undefined;
}

const schemas = new WeakMap<OpenApiDocument, Map<string, AnySchema>>();

/** The answer is held to the document and not to the route's schemas, whose transforms have run once already. */
function schemaIn(document: OpenApiDocument, schema: object, reading?: 'intended'): AnySchema {
  const known = remember(schemas, document, () => new Map<string, AnySchema>());
  return remember(known, JSON.stringify([schema, reading]), () =>
    fromJSONSchema({ allOf: [schema], components: document.components }, { dialect: 'openapi-3.1', reading }),
  );
}

function faultIn(part: string, value: unknown, schema: AnySchema): ReplyFault | undefined {
  const issue: Issue | undefined = safeParse(value, schema, { maxDepth: 512 }).issues?.[0];
  return issue && { message: describeIssue({ ...issue, in: part }), cause: `${part} ${causeOfIssue(issue)}` };
}

/** A document's schema does not coerce, so the numbers and booleans in text are read here. */
function fromText(value: unknown, shape: Shape): unknown {
  if (Array.isArray(value)) return value.map((item, index) => fromText(item, shape.item(index)));
  const parsed = typeof value === 'string' && !shape.takesString ? parseJson(value) : undefined;
  return parsed === undefined ? value : parsed;
}

const plainFault = (message: string): ReplyFault => ({ message, cause: message });

function checkHeaders(
  document: OpenApiDocument,
  { headers }: Described,
  answer: Reply,
): ReplyFault | undefined {
  if (headers === undefined) return undefined;
  const names = Object.keys(headers);
  const schemaOf = ({ schema, content = {} }: Described = {}): object =>
    schema ?? Object.values(content)[0]?.schema ?? {};
  const schema = schemaIn(document, {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, schemaOf(headers[name])])),
    required: names.filter((name) => headers[name]?.required),
  });
  const shape = shapeOf(nodeIn(schema));
  const isList = names.some((name) => /^set-cookie$/i.test(name) && shape.field(name).isList);
  const cookies = answer.headers['set-cookie'];
  const sent = { ...answer.headers, ...(cookies && !isList && { 'set-cookie': cookies.join(', ') }) };
  const read = Object.entries(readHeaders(sent, shape)).map(([name, value]) => [
    name,
    fromText(value, shape.field(name)),
  ]);
  return faultIn('headers', Object.fromEntries(read), schema);
}

/** The text of each item that has arrived whole. */
export function itemsOf({ type, text, end }: Reply): string[] {
  const isEvents = type === EVENT_STREAM_TYPE;
  const pieces = text
    .split(isEvents ? /\r?\n\r?\n/ : /\r?\n/)
    .slice(0, end === 'whole' && !isEvents ? undefined : -1);
  if (!isEvents) return pieces.filter((line) => line !== '');
  return pieces
    .map((event) => event.split(/\r?\n/).flatMap((line) => /^data: ?(.*)/s.exec(line)?.[1] ?? []))
    .flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : []));
}

function checkBody(document: OpenApiDocument, described: object, answer: Reply): ReplyFault | undefined {
  if (answer.headers['content-encoding'] !== undefined) return undefined;
  const schema = schemaIn(document, described);
  const shape = shapeOf(nodeIn(schema));
  // A file may hold anything, JSON too. Only the intended reading tells a `binary` string from text.
  if (shape.takesString && isDownload(shapeOf(nodeIn(schemaIn(document, described, 'intended')))))
    return undefined;
  if (isStreamType(answer.type)) {
    // A schema of text or of a list may describe the whole of a stream that a handler writes itself.
    if (shape.takesString || shape.isList) return undefined;
    return itemsOf(answer)
      .map((text) => faultIn('item', fromText(text, shape), schema))
      .find(Boolean);
  }
  if (answer.end !== 'whole') return undefined;
  if (isJsonType(answer.type)) {
    return answer.json === undefined
      ? plainFault('the body is not JSON')
      : faultIn('body', answer.json, schema);
  }
  // A schema of rows only describes a CSV file.
  return shape.takesScalar ? faultIn('body', fromText(answer.text, shape), schema) : undefined;
}

/** The first thing in an answer that the document does not promise. */
export function checkResponse(
  operation: TestedOperation,
  answer: Reply,
  status: number,
): ReplyFault | undefined {
  const { document, method } = operation;
  const responses = documentedResponses(operation);
  const described = responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default;
  if (described === undefined) return plainFault('the document has no such status');
  const inHeaders = checkHeaders(document, described, answer);
  if (inHeaders || method === 'HEAD' || status === 204 || status === 304) return inHeaders;

  const contents = Object.entries(described.content ?? {});
  if (contents.length === 0) {
    // Express writes a line of its own into a redirect, and a route without `responses` may send anything.
    const isFree =
      ('location' in answer.headers && status >= 300) ||
      (described === responses.default && !operation.route.own.responses);
    return answer.text === '' || isFree ? undefined : plainFault('the document has no body for this status');
  }
  const [, content] =
    rangesOf(answer.type)
      .map((range) => contents.find(([type]) => essenceOf(type) === range))
      .find(Boolean) ??
    contents.find(([type]) => acceptsType(type, answer.type)) ??
    [];
  if (content === undefined) {
    const promised = contents.map(([type]) => type).join(' or ');
    return plainFault(`the document promises ${promised}, and it has ${answer.type || 'no Content-Type'}`);
  }
  return content.schema && checkBody(document, content.schema, answer);
}

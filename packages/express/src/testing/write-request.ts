import { File } from 'node:buffer';
import { isPlainObject, tagOf, type Entries } from '@shapewright/core/internal';
import {
  essenceOf,
  FORM_TYPE,
  isInRange,
  isJsonType,
  MULTIPART_TYPE,
  spellingOf,
  type Carrier,
  type Shape,
} from '@shapewright/core/internal/http';
import type { Part } from '../problems/problem.js';
import { namesIn } from '../routing/route-path.js';
import type { Operation, RequestValues } from './operations.js';

/** A request as it is sent. */
export interface WrittenRequest {
  readonly method: string;
  /** From the root of the API, and escaped. */
  readonly path: string;
  /** Escaped names and values. */
  readonly query: readonly Field[];
  readonly headers: readonly Field[];
  readonly cookies: readonly Field[];
  readonly body: Buffer | undefined;
  /** What a server can know of the values: in a query, 7 and '7' are the same text. */
  readonly received: RequestValues;
}

export type Field<Value = string> = readonly [name: string, value: Value];

/** Thrown for a value that its place cannot carry, such as a line break in a header. */
class Unwritable extends Error {}

function demand(condition: boolean): asserts condition {
  if (!condition) throw new Unwritable();
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** These say how the message itself is carried, so no made-up value is given to them. */
export const TRANSPORT_HEADER =
  /^(?:host|connection|upgrade|expect|te|trailer|cookie|content-(?:type|length|encoding)|transfer-encoding)$/i;
const BYTES_TYPE = 'application/octet-stream';
const BOUNDARY = 'shapewright-boundary-7MA4YWxk';

export function isFile(value: unknown): value is File {
  return tagOf(value) === 'File';
}

function escape(text: string): string {
  demand(!/\p{Surrogate}/u.test(text));
  return encodeURIComponent(text);
}

function toJsonText(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) => {
    demand(!isFile(part) && typeof part !== 'bigint');
    return part;
  });
}

function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? toJsonText(value) : String(value as string);
}

interface Spelt {
  /** Each value is escaped as its carrier needs. */
  readonly fields: Field<string | File>[];
  readonly received: unknown;
}

/** One key of a part, in the style that the document gives it. */
function spell(name: string, value: unknown, shape: Shape, carrier: Carrier): Spelt {
  const isEscaped = carrier !== 'header' && carrier !== 'multipart';
  const encode = (text: string): string => (isEscaped ? escape(text) : text);
  const leaf = (each: unknown): string | File =>
    isFile(each) && carrier === 'multipart' ? each : toText(each);
  const field = (key: string, each: string | File): Field<string | File> => [
    key,
    isFile(each) ? each : encode(each),
  ];
  const spelling = spellingOf(shape, carrier);

  if (spelling === 'repeated' && Array.isArray(value)) {
    const items = value.map(leaf);
    // One item looks like a lone value, and none like no key.
    return { fields: items.map((item) => field(name, item)), received: items.length > 1 ? items : items[0] };
  }
  if (spelling === 'separated' && Array.isArray(value)) {
    const items = value.map(toText);
    const keepsCommas = isEscaped && carrier !== 'cookie' && shape.item(0).has('string');
    demand(items.every((item) => item !== '' && (keepsCommas || !/[,"]|^\s|\s$/.test(item))));
    const text = items.map(encode).join(carrier === 'cookie' ? '%2C' : ',');
    return { fields: [[name, text]], received: items.length > 0 ? items : '' };
  }
  if (spelling === 'brackets' && isPlainObject(value)) {
    const entries = Object.entries(value).map(([key, each]) => [key, leaf(each)] as const);
    demand(entries.every(([key]) => /^[^[\]]+$/.test(key) && key !== '__proto__'));
    const fields = entries.map(([key, each]) => field(`${name}[${key}]`, each));
    return { fields, received: entries.length > 0 ? Object.fromEntries(entries) : undefined };
  }
  if (spelling === 'json' && (typeof value === 'string' || (typeof value === 'object' && value !== null))) {
    // The server would put a lone value in a list.
    demand(Array.isArray(value) || !shape.isList);
    // A header holds only ASCII, and JSON can say everything in it.
    const text = carrier === 'header' ? toAscii(toJsonText(value)) : toJsonText(value);
    return { fields: [field(name, text)], received: value };
  }
  // A value of the wrong kind has no style of its own.
  demand(spelling === 'text' || typeof value !== 'object' || value === null);
  // HTTP takes the spaces off the ends of a header.
  const text = carrier === 'header' ? toText(value).trim() : leaf(value);
  // Text that looks like a list or a quotation would be read as one.
  demand(isFile(text) || spelling === 'text' || !/[,"[{]/.test(text));
  demand(isFile(text) || carrier !== 'cookie' || !/^".*"$/s.test(text));
  return { fields: [field(name, text)], received: text };
}

function toAscii(json: string): string {
  return json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function spellPart(operation: Operation, part: Part, value: unknown, carrier: Carrier): Spelt {
  demand(isPlainObject(value));
  const shapes = operation.inputs.filter((input) => input.part === part).map(({ shape }) => shape);
  const spelt = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([name, each]) => {
      const shape = shapes.findLast(({ names }) => names.has(name));
      demand(shape !== undefined || (/^[^[\]]+$/.test(name) && name !== '__proto__'));
      return { name, ...spell(name, each, (shape ?? (shapes.at(-1) as Shape)).field(name), carrier) };
    });
  const received = spelt.filter((each) => each.received !== undefined);
  return {
    fields: spelt.flatMap(({ fields }) => fields),
    received: Object.fromEntries(received.map((each) => [each.name, each.received])),
  };
}

function writePath({ path }: Operation, params: readonly Field[]): string {
  const texts = path.map((token, index) => {
    if ('text' in token) return token.text;
    const text = params.find(([name]) => name === token.name)?.[1] ?? '';
    // Clients resolve the dots before they send a path.
    demand(!/^\.{0,2}$/.test(text));
    const [before, after] = [path[index - 1], path[index + 1]].map((each) =>
      each && 'text' in each ? each.text : '/',
    );
    if (before?.endsWith('/') && after?.startsWith('/')) return text;
    // In `/:name.:extension`, a dot of the value must not be taken for that of the path.
    return text.replace(/[-.~_']/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  });
  return texts.join('');
}

export function joinFields(fields: readonly Field[], separator: string): string {
  return fields.map(([name, value]) => `${name}=${value}`).join(separator);
}

const withEscapedNames = (fields: Spelt['fields']): Field[] =>
  fields.map(([name, value]) => [escape(name), value as string]);

async function writeMultipart(fields: Spelt['fields']): Promise<Buffer> {
  // As browsers write a name.
  const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const chunks: (string | Buffer)[] = [];
  for (const [name, value] of fields) {
    demand(!/["\\\p{Cc}]/u.test(name));
    chunks.push(`--${BOUNDARY}\r\nContent-Disposition: form-data; name=${quoted(name)}`);
    if (isFile(value)) {
      demand(value.name !== '' && !value.name.endsWith('\\'));
      chunks.push(`; filename=${quoted(value.name)}\r\nContent-Type: ${value.type || BYTES_TYPE}\r\n\r\n`);
      chunks.push(Buffer.from(await value.arrayBuffer()), '\r\n');
    } else {
      demand(!/\p{Surrogate}/u.test(value));
      chunks.push(`\r\n\r\n${value}\r\n`);
    }
  }
  return Buffer.concat([...chunks, `--${BOUNDARY}--\r\n`].map((chunk) => Buffer.from(chunk)));
}

interface WrittenBody {
  readonly type: string;
  readonly bytes: Buffer;
  readonly received: unknown;
}

const takesFile = ({ inputs }: Operation): boolean =>
  inputs.some(({ part, shape }) => part === 'body' && shape.has('file'));

/** Any other type is for the route's own middleware, whose format is not known here. */
export function canWrite(operation: Operation, bodyType: string): boolean {
  const essence = essenceOf(bodyType);
  return (
    takesFile(operation) ||
    isJsonType(essence) ||
    essence.startsWith('text/') ||
    [FORM_TYPE, MULTIPART_TYPE, '*/*'].includes(essence)
  );
}

async function writeBody(operation: Operation, value: unknown, declared: string): Promise<WrittenBody> {
  const essence = essenceOf(declared);
  if (isFile(value)) {
    const type = value.type || BYTES_TYPE;
    const isListed = operation.bodyTypes.some((each) => isInRange(type, each));
    const sent =
      isListed || declared.includes('*') || operation.route.own.bodyTypes === undefined ? type : declared;
    const bytes = Buffer.from(await value.arrayBuffer());
    return {
      type: sent,
      bytes,
      received: bytes.length > 0 ? new File([bytes], 'blob', { type: sent }) : undefined,
    };
  }
  demand(!takesFile(operation) && canWrite(operation, declared));
  if (essence === FORM_TYPE || essence === MULTIPART_TYPE) {
    const { fields, received } = spellPart(
      operation,
      'body',
      value,
      essence === FORM_TYPE ? 'form' : 'multipart',
    );
    return essence === FORM_TYPE
      ? { type: declared, bytes: Buffer.from(joinFields(withEscapedNames(fields), '&')), received }
      : { type: `${essence}; boundary=${BOUNDARY}`, bytes: await writeMultipart(fields), received };
  }
  if (isJsonType(essence) || essence === '*/*') {
    const text = toJsonText(value);
    const type = declared.includes('*') ? 'application/json' : declared;
    return { type, bytes: Buffer.from(text), received: JSON.parse(text) };
  }
  demand(typeof value === 'string' && !/\p{Surrogate}|^\ufeff/u.test(value));
  return { type: declared.replace('*', 'plain'), bytes: Buffer.from(value), received: value || undefined };
}

async function write(
  operation: Operation,
  values: RequestValues,
  bodyType: string | undefined,
): Promise<WrittenRequest> {
  const textPart = (part: Part, carrier: Carrier): Spelt =>
    spellPart(operation, part, values[part] ?? {}, carrier);
  const [params, query] = [textPart('params', 'path'), textPart('query', 'query')];
  const [headers, cookies] = [textPart('headers', 'header'), textPart('cookies', 'cookie')];
  const body =
    values.body === undefined || bodyType === undefined
      ? undefined
      : await writeBody(operation, values.body, bodyType);
  const headerFields = (headers.fields as Field[]).filter(([name]) => !TRANSPORT_HEADER.test(name));
  for (const [name, text] of [...headerFields, ...(cookies.fields as Field[])]) {
    demand(TOKEN.test(name) && /^[ -~]*$/.test(text) && text === text.trim());
  }
  const inPath = Object.entries(params.received as Entries).filter(([name]) =>
    namesIn(operation.path).includes(name),
  );
  return {
    method: operation.method,
    path: writePath(operation, params.fields as Field[]),
    query: withEscapedNames(query.fields),
    headers: body ? [...headerFields, ['Content-Type', body.type]] : headerFields,
    cookies: cookies.fields as Field[],
    body: body?.bytes,
    received: {
      params: Object.fromEntries(inPath),
      query: query.received,
      headers: headers.received,
      cookies: cookies.received,
      body: body?.received,
    },
  };
}

/** The request as the document tells a client to write it, or nothing if HTTP cannot carry these values so. */
export async function writeRequest(
  operation: Operation,
  values: RequestValues,
  bodyType: string | undefined,
): Promise<WrittenRequest | undefined> {
  try {
    return await write(operation, values, bodyType);
  } catch (error) {
    if (error instanceof Unwritable) return undefined;
    throw error;
  }
}

import { File } from 'node:buffer';
import { isPlainObject, type Entries } from '@shapewright/core/internal';
import {
  essenceOf,
  FORM_TYPE,
  isInRange,
  isJsonType,
  MULTIPART_TYPE,
  type Carrier,
} from '@shapewright/core/internal/http';
import type { Part } from '../problems/problem.js';
import { namesIn } from '../routing/route-path.js';
import type { TestedOperation, RequestValues } from './operations.js';
import {
  demand,
  escape,
  isFile,
  spell,
  toJsonText,
  Unwritable,
  type FormField,
  type Spelt,
} from './write-value.js';

/** A request as it is sent. */
export interface WrittenRequest {
  readonly method: string;
  /** From the root of the API, and escaped. */
  readonly path: string;
  /** Escaped names and values. */
  readonly query: readonly FormField[];
  readonly headers: readonly FormField[];
  readonly cookies: readonly FormField[];
  readonly body: Buffer | undefined;
  readonly isForm: boolean;
  /** What a server can know of the values: in a query, 7 and '7' are the same text. */
  readonly received: RequestValues;
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** These say how the message itself is carried, so no made-up value is given to them. */
export const TRANSPORT_HEADER =
  /^(?:host|connection|upgrade|expect|te|trailer|cookie|content-(?:type|length|encoding)|transfer-encoding)$/i;
/** Clients resolve such a segment before they send a path. */
const EMPTY_OR_DOTS = /^\.{0,2}$/;
const BYTES_TYPE = 'application/octet-stream';
const BOUNDARY = 'shapewright-boundary-7MA4YWxk';
/** Sending more could take as long as a handler may. */
const LARGEST_FILE = 16 * 2 ** 20 + 1;

async function bytesOf(file: File): Promise<Buffer> {
  demand(file.size <= LARGEST_FILE);
  return Buffer.from(await file.arrayBuffer());
}

function spellPart(operation: TestedOperation, part: Part, value: unknown, carrier: Carrier): Spelt {
  demand(isPlainObject(value));
  const shapes = operation.inputs.filter((input) => input.part === part).map(({ shape }) => shape);
  const spelt = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([name, each]) => {
      const shape = shapes.findLast(({ names }) => names.has(name)) ?? shapes.at(-1);
      demand(shape !== undefined);
      demand(shape.names.has(name) || (/^[^[\]]+$/.test(name) && name !== '__proto__'));
      return { name, ...spell(name, each, shape.field(name), carrier) };
    });
  const received = spelt.filter((each) => each.received !== undefined);
  return {
    fields: spelt.flatMap(({ fields }) => fields),
    received: Object.fromEntries(received.map((each) => [each.name, each.received])),
  };
}

/** Another route may take the path as long as its slashes are escaped. Those that a client would resolve stay so. */
function withSlashes(text: string): string {
  const segments = text.split('%2F');
  return segments.some((segment) => EMPTY_OR_DOTS.test(segment)) ? text : segments.join('/');
}

function writePath({ path }: TestedOperation, params: readonly FormField[]): string {
  const texts = path.map((token, index) => {
    if ('text' in token) return token.text;
    const escaped = params.find(([name]) => name === token.name)?.[1] ?? '';
    demand(!EMPTY_OR_DOTS.test(escaped));
    const text = token.isWildcard ? withSlashes(escaped) : escaped;
    const [before, after] = [path[index - 1], path[index + 1]].map((each) =>
      each && 'text' in each ? each.text : '/',
    );
    if (before?.endsWith('/') && after?.startsWith('/')) return text;
    // In `/:name.:extension`, a dot of the value must not be taken for that of the path.
    return text.replace(/[-.~_']/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  });
  return texts.join('');
}

export function joinFields(fields: readonly FormField[], separator: string): string {
  return fields.map(([name, value]) => `${name}=${value}`).join(separator);
}

const withEscapedNames = (fields: Spelt['fields']): FormField[] =>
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
      chunks.push(await bytesOf(value), '\r\n');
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

const takesFile = ({ inputs }: TestedOperation): boolean =>
  inputs.some(({ part, shape }) => part === 'body' && shape.has('file'));

/** Any other type is for the route's own middleware, whose format is not known here. */
export function canWrite(operation: TestedOperation, bodyType: string): boolean {
  const essence = essenceOf(bodyType);
  return (
    takesFile(operation) ||
    isJsonType(essence) ||
    essence.startsWith('text/') ||
    [FORM_TYPE, MULTIPART_TYPE, '*/*'].includes(essence)
  );
}

async function writeBody(operation: TestedOperation, value: unknown, declared: string): Promise<WrittenBody> {
  const essence = essenceOf(declared);
  if (isFile(value)) {
    const type = value.type || BYTES_TYPE;
    const isListed = operation.bodyTypes.some((each) => isInRange(type, each));
    const sent =
      isListed || declared.includes('*') || operation.route.own.bodyTypes === undefined ? type : declared;
    const bytes = await bytesOf(value);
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
  operation: TestedOperation,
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
  const headerFields = (headers.fields as FormField[]).filter(([name]) => !TRANSPORT_HEADER.test(name));
  for (const [name, text] of [...headerFields, ...(cookies.fields as FormField[])]) {
    demand(TOKEN.test(name) && /^[ -~]*$/.test(text) && text === text.trim());
  }
  const inPath = Object.entries(params.received as Entries).filter(([name]) =>
    namesIn(operation.path).includes(name),
  );
  return {
    method: operation.method,
    path: writePath(operation, params.fields as FormField[]),
    query: withEscapedNames(query.fields),
    headers: body ? [...headerFields, ['Content-Type', body.type]] : headerFields,
    cookies: cookies.fields as FormField[],
    body: body?.bytes,
    isForm: [FORM_TYPE, MULTIPART_TYPE].includes(essenceOf(body?.type ?? '')),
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
  operation: TestedOperation,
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

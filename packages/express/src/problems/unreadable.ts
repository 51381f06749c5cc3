import { columnOf, lineCounter, scanJson } from '@shapewright/core/internal';
import type { Part, RequestRefusal } from './problem.js';

/** The refusal of a part that cannot even be read. `message` reads after the name of the part. */
export function unreadable(
  status: number,
  code: string,
  message: string,
  part: Part = 'body',
): RequestRefusal {
  return {
    status,
    detail: `The request ${part === 'body' ? 'body' : 'path'} ${message}`,
    issues: [{ in: part, code, path: [], message, params: {} }],
  };
}

/** The issue says where the fault is. The scanner's cause may quote the text, so it is left out. */
function notJson(text: unknown): RequestRefusal {
  const refusal = unreadable(400, 'syntax', 'is not valid JSON');
  if (typeof text !== 'string') return refusal;
  const fault = scanJson(text);
  if (fault === undefined) return refusal;
  const at = `at line ${lineCounter(text)(fault.offset) + 1}, column ${columnOf(text, fault.offset)}`;
  return {
    ...refusal,
    issues: refusal.issues.map((issue) => ({ ...issue, message: `${issue.message} ${at}` })),
  };
}

export const UNREADABLE = {
  notJson,
  malformed: () => unreadable(400, 'syntax', 'is malformed'),
  notUtf8: () => unreadable(400, 'charset', 'is not valid UTF-8'),
  tooLarge: (limit: number) => unreadable(413, 'size', `is larger than ${limit} bytes`),
  tooManyFields: () => unreadable(413, 'size', 'has too many fields'),
  tooDeep: () => unreadable(400, 'syntax', 'is nested too deeply'),
  wrongCharset: () => unreadable(415, 'charset', 'has an unsupported charset; send UTF-8'),
  wrongEncoding: () => unreadable(415, 'contentEncoding', 'has an unsupported Content-Encoding'),
  cutOff: () => unreadable(400, 'size', 'is not as long as its Content-Length says'),
  badCompression: () => unreadable(400, 'contentEncoding', 'cannot be decompressed'),
};

/** Carries a refusal out of the code that reads a body. */
export class Refused extends Error {
  constructor(
    readonly refusal: RequestRefusal,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(refusal.detail);
  }
}

/** What body-parser and the router put on their errors. */
interface Marks {
  readonly name?: unknown;
  readonly status?: unknown;
  readonly type?: unknown;
  readonly limit?: unknown;
  readonly code?: unknown;
  readonly body?: unknown;
}

const ZLIB_CODE = /^(?:Z_|ERR__ERROR_|ZSTD_)/;

/**
 * The refusal for an error of a body parser or of the router, and nothing for any other. Their own messages
 * quote the input, so none is passed on.
 */
export function refusalFor(error: unknown): RequestRefusal | undefined {
  const { name, status, type, limit, code, body } = (error ?? {}) as Marks;
  if (typeof status !== 'number' || status < 400 || status > 499) return undefined;
  switch (type) {
    case 'entity.parse.failed':
      return name === 'SyntaxError' ? UNREADABLE.notJson(body) : UNREADABLE.malformed();
    case 'entity.too.large':
      return typeof limit === 'number' ? UNREADABLE.tooLarge(limit) : unreadable(413, 'size', 'is too large');
    case 'parameters.too.many':
      return UNREADABLE.tooManyFields();
    case 'querystring.parse.rangeError':
      return UNREADABLE.tooDeep();
    case 'charset.unsupported':
      return UNREADABLE.wrongCharset();
    case 'encoding.unsupported':
      return UNREADABLE.wrongEncoding();
    case 'request.aborted':
    case 'request.size.invalid':
      return UNREADABLE.cutOff();
  }
  if (typeof code === 'string' && ZLIB_CODE.test(code)) {
    return UNREADABLE.badCompression();
  }
  return name === 'URIError'
    ? unreadable(400, 'syntax', 'has a malformed percent-escape', 'params')
    : undefined;
}

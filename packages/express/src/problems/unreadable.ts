import type { Part, Refusal } from './problem.js';

/** The refusal of a part that cannot even be read. `message` reads after the name of the part. */
export function unreadable(status: number, code: string, message: string, part: Part = 'body'): Refusal {
  return {
    status,
    detail: `The request ${part === 'body' ? 'body' : 'path'} ${message}`,
    issues: [{ in: part, code, path: [], message, params: {} }],
  };
}

/** What body-parser and the router put on their errors. */
interface Marks {
  readonly name?: unknown;
  readonly status?: unknown;
  readonly type?: unknown;
  readonly limit?: unknown;
  readonly code?: unknown;
}

export const NOT_UTF8 = 'charset.invalid';
const ZLIB_CODE = /^(?:Z_|ERR__ERROR_|ZSTD_)/;

/**
 * The refusal for an error of a body parser or of the router, and nothing for any other. Their own messages
 * quote the input, so none is passed on.
 */
export function refusalFor(error: unknown): Refusal | undefined {
  const { name, status, type, limit, code } = (error ?? {}) as Marks;
  if (typeof status !== 'number' || status < 400 || status > 499) return undefined;
  switch (type) {
    case 'entity.parse.failed':
      return unreadable(400, 'syntax', name === 'SyntaxError' ? 'is not valid JSON' : 'is malformed');
    case 'entity.too.large':
      return unreadable(
        413,
        'size',
        typeof limit === 'number' ? `is larger than ${limit} bytes` : 'is too large',
      );
    case 'parameters.too.many':
      return unreadable(413, 'size', 'has too many fields');
    case 'querystring.parse.rangeError':
      return unreadable(400, 'syntax', 'is nested too deeply');
    case 'charset.unsupported':
      return unreadable(415, 'charset', 'has an unsupported charset; send UTF-8');
    case NOT_UTF8:
      return unreadable(400, 'charset', 'is not valid UTF-8');
    case 'encoding.unsupported':
      return unreadable(415, 'contentEncoding', 'has an unsupported Content-Encoding');
    case 'request.aborted':
    case 'request.size.invalid':
      return unreadable(400, 'size', 'is not as long as its Content-Length says');
  }
  if (typeof code === 'string' && ZLIB_CODE.test(code)) {
    return unreadable(400, 'contentEncoding', 'cannot be decompressed');
  }
  return name === 'URIError'
    ? unreadable(400, 'syntax', 'has a malformed percent-escape', 'params')
    : undefined;
}

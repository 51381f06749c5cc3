import { isUtf8 } from 'node:buffer';
import { essenceOf } from '@shapewright/core/internal/http';
import { Refused, unreadable } from '../problems/unreadable.js';
import { charsetOf } from './decode.js';

/** What the headers of one part of a multipart form say. */
export interface PartHeaders {
  readonly name: string;
  readonly fileName: string | undefined;
  /** The media type, without its parameters. */
  readonly type: string;
  readonly charset: string | undefined;
}

export function malformedForm(message: string): Refused {
  return new Refused(unreadable(400, 'syntax', message));
}

/** `; key=value`. A quoted value has `\"` for a quote; but browsers escape no backslash, so one may also end it. */
const PARAMETER =
  /;[ \t]*(?:([^\s;="]+)[ \t]*=[ \t]*(?![ \t])(?:"((?:[^"\\]|\\.)*|[^"]*)"[ \t]*|([^;"]*)))?(?=;|$)/sy;

/** `trimEnd` would also take the byte A0, which is a part of many characters in UTF-8. */
function withoutTrailingSpace(text: string): string {
  return text.replace(/(?<![ \t])[ \t]+$/, '');
}

/** The parameters of a header by their lower-case keys, or nothing if they are malformed or a key comes twice. */
export function readParameters(header: string): Map<string, string> | undefined {
  const parameters = new Map<string, string>();
  for (let at = header.indexOf(';'); at >= 0 && at < header.length; at = PARAMETER.lastIndex) {
    PARAMETER.lastIndex = at;
    const match = PARAMETER.exec(header);
    if (match === null) return undefined;
    const [, key, quoted, bare = ''] = match;
    if (key === undefined) continue;
    if (parameters.has(key.toLowerCase())) return undefined;
    parameters.set(key.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? withoutTrailingSpace(bare));
  }
  return parameters;
}

/** A parameter's text. `key*` (RFC 8187) goes before `key`, which is UTF-8 or else, from older clients, Latin-1. */
function textOf(parameters: ReadonlyMap<string, string>, key: string): string | undefined {
  const extended = parameters.get(`${key}*`);
  const sent = extended
    ?.replace(/^[^']*'[^']*'/, '')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const latin1 = sent ?? parameters.get(key);
  if (latin1 === undefined) return undefined;
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : latin1;
}

const HEADER = /^([\w!#$%&'*+.^`|~-]+):([^\r\n]*)$/;

/** The three headers that count (RFC 7578, section 4.8), by their lower-case names. */
function readFields(lines: readonly string[]): Map<string, string> {
  const fields = new Map<string, string>();
  // A line that starts with white space continues the one before it.
  for (const line of lines.length === 0 ? [] : lines.join('\r\n').split(/\r\n(?![ \t])/)) {
    const [, name, value = ''] = HEADER.exec(line.replaceAll('\r\n', '')) ?? [];
    if (name === undefined) throw malformedForm('has a part with a malformed header');
    const key = name.toLowerCase();
    if (!/^content-(?:disposition|type|transfer-encoding)$/.test(key)) continue;
    const text = value.replace(/^[ \t]+/, '');
    if ((fields.get(key) ?? text) !== text)
      throw malformedForm(`has a part with two different ${key} headers`);
    fields.set(key, text);
  }
  return fields;
}

/** Reads the header lines of a part, given as Latin-1. What would make the part be misread or lost is refused. */
export function readPartHeaders(lines: readonly string[]): PartHeaders {
  const fields = readFields(lines);
  const disposition = fields.get('content-disposition') ?? '';
  if (essenceOf(disposition) !== 'form-data')
    throw malformedForm('has a part without Content-Disposition: form-data');
  const parameters = readParameters(disposition);
  if (parameters === undefined) throw malformedForm('has a part with a malformed Content-Disposition');
  const name = textOf(parameters, 'name');
  if (name === undefined) throw malformedForm('has a part without a name');

  // RFC 7578, section 4.7, tells senders not to use this header. These three values leave the bytes as they are.
  if (!/^(?:7bit|8bit|binary)?$/i.test(fields.get('content-transfer-encoding')?.trim() ?? '')) {
    const message = 'has a part with a Content-Transfer-Encoding; send its bytes as they are';
    throw new Refused(unreadable(415, 'contentEncoding', message));
  }
  const contentType = fields.get('content-type') ?? '';
  const type = essenceOf(contentType) || 'text/plain';
  const fileName = textOf(parameters, 'filename');
  if (type === 'multipart/mixed' && fileName === undefined) {
    const message = 'has a part of multipart/mixed; send each file as a part of its own';
    throw new Refused(unreadable(415, 'contentType', message));
  }
  return { name, fileName, type, charset: charsetOf(contentType) };
}

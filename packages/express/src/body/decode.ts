import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import type { Entries } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import express, { type Request, type Response } from 'express';
import { Refused, UNREADABLE } from '../problems/unreadable.js';
import { TooDeep } from '../request/field-tree.js';
import { readPairs, type Pair } from '../request/pairs.js';
import { formFrom } from '../request/read-form.js';
import { MOST_FIELDS } from './limits.js';

function charsetOf(contentType: string): string {
  return /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
}

/** A decoder would put U+FFFD in place of each wrong byte, and the damaged text would be stored. */
export function decodeUtf8(bytes: Buffer): string {
  if (!isUtf8(bytes)) throw new Refused(UNREADABLE.notUtf8());
  return bytes.toString();
}

/** Express knows far more charsets than Node does, and tells them only to a request. */
function decodeOther(bytes: Buffer, charset: string): Promise<string> {
  const headers = { 'content-type': `text/plain; charset=${charset}`, 'content-length': `${bytes.length}` };
  const request = Object.assign(Readable.from([bytes]), { headers }) as Request;
  return new Promise((resolve, reject) => {
    express.text({ limit: bytes.length + 1 })(request, {} as Response, (error?: unknown) => {
      if (error || typeof request.body !== 'string') reject(new Refused(UNREADABLE.wrongCharset()));
      else resolve(request.body);
    });
  });
}

export function decodeText(bytes: Buffer, contentType: string): string | Promise<string> {
  const charset = charsetOf(contentType);
  return /^utf-?8$/.test(charset) ? decodeUtf8(bytes).replace(/^\uFEFF/, '') : decodeOther(bytes, charset);
}

export async function decodeJson(bytes: Buffer, contentType: string): Promise<unknown> {
  if (!charsetOf(contentType).startsWith('utf')) throw new Refused(UNREADABLE.wrongCharset());
  const text = await decodeText(bytes, contentType);
  try {
    return JSON.parse(text);
  } catch {
    throw new Refused(UNREADABLE.notJson(text));
  }
}

export function arrangeForm(pairs: readonly Pair[], shape: Shape): Entries {
  try {
    return formFrom(pairs, shape);
  } catch (error) {
    throw error instanceof TooDeep ? new Refused(UNREADABLE.tooDeep()) : error;
  }
}

/** The text of the form, with its escapes above ASCII read already. */
function fromLatin1(bytes: Buffer): string {
  const character = (escape: string): string => String.fromCharCode(parseInt(escape.slice(1), 16));
  return bytes.toString('latin1').replace(/%[89a-f][\da-f]/gi, character);
}

export function decodeForm(bytes: Buffer, contentType: string, shape: Shape): Entries {
  const charset = charsetOf(contentType);
  if (!/^(?:utf-?8|iso-8859-1)$/.test(charset)) throw new Refused(UNREADABLE.wrongCharset());
  const text = charset === 'iso-8859-1' ? fromLatin1(bytes) : decodeUtf8(bytes).replace(/^\uFEFF/, '');
  if (text.split('&', MOST_FIELDS + 1).length > MOST_FIELDS) throw new Refused(UNREADABLE.tooManyFields());
  return arrangeForm(readPairs(text), shape);
}

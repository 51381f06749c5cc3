import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import type { Entries } from '@shapewright/core/internal';
import { FORM_TYPE, isJsonType, type Shape } from '@shapewright/core/internal/http';
import express, { type Request, type Response } from 'express';
import { Refused, UNREADABLE, unreadable } from '../problems/unreadable.js';
import { TooDeep } from '../request/field-tree.js';
import { readPairs, type Pair } from '../request/pairs.js';
import { formFrom } from '../request/read-fields.js';
import { MOST_FIELDS } from './limits.js';

const UTF_8 = /^utf-?8$/;

/** Whether a body of this media type is text that is decoded here. */
export function isTextual(essence: string): boolean {
  return isJsonType(essence) || essence === FORM_TYPE || essence.startsWith('text/');
}

export function charsetOf(contentType: string): string | undefined {
  return /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1]?.toLowerCase();
}

export function withoutBom(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** A decoder would put U+FFFD in place of each wrong byte, and the damaged text would be stored. */
function decodeUtf8(bytes: Buffer): string {
  if (!isUtf8(bytes)) throw new Refused(UNREADABLE.notUtf8());
  return bytes.toString();
}

/** Express knows far more charsets than Node does, and decodes them only for a request. */
function decodeByExpress(bytes: Buffer, charset: string): Promise<string> {
  const headers = { 'content-type': `text/plain; charset=${charset}`, 'content-length': `${bytes.length}` };
  const request = Object.assign(Readable.from([bytes]), { headers }) as Request;
  return new Promise((resolve, reject) => {
    express.text({ limit: bytes.length + 1 })(request, {} as Response, (error?: unknown) => {
      if (error || typeof request.body !== 'string') reject(new Refused(UNREADABLE.wrongCharset()));
      else resolve(request.body);
    });
  });
}

async function decodeOther(bytes: Buffer, charset: string): Promise<string> {
  if (!/^[\w.:-]+$/.test(charset)) throw new Refused(UNREADABLE.wrongCharset());
  const text = await decodeByExpress(bytes, charset);
  // Only the encodings of all of Unicode can spell U+FFFD. In any other it stands for a wrong byte.
  const isDamaged = text.includes('\uFFFD') && !/^(?:utf|ucs|gb18030)/.test(charset);
  if (isDamaged) throw new Refused(unreadable(400, 'charset', 'is not valid in the charset that it names'));
  return text;
}

export function decodeCharset(bytes: Buffer, charset = 'utf-8'): string | Promise<string> {
  return UTF_8.test(charset) ? decodeUtf8(bytes) : decodeOther(bytes, charset);
}

export async function decodeText(bytes: Buffer, contentType: string): Promise<string> {
  return withoutBom(await decodeCharset(bytes, charsetOf(contentType)));
}

export async function decodeJson(bytes: Buffer, contentType: string): Promise<unknown> {
  if (charsetOf(contentType)?.startsWith('utf') === false) throw new Refused(UNREADABLE.wrongCharset());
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

/** The text of a Latin-1 form. Its escapes above ASCII are decoded here, since they are not UTF-8. */
function fromLatin1(bytes: Buffer): string {
  const character = (escape: string): string => String.fromCharCode(parseInt(escape.slice(1), 16));
  return bytes.toString('latin1').replace(/%[89a-f][\da-f]/gi, character);
}

export function decodeForm(bytes: Buffer, contentType: string, shape: Shape): Entries {
  const charset = charsetOf(contentType) ?? 'utf-8';
  if (!UTF_8.test(charset) && charset !== 'iso-8859-1') throw new Refused(UNREADABLE.wrongCharset());
  const text = charset === 'iso-8859-1' ? fromLatin1(bytes) : withoutBom(decodeUtf8(bytes));
  if (text.split('&', MOST_FIELDS + 1).length > MOST_FIELDS) throw new Refused(UNREADABLE.tooManyFields());
  return arrangeForm(readPairs(text), shape);
}

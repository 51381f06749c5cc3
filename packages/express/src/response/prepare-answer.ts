import { essenceOf, isInRange, JSON_TYPE } from '@shapewright/core/internal/http';
import type { Response } from 'express';
import type { CheckedBody } from './body-check.js';
import { fileBody, isBlob } from './file-body.js';
import { isBodiless } from './head.js';
import { jsonView } from './json-view.js';
import { negotiate, type Content, type Declared, type ResponseTable } from './response-table.js';

export type Sender = 'json' | 'jsonp' | 'send';

/** A call of one of Express's own methods. */
export interface Answer {
  readonly sender: Sender;
  readonly body?: unknown;
  readonly contentType?: string | undefined;
}

const isRaw = (value: unknown): boolean => typeof value === 'string' || ArrayBuffer.isView(value);

/** The media type that the handler has set, or else one that suits the value, as the client prefers. */
function chooseContent(
  { contents, isExhaustive }: Declared,
  sender: Sender,
  value: unknown,
  res: Response,
): Content {
  const [first] = contents as [Content];
  if (!isExhaustive) return first;
  const set = res.get('Content-Type') ?? ((isBlob(value) && value.type) || undefined);
  if (set !== undefined) {
    const type = essenceOf(set);
    const found =
      contents.find(({ essence }) => essence === type) ??
      contents.find(({ essence }) => essence.endsWith('*') && isInRange(type, essence));
    if (found) return found;
    throw new Error(`responses declares no ${type} for status ${res.statusCode}`);
  }
  const suited = contents.filter(
    ({ isJson }) => isJson === (sender !== 'send' || !(isRaw(value) || isBlob(value))),
  );
  return negotiate(suited, res) ?? first;
}

/**
 * What is sent for a value. It throws, or rejects, for one that does not fit the declaration. With
 * `takesText`, JSON may be given as ready text.
 */
export function prepareAnswer(
  table: ResponseTable,
  sender: Sender,
  value: unknown,
  res: Response,
  takesText: boolean,
): Answer | Promise<Answer> {
  const declared = table.at(res.statusCode);
  if (declared === undefined && table.isOpen) return { sender, body: value };
  if (
    declared === undefined ||
    declared.contents.length === 0 ||
    (res.req.method === 'HEAD' && value === undefined)
  ) {
    if ((value ?? '') !== '') throw new Error(`responses declares no body for status ${res.statusCode}`);
    return { sender: 'send' };
  }
  if (isBodiless(res.statusCode)) return { sender: 'send' };

  const options = { maxDepth: table.maxDepth, context: res.req };
  const { contentType, isJson, check, checkFile, write } = chooseContent(declared, sender, value, res);
  if (checkFile) {
    const types = declared.isExhaustive ? [contentType] : declared.contents.map((each) => each.contentType);
    return fileBody(value, types, checkFile, res, options).then((body) => ({ sender: 'send', body }));
  }
  const text = takesText && sender !== 'jsonp' ? write?.(value) : undefined;
  if (text !== undefined)
    return { sender: 'send', body: text, contentType: contentType.includes('*') ? JSON_TYPE : contentType };
  // Without a schema there is nothing to parse JSON text for, so it goes as it is given.
  const isWritten = !isJson || (check === undefined && sender === 'send' && isRaw(value));
  if (isWritten && !isRaw(value)) throw new Error(`a body of ${contentType} must be a string or a Buffer`);
  const answer = ({ body }: CheckedBody): Answer => ({
    sender: isWritten ? 'send' : sender === 'send' ? 'json' : sender,
    body:
      isWritten && ArrayBuffer.isView(body)
        ? Buffer.from(body.buffer, body.byteOffset, body.byteLength)
        : body,
    contentType: sender === 'jsonp' && isJson ? undefined : contentType,
  });
  if (check === undefined) return answer({ body: isWritten ? value : jsonView(value) });
  const checked = check(value, options);
  return 'then' in checked ? checked.then(answer) : answer(checked);
}

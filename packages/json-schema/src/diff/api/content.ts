import { quote, type Entries } from '@shapewright/core/internal';
import { essenceOf, JSON_TYPE } from '@shapewright/core/internal/http';
import type { ApiObject } from '../../description/api-object.js';
import { keyText } from '../causes.js';
import type { Role } from '../change.js';
import { versionsOf } from '../sides.js';
import type { SchemaPair } from './api-change.js';
import { noticeOf, partWithin, type Findings, type OperationPart } from './findings.js';
import { contentFor, bodyFormatOf, hasFields, takesPartTypes } from './media-types.js';

/** How a parameter's list or object is spelt. Every style but those of a path spells a lone value alike. */
function styleOf(fields: Entries): string {
  const {
    in: where = 'query',
    style = where === 'query' || where === 'cookie' ? 'form' : 'simple',
    explode,
  } = fields;
  return `${String(style)}${(explode ?? style === 'form') && style !== 'deepObject' ? ', exploded' : ''}`;
}

/** Of a parameter, a header or a body. */
export function comparePresence(
  subject: OperationPart,
  sent: ApiObject | undefined,
  taken: ApiObject | undefined,
  role: Role,
  findings: Findings,
): void {
  if (taken?.fields.required !== true || sent?.fields.required === true) return;
  if (role === 'request') findings.change(subject, 'required', 'is now required');
  else if (sent) findings.change(subject, 'required', 'is no longer required');
  else findings.change(subject, 'removed', 'was removed');
}

/** A parameter or a header. */
export function compareField(
  subject: OperationPart,
  sent: ApiObject,
  taken: ApiObject,
  role: Role,
  findings: Findings,
): void {
  const [sentAs, takenAs] = [sent, taken].map((part) => part.each('content')[0]);
  const pair: SchemaPair = {
    ...subject,
    role,
    sender: (sentAs?.[1] ?? sent).placeOf('schema'),
    receiver: (takenAs?.[1] ?? taken).placeOf('schema'),
    encoding: sentAs ? bodyFormatOf(sentAs[0]) : 'text',
    isOptional: sent.fields.required !== true,
  };
  const sender = sentAs ? essenceOf(sentAs[0]) : styleOf(sent.fields);
  const receiver = takenAs ? essenceOf(takenAs[0]) : styleOf(taken.fields);
  if (sender !== receiver) {
    const [was, is] = versionsOf({ sender, receiver }, role);
    const isAlwaysFelt = [was, is].some((style) => /^(label|matrix)|\//.test(style));
    findings.change(
      subject,
      'style',
      `style went from "${was}" to "${is}"`,
      isAlwaysFelt ? {} : { unlessScalar: pair },
    );
  }
  findings.changes.push(pair);
}

/** A form's fields have styles, as a query's have, and its files have media types. */
function compareFormFields(
  form: OperationPart,
  before: ApiObject,
  after: ApiObject,
  role: Role,
  findings: Findings,
): void {
  if ((before.at('encoding') ?? after.at('encoding')) === undefined) return;
  const [sender, receiver] = role === 'request' ? [before, after] : [after, before];
  const [sentKeys, takenKeys] = [sender, receiver].map((each) => [
    ...Object.keys(each.at('schema')?.at('properties')?.fields ?? {}),
    ...each.each('encoding').map(([key]) => key),
  ]);
  const listsKeys = receiver.at('schema')?.at('properties') !== undefined;
  // A field that the sender does not know of is not sent, and one that the receiver does not know of is not read.
  for (const name of new Set(sentKeys?.filter((key) => !listsKeys || takenKeys?.includes(key)))) {
    const subject = partWithin(form, { path: [name] }, keyText(name));
    const [was = {}, is = {}] = [before, after].map((each) => each.at('encoding')?.at(name)?.fields);
    const [sent, taken] = role === 'request' ? [was, is] : [is, was];
    if (!takesPartTypes(sent.contentType, taken.contentType)) {
      const [from, to] = [was, is].map(({ contentType }) =>
        typeof contentType === 'string' ? quote(contentType) : 'any',
      );
      findings.change(subject, 'contentType', `contentType went from ${from} to ${to}`);
    }
    const [from, to] = [styleOf(was), styleOf(is)];
    if (from !== to)
      findings.change(subject, 'style', `style went from "${from}" to "${to}"`, { verdict: 'unknown' });
  }
}

/** The media types of a body or a response. */
export function compareContent(
  body: OperationPart,
  before: ApiObject,
  after: ApiObject,
  role: Role,
  findings: Findings,
): void {
  const [old, next] = [before.each('content'), after.each('content')];
  const compare = (
    mediaType: string,
    was: ApiObject,
    is: ApiObject,
    more: Partial<SchemaPair> = {},
  ): void => {
    const [sent, taken] = role === 'request' ? [was, is] : [is, was];
    const [subject, encoding] = [partWithin(body, { mediaType }, ''), bodyFormatOf(mediaType)];
    // The item of a stream is under either field, so a document may move it from one to the other.
    const [sender, receiver] = [sent, taken].map(
      (part) => part.placeOf('itemSchema') ?? part.placeOf('schema'),
    );
    findings.changes.push({ ...subject, role, sender, receiver, encoding, isOptional: false, ...more });
    if (hasFields(encoding)) compareFormFields(subject, was, is, role, findings);
  };
  for (const [mediaType, was] of old) {
    const is = contentFor(mediaType, next);
    // A client that takes a whole range is content with any type in it.
    const isNarrowed = role === 'response' && next.some(([name]) => contentFor(name, old) === was);
    if (is) compare(mediaType, was, is);
    else if (!isNarrowed) {
      const type = essenceOf(mediaType);
      findings.change(
        partWithin(body, { mediaType }, ` ${type}`),
        'removed',
        `the media type ${type} was removed`,
      );
    }
  }
  for (const [mediaType, is] of next) {
    const was = contentFor(mediaType, old);
    if (was === undefined || old.some(([name]) => contentFor(name, next) === is)) continue;
    // Generators write a range for what they send as JSON. While that is kept, another kind of error is only news.
    const json = contentFor(JSON_TYPE, next);
    const isAside =
      /^[45]/.test(body.location.status ?? '') && json && json !== is && contentFor(JSON_TYPE, old) === was;
    const type = essenceOf(mediaType);
    const notice = noticeOf(
      partWithin(body, { mediaType }, ` ${type}`),
      'added',
      'an error of another form may be sent',
    );
    compare(mediaType, was, is, isAside ? { onlyNotice: notice } : {});
  }
}

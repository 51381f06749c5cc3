import { essenceOf, isInRange, rangesOf } from '@shapewright/core/internal/http';
import type { ApiObject } from '../../description/api-object.js';

/** `form` is URL-encoded. `text`: a parameter or a header. `bytes`: any other body, such as XML or an image. */
export type BodyFormat = 'json' | 'form' | 'multipart' | 'text' | 'bytes';

/** The media types that carry JSON's values, and the ranges that include JSON. */
const CARRIES_JSON = /json|yaml|^text\/event-stream$|^(\*|application)\/\*$/;

/** What a part of a form is sent as when its document does not say. */
const USUAL_PART_TYPES = ['application/json', 'text/plain', 'application/octet-stream'];

export function bodyFormatOf(mediaType: string): BodyFormat {
  const type = essenceOf(mediaType);
  if (CARRIES_JSON.test(type)) return 'json';
  if (type.startsWith('multipart/')) return 'multipart';
  return type.endsWith('x-www-form-urlencoded') ? 'form' : 'bytes';
}

export function hasFields(encoding: BodyFormat): boolean {
  return encoding === 'form' || encoding === 'multipart';
}

/** The entry that stands for a media type: its own, or a range that takes it in. */
export function contentFor(
  mediaType: string,
  content: readonly [string, ApiObject][],
): ApiObject | undefined {
  const matches = rangesOf(mediaType).flatMap((range) =>
    content.filter(([name]) => essenceOf(name) === range),
  );
  return (content.find(([name]) => name === mediaType) ?? matches[0])?.[1];
}

/** Whether one `contentType` of a form's part, which is a list with commas, is within another. */
export function takesPartTypes(sent: unknown, taken: unknown): boolean {
  if (typeof taken !== 'string') return true;
  const ranges = taken.split(',');
  const isTaken = (type: string): boolean => ranges.some((range) => isInRange(type, range));
  return typeof sent === 'string' ? sent.split(',').every(isTaken) : USUAL_PART_TYPES.some(isTaken);
}

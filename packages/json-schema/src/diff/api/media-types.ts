import { essenceOf } from '@shapewright/core/internal';
import type { Part } from './api-document.js';

/** `fields`: a form. `text`: a parameter or a header. `bytes`: a body that is neither JSON nor a form. */
export type Encoding = 'json' | 'fields' | 'text' | 'bytes';

/** What a part of a form is sent as when its document does not say. */
const USUAL_PART_TYPES = ['application/json', 'text/plain', 'application/octet-stream'];

export function encodingOf(mediaType: string): Encoding {
  const type = essenceOf(mediaType);
  if (/json|\*/.test(type)) return 'json';
  return type.startsWith('multipart/') || type.endsWith('x-www-form-urlencoded') ? 'fields' : 'bytes';
}

/** A media type, and the ranges that take it in, narrowest first. */
function rangesOf(mediaType: string): string[] {
  const type = essenceOf(mediaType);
  return [type, type.replace(/\/.*/s, '/*'), '*/*'];
}

/** The entry that stands for a media type: its own, or a range that takes it in. */
export function contentFor(mediaType: string, content: readonly [string, Part][]): Part | undefined {
  const matches = rangesOf(mediaType).flatMap((range) =>
    content.filter(([name]) => essenceOf(name) === range),
  );
  return (content.find(([name]) => name === mediaType) ?? matches[0])?.[1];
}

/** Whether one `contentType` of a form's part, which is a list with commas, is within another. */
export function takesPartTypes(sent: unknown, taken: unknown): boolean {
  if (typeof taken !== 'string') return true;
  const ranges = taken.split(',').map(essenceOf);
  const isTaken = (type: string): boolean => rangesOf(type).some((range) => ranges.includes(range));
  return typeof sent === 'string' ? sent.split(',').every(isTaken) : USUAL_PART_TYPES.some(isTaken);
}

import type { FileNode } from '../model/node.js';
import { essenceOf, isInRange } from '../values/media-ranges.js';
import { shapesUnder, type Shape } from './shape.js';

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';
export const MULTIPART_TYPE = 'multipart/form-data';
export const EVENT_STREAM_TYPE = 'text/event-stream';

export function isJsonType(essence: string): boolean {
  return essence === JSON_TYPE || essence.endsWith('+json');
}

/** Whether a response of this type is a stream, whose schema describes one item. */
export function isStreamType(essence: string): boolean {
  return [EVENT_STREAM_TYPE, 'application/x-ndjson', 'application/jsonl'].includes(essence);
}

/** Whether a body may be sent as `contentType`. A declared `application/json` stands for the `+json` types too. */
export function acceptsType(declared: string, contentType: string): boolean {
  return essenceOf(declared) === JSON_TYPE
    ? isJsonType(essenceOf(contentType))
    : isInRange(contentType, declared);
}

/** The file that a field takes, or the files of its list. */
export function filesIn(shape: Shape): FileNode[] {
  return [shape, ...(shape.isList ? shape.parts : [])].flatMap((each) => each.all('file'));
}

export function holdsFile(shape: Shape): boolean {
  return [...shapesUnder(shape).keys()].some((each) => each.has('file'));
}

/** The media types of a body that names none. A body that is one file is sent as that file's bytes. */
export function usualBodyTypes(shape: Shape): readonly string[] {
  if (!shape.has('file')) return [holdsFile(shape) ? MULTIPART_TYPE : JSON_TYPE];
  return typesOfFiles(shape);
}

/** Whether a response is sent as a file's bytes. */
export function isDownload(shape: Shape): boolean {
  return shape.has('file') && !shape.takesContainer;
}

/** The media types of a response that names none. */
export function usualResponseTypes(shape: Shape): readonly string[] {
  return isDownload(shape) ? typesOfFiles(shape) : [JSON_TYPE];
}

function typesOfFiles(shape: Shape): readonly string[] {
  return [...new Set(shape.all('file').flatMap(({ types = ['*/*'] }) => types))];
}

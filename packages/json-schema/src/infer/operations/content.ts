import type { JSONSchema } from '@shapewright/core';
import { isAnnotation, quote } from '@shapewright/core/internal';
import { essenceOf } from '@shapewright/core/internal/http';
import type { ApiObject } from '../../description/api-object.js';
import { filePart, isFileSchema } from '../source/http-parts.js';
import { only, typesOf } from '../source/restate-logic.js';
import type { OperationContext } from './api-schemas.js';

/** One media type of a body or a response. */
export interface Content {
  readonly type: string;
  readonly essence: string;
  readonly part: ApiObject;
  readonly schema: JSONSchema | undefined;
  /** Whether its schema is a file, a string, or neither. One that says nothing counts as absent. */
  readonly holds: 'file' | 'string' | 'nothing' | 'structure';
}

export function contentsOf(owner: ApiObject, { schemas, warn }: OperationContext): Content[] {
  return owner.each('content').flatMap(([type, part]): Content[] => {
    if (!/^[\w.+*-]+\/[\w.+*-]+\s*(;[ -~]*)?$/.test(type)) {
      warn(`${quote(type)} is no media type, and is left out`);
      return [];
    }
    const schema = schemas.at(part);
    const resolved = schemas.resolve(schema ?? {});
    let holds: Content['holds'] = 'structure';
    if (isFileSchema(resolved)) holds = 'file';
    else if (typesOf(resolved)?.includes('string')) holds = 'string';
    else if (Object.keys(resolved).every(isAnnotation)) holds = 'nothing';
    return [{ type, essence: essenceOf(type), part, schema, holds }];
  });
}

/** The contents as one file, which keeps the first one's description and size limit. */
export function fileOf(contents: readonly Content[], { schemas }: OperationContext): JSONSchema {
  const resolved = schemas.resolve(contents[0]?.schema ?? {});
  return {
    ...filePart(contents.map(({ essence }) => essence)),
    ...only(resolved, (keyword) => /^(title|description|maxLength)$/.test(keyword)),
  };
}

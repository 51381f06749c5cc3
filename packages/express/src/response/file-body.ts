import { File, type Blob } from 'node:buffer';
import { compile, type AnySchema, type ParseOptions } from '@shapewright/core';
import { tagOf } from '@shapewright/core/internal';
import { essenceOf } from '@shapewright/core/internal/http';
import type { Response } from 'express';

export type FileCheck = (file: File, options: ParseOptions) => Promise<unknown>;

export const isBlob = (value: unknown): value is Blob => tagOf(value) === 'Blob' || tagOf(value) === 'File';

export function fileCheck(schema: AnySchema): FileCheck {
  const compiled = compile(schema);
  return (file, options) => compiled.parseAsync(file, options);
}

/** The type that the handler has set, or else the file's own, or else the only one that is declared. */
function typeOf(value: unknown, declaredTypes: readonly string[], res: Response): string {
  const [only = '', other] = declaredTypes;
  const declared = other === undefined && !only.includes('*') ? only : 'application/octet-stream';
  return res.get('Content-Type') ?? ((isBlob(value) && value.type) || declared);
}

/** The bytes of a `File`, a `Blob`, bytes or text, which are checked as a file. One with a name is a download. */
export async function fileBody(
  value: unknown,
  declaredTypes: readonly string[],
  check: FileCheck,
  res: Response,
  options: ParseOptions,
): Promise<Buffer> {
  const isBytes = ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer' || typeof value === 'string';
  if (!isBytes && !isBlob(value)) throw new Error('a file must be a File, a Blob or bytes');
  const contentType = typeOf(value, declaredTypes, res);
  const { name = '' } = value as Partial<File>;
  if (name !== '' && !res.hasHeader('Content-Disposition')) res.attachment(name);
  // `res.type` would add a charset, and nothing is known of the bytes.
  res.setHeader('Content-Type', contentType);
  const file = new File([value as Blob], name || 'blob', { type: essenceOf(contentType) });
  const parsed = await check(file, options);
  return Buffer.from(await (isBlob(parsed) ? parsed : file).arrayBuffer());
}

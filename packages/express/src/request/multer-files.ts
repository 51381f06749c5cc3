import { openAsBlob } from 'node:fs';
import { isUtf8, type Blob } from 'node:buffer';
import type { Request } from 'express';
import { toFile } from '../body/to-file.js';
import type { Pair } from './pairs.js';

interface MulterFile {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Buffer;
  readonly path?: string;
}

/** Multer reads a name as Latin-1 unless it is told otherwise, and browsers send UTF-8. */
function nameOf({ originalname }: MulterFile): string {
  const bytes = Buffer.from(originalname, 'latin1');
  return bytes.toString('latin1') === originalname && isUtf8(bytes) ? bytes.toString() : originalname;
}

async function contentOf({ fieldname, buffer, path }: MulterFile): Promise<Buffer | Blob> {
  if (buffer !== undefined) return buffer;
  if (path !== undefined) return openAsBlob(path);
  throw new Error(`Multer has kept the file of ${JSON.stringify(fieldname)} neither in memory nor on disk`);
}

/** The files of `single`, `array`, `fields` or `any`, or nothing where multer has left none. */
export function multerFiles(req: Request): Promise<Pair[]> | undefined {
  const { file, files } = req as { file?: unknown; files?: object };
  const found = [file, ...Object.values<unknown>({ ...files })]
    .flat()
    .filter(
      (each): each is MulterFile =>
        typeof (each as Partial<MulterFile> | undefined)?.originalname === 'string',
    );
  if (found.length === 0) return undefined;
  return Promise.all(
    found.map(async (each) => ({
      name: each.fieldname,
      value: toFile([await contentOf(each)], nameOf(each), each.mimetype),
    })),
  );
}

import { File, type Blob } from 'node:buffer';

/** The name is the client's text: folders and control characters are taken off, so that it leads nowhere else. */
export function toFile(content: (Buffer | Blob)[], sentName: string, type: string): File {
  const base = sentName.slice(Math.max(sentName.lastIndexOf('/'), sentName.lastIndexOf('\\')) + 1);
  // Browsers write a quote as %22.
  const name = base.replaceAll('%22', '"').replace(/\p{Cc}/gu, '');
  return new File(content, /^\.{0,2}$/.test(name) ? 'blob' : name, {
    type,
  });
}

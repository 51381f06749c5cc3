import type { HttpRequest } from './client.js';

/** The port of the test is closed by the time that anyone reads the line. This is the tutorial's. */
const ORIGIN = 'http://127.0.0.1:3000';
/** Systems limit the length of an argument, and `printf` is built into the shell. */
const LONGEST_ARGUMENT = 30_000;
/** curl adds these unless it is told not to. */
const HEADERS_OF_CURL = ['Accept', 'User-Agent'];

/** For a POSIX shell, in which nothing but the quote itself means anything between single quotes. */
const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** Commands that write these bytes. A long run of one byte, as in a large file, is counted and not spelt out. */
function commandsFor(bytes: string): string[] {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const print = (text: string): string => `printf ${quoted(text.replace(/[^ -~]|[\\%]|^-/g, octal))}`;
  const commands: string[] = [];
  let printed = 0;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    const byte = bytes.charAt(start);
    while (bytes.charAt(end) === byte) end++;
    if (end - start < 200) continue;
    if (start > printed) commands.push(print(bytes.slice(printed, start)));
    commands.push(`head -c ${end - start} /dev/zero | tr '\\000' '${octal(byte)}'`);
    printed = end;
  }
  return printed < bytes.length ? [...commands, print(bytes.slice(printed))] : commands;
}

/** One line that sends the same bytes, and holds nothing that a terminal would act on. */
export function toCurl({ method, url, headers, body }: HttpRequest): string {
  const names = Object.keys(headers).map((name) => name.toLowerCase());
  const unsent = HEADERS_OF_CURL.filter((name) => !names.includes(name.toLowerCase()));
  const words = [
    'curl',
    ...(method === 'HEAD' ? ['--head'] : method === 'GET' && !body ? [] : ['-X', method]),
    quoted(ORIGIN + url),
    // curl leaves out a header that has nothing after its colon.
    ...Object.entries(headers).flatMap(([name, value]) => [
      '-H',
      quoted(value === '' ? `${name};` : `${name}: ${value}`),
    ]),
    ...unsent.flatMap((name) => ['-H', quoted(`${name}:`)]),
  ].join(' ');
  if (body === undefined) return words;
  const text = body.toString();
  const isPlain = body.length < LONGEST_ARGUMENT && !/[\p{C}\p{Zl}\p{Zp}\ufffd]/u.test(text);
  if (isPlain) return `${words} --data-raw ${quoted(text)}`;
  const commands = commandsFor(body.toString('latin1'));
  return `${commands.length > 1 ? `{ ${commands.join('; ')}; }` : commands.join('')} | ${words} --data-binary @-`;
}

/** Says what is running, on stderr so that the tables can be piped. In a terminal it keeps to one line. */
export function progress(step) {
  const line = `[${Math.round(process.uptime())} s] ${step}`;
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
}

export function print(text) {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  console.log(text);
}

function toCell(value: string | number): string {
  if (typeof value === 'number') return `${value}`;
  // A spreadsheet would run text that starts like a formula.
  const text = value.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180. */
export function toCsv(lines: readonly (readonly (string | number)[])[]): string {
  return lines.map((line) => `${line.map(toCell).join(',')}\r\n`).join('');
}

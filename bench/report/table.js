/** A figure to three significant digits, or whole when it is larger. */
export function figure(value) {
  return value.toLocaleString(
    'en-US',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

export function times(ratio) {
  return `${ratio >= 100 ? figure(ratio) : ratio.toFixed(ratio >= 10 ? 1 : 2)}×`;
}

export function percent(ratio) {
  return `${(ratio * 100).toFixed(1)}%`;
}

/** A Markdown table that also reads well in a terminal. All columns but the first `labels` are figures. */
export function table({ head, rows, labels = 1 }) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) =>
    `| ${cells.map((cell, column) => (column < labels ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < labels ? '-' : ':'));
  return [head, rule, ...rows].map(line).join('\n');
}

/** Gives the line, counted from 0, of offsets that never go back. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [0, text.indexOf('\n')];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

/** In code points, counted from 1. */
export function columnOf(text: string, offset: number): number {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  let column = 1;
  for (let at = start; at < offset; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) column++;
  return column;
}

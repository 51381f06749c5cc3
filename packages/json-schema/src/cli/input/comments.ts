/** Turns JSON with comments into JSON in which all else keeps its line and its column. */
export type CommentRemover = (text: string) => string;

const blanked = (text: string): string => text.replace(/[^\n]/gu, ' ');

/** The scanner is that of Visual Studio Code, whose files these mostly are. It is loaded only when needed. */
export async function loadCommentRemover(): Promise<CommentRemover> {
  const { createScanner } = await import('jsonc-parser');
  return (text) => {
    const scanner = createScanner(text);
    const cuts: [start: number, end: number][] = [];
    let trailingComma: number | undefined;
    let previous = '';
    while (scanner.getPosition() < text.length) {
      scanner.scan();
      const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
      const first = text.charAt(start);
      if (/[ \t\n]/.test(first)) continue;
      // A comment that is never closed stays, for the fault to be found there.
      if (first === '/' && end - start > 1 && !scanner.getTokenError()) {
        cuts.push([start, end]);
        continue;
      }
      if (trailingComma !== undefined && /[\]}]/.test(first)) cuts.push([trailingComma, trailingComma + 1]);
      trailingComma = first === ',' && !/[[{,:]/.test(previous) ? start : undefined;
      previous = first;
    }

    let [kept, from] = ['', 0];
    for (const [start, end] of cuts.sort(([a], [b]) => a - b)) {
      kept += text.slice(from, start) + blanked(text.slice(start, end));
      from = end;
    }
    return kept + text.slice(from);
  };
}

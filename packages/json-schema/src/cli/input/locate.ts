import { lineCounter, scanJson, type Path } from '@shapewright/core/internal';

interface Step {
  readonly next: Map<string | number, Step>;
  line: number;
  /** Where it was last seen, which for a repeated key is the one that counts. */
  offset: number;
}

/**
 * For each path, the line of its key or item in a JSON text, counted from 0. A key that is missing has the
 * line of the object that lacks it. One pass serves all the paths.
 */
export function lineNumbersOf(text: string, paths: readonly Path[]): number[] {
  if (!text.includes('\n')) return paths.map(() => 0);
  const lineAt = lineCounter(text);
  const root: Step = { next: new Map(), line: lineAt(text.search(/\S/)), offset: 0 };
  const trails = paths.map((path) => {
    let step = root;
    return path.map((key) => {
      if (!step.next.has(key)) step.next.set(key, { next: new Map(), line: 0, offset: -1 });
      return (step = step.next.get(key) as Step);
    });
  });

  const open: (Step | undefined)[] = [root];
  scanJson(text, (depth, key, offset) => {
    const step = (open[depth] = open[depth - 1]?.next.get(key));
    if (step) Object.assign(step, { offset, line: lineAt(offset) });
  });
  return trails.map(
    (trail) => trail.reduce((outer, step) => (step.offset > outer.offset ? step : outer), root).line,
  );
}

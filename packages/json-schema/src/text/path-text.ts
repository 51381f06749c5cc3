import { printable } from '@shapewright/core/internal';

const LONGEST_KEY = 80;
const LONGEST_PATH = 16;

function stepText(key: string | number, index: number): string {
  if (typeof key === 'number') return `[${key}]`;
  if (key.length > LONGEST_KEY) return `[${JSON.stringify(`${key.slice(0, LONGEST_KEY)}…`)}]`;
  if (!/^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(key)) return `[${JSON.stringify(key)}]`;
  return index === 0 ? key : `.${key}`;
}

/** A path as JavaScript would write it, `lines[3].sku`, without the middle of a very long one. */
export function pathText(path: readonly (string | number)[]): string {
  if (path.length === 0) return '(root)';
  const steps = path.map(stepText);
  if (steps.length > LONGEST_PATH) steps.splice(LONGEST_PATH / 2, steps.length - LONGEST_PATH, '…');
  return printable(steps.join(''));
}

import type { Shape } from '@shapewright/core/internal/http';

/** Whether the field's own `preprocess` makes something of the text, as `JSON.parse` or a split does. */
function readsTextItself(text: string, shape: Shape): boolean {
  const [{ preprocess } = {}] = shape.all('preprocess');
  try {
    return preprocess !== undefined && typeof preprocess(text) !== 'string';
  } catch {
    return false;
  }
}

/** What JSON text stands for. Other text stays, for coercion to read or the check to refuse. */
export function readJsonText(value: unknown, shape: Shape): unknown {
  if (typeof value !== 'string' || !/^\s*["[{]/.test(value) || readsTextItself(value, shape)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

import type { Shape } from './shape.js';

/** Where a value travels as text. `form` is URL-encoded. */
export type Carrier = 'path' | 'query' | 'header' | 'cookie' | 'form' | 'multipart';

/** `a=1`, `a=1&a=2`, `a=1,2`, `a[b]=1` and `a={"b":[1]}`. */
export type Spelling = 'text' | 'repeated' | 'separated' | 'brackets' | 'json';

/**
 * How a field is written at a place: the document says this, and the server reads it. OpenAPI's styles define one
 * level of an array or an object, so anything deeper is JSON.
 */
export function spellingOf(shape: Shape, place: Carrier): Spelling {
  if (!shape.takesContainer) return 'text';
  if (shape.parts.some((part) => part.takesContainer)) return 'json';
  const hasNames = place === 'query' || place === 'form' || place === 'multipart';
  if (shape.objects.length === 0) {
    if (!hasNames) return shape.isList ? 'separated' : 'json';
    return shape.arrays.some(({ separator }) => separator) ? 'separated' : 'repeated';
  }
  const isPlain = shape.arrays.length === 0 && !shape.takesScalar;
  const fitsBrackets = isPlain && [...shape.names].every((key) => /^[^[\]]+$/.test(key));
  return fitsBrackets && hasNames && place !== 'multipart' ? 'brackets' : 'json';
}

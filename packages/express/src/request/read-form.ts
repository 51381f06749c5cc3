import { isPlainObject, type Entries } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import { pairsOf, type Pair } from './pairs.js';
import { readFields } from './read-fields.js';

/** The forms that `createApi` has read, so that another schema can start from their pairs too. */
const sources = new WeakMap<object, { readonly pairs: readonly Pair[]; readonly shape: Shape }>();

export function formFrom(pairs: readonly Pair[], shape: Shape): Entries {
  const form = readFields(pairs, shape, 'form');
  sources.set(form, { pairs, shape });
  return form;
}

/** A form, the same whichever parser read it, with the files that multer keeps apart. */
export function readForm(body: unknown, shape: Shape, files: readonly Pair[]): unknown {
  if (!isPlainObject(body)) return body;
  const source = sources.get(body);
  if (source?.shape === shape) return body;
  return readFields([...(source?.pairs ?? pairsOf(body)), ...files], shape, 'form');
}

import { File } from 'node:buffer';
import { isPlainObject } from '@shapewright/core/internal';
import type { RequestValues } from './operations.js';
import { isFile } from './write-value.js';

/** The list without its halves, then without its quarters, and so on down to single items. */
function* shorter<T>(items: readonly T[]): Generator<T[]> {
  const MOST_CUTS = 16;
  for (
    let size = items.length;
    size > 0 && size * MOST_CUTS >= items.length;
    size = size > 1 ? Math.ceil(size / 2) : 0
  ) {
    for (let start = 0; start < items.length; start += size) yield items.toSpliced(start, size);
  }
}

/** Values that are one step smaller, the boldest steps first. */
function* smaller(value: unknown): Generator<unknown> {
  if (typeof value === 'string') {
    for (const characters of shorter([...value])) yield characters.join('');
  } else if (typeof value === 'number') {
    yield* [0, 1, Math.trunc(value / 2)].filter((each) => Math.abs(each) < Math.abs(value));
  } else if (isFile(value)) {
    const sizes = [1, value.size >> 1].filter((size) => size > 0 && size < value.size);
    yield* sizes.map((size) => new File([value.slice(0, size)], value.name, { type: value.type }));
  } else if (Array.isArray(value)) {
    yield* shorter<unknown>(value);
    for (const [index, item] of value.entries())
      for (const each of smaller(item)) yield value.with(index, each);
  } else if (isPlainObject(value)) {
    const entries = Object.entries(value);
    for (const index of entries.keys()) yield Object.fromEntries(entries.toSpliced(index, 1));
    for (const [key, part] of entries) for (const each of smaller(part)) yield { ...value, [key]: each };
  }
}

/** Makes a request smaller for as long as `stillFails` says so, until no step is left or it gives `'stop'`. */
export async function shrink(
  request: RequestValues,
  stillFails: (candidate: RequestValues) => Promise<boolean | 'stop'>,
): Promise<void> {
  for (const candidate of smaller(request) as Generator<RequestValues>) {
    const verdict = await stillFails(candidate);
    if (verdict === 'stop') return;
    if (verdict) return shrink(candidate, stillFails);
  }
}

import { isFile } from '../../model/guards.js';
import type { FieldNode } from '../../model/node.js';
import { remember } from '../../values/memo.js';
import { isContainer, tagOf, type Entries } from '../../values/objects.js';

/** What a browser sends for a file input in which nothing was chosen. */
export function isEmptyFileInput(value: unknown): boolean {
  return isContainer(value) && isFile(value) && value.name === '' && value.size === 0;
}

/** `URLSearchParams`, `FormData` and `Headers` as the fields that they hold; any other value as it is. */
export function webFields(value: unknown, declared: readonly FieldNode[] = []): unknown {
  if (!isContainer(value) || value.constructor === Object) return value;
  const tag = tagOf(value);
  if (tag !== 'URLSearchParams' && tag !== 'FormData' && tag !== 'Headers') return value;

  // A header's name has no case, so it takes the schema's spelling.
  const spellings = new Map(tag === 'Headers' ? declared.map(({ key }) => [key.toLowerCase(), key]) : []);
  const lists = new Map<string, unknown[]>();
  for (const [name, part] of value as Iterable<[string, unknown]>) {
    remember(lists, spellings.get(name) ?? name, () => []).push(part);
  }
  const fields: Entries = Object.fromEntries(
    [...lists].map(([key, list]) => [key, list.length > 1 ? list : list[0]]),
  );
  return fields;
}

import { remember } from '@shapewright/core/internal';
import { namesIn, type PlainPath } from '../routing/route-path.js';

// Guesses from names which values of one operation another can use. A wrong guess costs a 404, and is no failure.

export const ID = /(?:^|[_-])(?:id|uuid)s?$|[a-z](?:Id|ID|Uuid)s?$/;
/** Keys that hold a page of results, and so do not say what those are. */
export const ENVELOPE = /^(?:data|items|results?|rows|records|content|nodes?|edges|list)$/;

/** One spelling for `teamId` and `team_ids`, and one for `category` and `categories`. */
export function plain(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=..)(?:ies|es|s|e|y)$/, '');
}

/** What the path is about, up to a parameter: `team` for the `id` of `/teams/:id/members`. */
export function subjectOfPath(path: PlainPath, parameter?: string): string {
  const end = path.findIndex((token) => 'name' in token && token.name === parameter);
  const texts = path.slice(0, end < 0 ? undefined : end).map((token) => ('text' in token ? token.text : ''));
  return plain(texts.join('').split('/').findLast(Boolean) ?? '');
}

/** The names under which a key's value may have been seen, the likeliest first. */
export function namesFor(key: string, owner: string): string[] {
  if (!ID.test(key)) return [owner + plain(key), plain(key), `${plain(key)}id`];
  // `fromAccountId` is an `accountId`, and that is an `id`.
  const words = key.split(/[_-]|(?<=[a-z])(?=[A-Z])/);
  const endings = words.map((_, index) => words.slice(index).map(plain).join(''));
  return [owner + plain(key), plain(key), ...endings, 'id'];
}

/** A key such as `sku` is an id too, if a path such as `/products/:sku` has it. Gives the resources of each. */
export function resourcesByKey(paths: readonly PlainPath[]): Map<string, Set<string>> {
  const resources = new Map<string, Set<string>>();
  for (const path of paths) {
    // Nearly everything has a name of its own.
    for (const key of namesIn(path).filter((each) => each !== 'name'))
      remember(resources, plain(key), () => new Set<string>()).add(subjectOfPath(path, key));
  }
  return resources;
}

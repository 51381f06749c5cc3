/** `createdAt`, `created_at` and `Created-At` are all `created at`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z0-9])([A-Z])/g, '$1 $2')
    .replace(/[^A-Za-z0-9]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Matches a name that ends in one of some words, or in its plural. */
export function endingIn(words: string): RegExp {
  return new RegExp(`(?:^| )(?:${words})(?:e?s)?(?: ?\\d)?$`);
}

/** A media type without its parameters, in lower case. */
export function essenceOf(contentType: string): string {
  return (contentType.split(';', 1)[0] ?? '').trim().toLowerCase();
}

/** The ranges that include a media type, narrowest first: the type itself, all of its family, and everything. */
export function rangesOf(contentType: string): string[] {
  const essence = essenceOf(contentType);
  return [essence, essence.replace(/\/.*/s, '/*'), '*/*'];
}

/** Whether a media type is the one named, or is in a range such as `image/*`. Parameters and case do not count. */
export function isInRange(contentType: string, range: string): boolean {
  return rangesOf(contentType).includes(essenceOf(range));
}

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** A media type without its parameters. */
export function essenceOf(contentType: string): string {
  return (contentType.split(';', 1)[0] ?? '').trim().toLowerCase();
}

export function isJsonType(essence: string): boolean {
  return essence === JSON_TYPE || essence.endsWith('+json');
}

/** `application/json` stands for the `+json` types too, and `image/*` for every image. */
export function covers(declared: string, essence: string): boolean {
  if (declared === JSON_TYPE) return isJsonType(essence);
  if (declared.endsWith('/*')) return declared === '*/*' || essence.startsWith(declared.slice(0, -1));
  return declared === essence;
}

import { FORM_TYPE, isJsonType, JSON_TYPE } from '@shapewright/core/internal';

/** `application/json` stands for the `+json` types too, and `image/*` for every image. */
export function covers(declared: string, essence: string): boolean {
  if (declared === JSON_TYPE) return isJsonType(essence);
  if (declared.endsWith('/*')) return declared === '*/*' || essence.startsWith(declared.slice(0, -1));
  return declared === essence;
}

export function isTextual(essence: string): boolean {
  return isJsonType(essence) || essence === FORM_TYPE || essence.startsWith('text/');
}

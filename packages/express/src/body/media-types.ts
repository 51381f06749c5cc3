import { FORM_TYPE, isJsonType } from '@shapewright/core/internal/http';

export function isTextual(essence: string): boolean {
  return isJsonType(essence) || essence === FORM_TYPE || essence.startsWith('text/');
}

import { pointerStep, type Path } from '@shapewright/core/internal';

const KEY_LIMIT = 100;
const POINTER_LIMIT = 2000;

/** What `encodeURIComponent` escapes although RFC 3986 allows it in a fragment: $ & + , / : ; = ? @ */
const NEEDLESS = /%(?:2[46BCF]|3[ABDF]|40)/g;
const LONE_SURROGATE = /\p{Surrogate}/gu;

function encodedStep(key: string): string {
  const short = key.length > KEY_LIMIT ? `${key.slice(0, KEY_LIMIT).replace(/\p{Surrogate}$/u, '')}…` : key;
  const escaped = pointerStep(short).replace(LONE_SURROGATE, '\uFFFD');
  return encodeURIComponent(escaped).replace(NEEDLESS, decodeURIComponent);
}

/**
 * A path as a JSON Pointer in a URI fragment (RFC 6901, section 6). Keys come from the client and are repeated
 * in every error beneath them, so long keys and long pointers are cut.
 */
export function toPointer(path: Path): string {
  let pointer = '#';
  for (const key of path) {
    const step = encodedStep(String(key));
    if (pointer.length + step.length > POINTER_LIMIT) return pointer + encodedStep('…');
    pointer += step;
  }
  return pointer;
}

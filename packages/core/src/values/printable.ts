/** Controls, line separators, halves of a surrogate pair, and marks that turn the direction of text or hide in it. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;

/** The text with `\uXXXX` for all that a terminal or an editor would act on. Inside a quoted string it means the same. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

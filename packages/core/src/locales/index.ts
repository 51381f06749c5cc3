import { en as english } from '../issues/en.js';
import type { Locale } from '../issues/issue.js';

export { de } from './de.js';
export { es } from './es.js';
export { fr } from './fr.js';
export { ja } from './ja.js';
export { tr } from './tr.js';

// Declared here, since this entry's types take all else from the main one, which has no `en`.
/** English, the default. */
export const en: Required<Locale> = english;

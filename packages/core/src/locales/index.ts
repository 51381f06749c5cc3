export { de } from './de.js';
export { en } from '../issues/en.js';
export { es } from './es.js';
export { fr } from './fr.js';
export { ja } from './ja.js';
export { tr } from './tr.js';

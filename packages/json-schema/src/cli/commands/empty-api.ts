import { isObject } from '@shapewright/core/internal';
import type { Terminal } from '../terminal.js';

const hasKeys = (value: unknown): boolean => isObject(value) && Object.keys(value).length > 0;

/**
 * Where other files add the routes, the module that makes the API has none when it is loaded alone. Every later
 * version would be compatible with its document.
 */
export async function warnIfEmptyApi(document: unknown, file: string, terminal: Terminal): Promise<void> {
  if (!isObject(document) || document.openapi === undefined) return;
  if ([document.paths, document.webhooks, document['x-webhooks']].some(hasKeys)) return;
  await terminal.note(
    `${file} warning: the API has no routes; if other files add them, name a module that imports those too`,
  );
}

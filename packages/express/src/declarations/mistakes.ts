import { isObject, isStandardSchema, refuseDeclaration, unknownName } from '@shapewright/core/internal';

/** For a value in the place of a schema. */
export function refuseSchema(site: string, what: string, given: unknown): never {
  const advice = isStandardSchema(given) ? "; wrap another library's schema in fromStandardSchema" : '';
  return refuseDeclaration(site, `${what} must be a schema${advice}`);
}

/** For a mistake that a released program may have, or that does no harm until later. */
export function warn(message: string): void {
  process.emitWarning(message, 'ShapewrightWarning');
}

/** A misspelt key would leave a part unchecked without a word. */
export function checkKeys(site: string, given: unknown, known: readonly string[]): void {
  if (!isObject(given)) refuseDeclaration(site, `expected an object with any of ${known.join(', ')}`);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    refuseDeclaration(site, `${unknownName('key', unknown, known)}; the keys are ${known.join(', ')}`);
  }
}

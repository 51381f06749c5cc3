import { isContainer, type Entries } from '../values/objects.js';

/** A key as a step of a JSON pointer, with the slash before it. */
export function pointerStep(key: string | undefined): string {
  return key === undefined ? '' : `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

export function keyOfStep(step: string): string {
  return step.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** The keys of a JSON pointer such as `/a/b~1c`. */
export function pointerKeys(pointer: string): string[] {
  return pointer.split('/').slice(1).map(keyOfStep);
}

export function partOf(container: unknown, key: string): unknown {
  return isContainer(container) && Object.hasOwn(container, key) ? (container as Entries)[key] : undefined;
}

export interface Uri {
  readonly resource: string;
  readonly fragment: string;
}

export function resolveUri(reference: string, base: string): Uri | undefined {
  const hash = reference.includes('#') ? reference.indexOf('#') : reference.length;
  try {
    const resource = hash === 0 ? base : new URL(reference.slice(0, hash), base).href;
    return { resource, fragment: decodeURIComponent(reference.slice(hash + 1)) };
  } catch {
    return undefined;
  }
}

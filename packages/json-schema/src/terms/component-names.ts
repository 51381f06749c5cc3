import { remember } from '@shapewright/core/internal';

/** Steps of a pointer that say only what kind of thing comes next. */
const HOME = /^\/(components\/schemas|definitions|\$defs|components)(?=\/)/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function split(reference: string): [file: string, pointer: string] {
  const [file = '', ...fragment] = reference.split('#');
  return [file, fragment.join('#')];
}

/** The last `count` steps of a file's path, without its extension. */
function fileName(file: string, count: number): string {
  return decoded(
    file
      .replace(/\.(jsonc?|ya?ml)$/, '')
      .split('/')
      .slice(-count)
      .join('/'),
  );
}

/** What a reference leads to, in short: `Pet`, `Pet.name`, `parameters/limit`, or the name of a file. */
export function componentName(reference: string): string {
  const [file, pointer] = split(reference);
  if (pointer === '') return fileName(file, 1);
  const steps = decoded(pointer).replace(HOME, '').replace(/^\//, '').replaceAll('/properties/', '.');
  return steps.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** Names the components of an API in many files, with as much of their files' paths as tells namesakes apart. */
export class ComponentNames {
  readonly #files = new Map<string, Set<string>>();

  /** Add all places before asking for a name. */
  add(where: string): void {
    remember(this.#files, componentName(where), () => new Set()).add(split(where)[0]);
  }

  of(where: string): string {
    const [name, [file, pointer]] = [componentName(where), split(where)];
    const others = [...(this.#files.get(name) ?? [])].filter((other) => other !== file && other !== '');
    if (file === '' || others.length === 0) return name;
    let count = 1;
    const isShared = (): boolean => others.some((other) => fileName(other, count) === fileName(file, count));
    while (count < file.split('/').length && isShared()) count++;
    return pointer === '' ? fileName(file, count) : `${fileName(file, count)}/${name}`;
  }
}

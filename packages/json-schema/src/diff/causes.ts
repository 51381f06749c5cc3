import { printable } from '@shapewright/core/internal';

/** Where a part of a schema is written: in which component, and under which keys of it. */
export interface Origin {
  /** Without one, `path` leads on from the part around this one. */
  readonly component?: string | undefined;
  /** Such as `.lines[].sku`. */
  readonly path: string;
}

/** One edit: where it was made, and to which keyword. */
export interface Cause extends Origin {
  readonly keyword: string;
}

/** `inner` as it is seen from the start of `outer`. A component is the same from wherever it is reached. */
export function within<T extends Origin>(outer: Origin, inner: T): T {
  if (inner.component !== undefined) return inner;
  return { ...inner, component: outer.component, path: outer.path + inner.path };
}

/** One step of an origin's path. */
export function keyText(key: string | number): string {
  if (typeof key === 'number') return `[${key}]`;
  return /^[\p{L}\p{N}_$@-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Such as `Pet.name:maxLength`. It can be printed, and can stand as a line in a file that has `#` comments. */
export function causeText({ component, path, keyword }: Cause): string {
  const subject = component === undefined ? path.replace(/^\./, '') : component + path;
  return printable(`${subject.trim() || '(root)'}:${keyword}`)
    .normalize()
    .replace(/\s/g, ' ')
    .replace(/(?<!\S)#/g, '\\u0023');
}

/** The first of the findings for each cause that none of the `known` ones has. */
export function withNewCauses<T extends { readonly cause: Cause }>(
  findings: readonly T[],
  known: readonly { readonly cause: Cause }[],
): T[] {
  const causes = new Set(known.map(({ cause }) => causeText(cause)));
  return findings.filter(({ cause }) => causes.size < causes.add(causeText(cause)).size);
}

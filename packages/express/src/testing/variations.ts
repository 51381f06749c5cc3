import { createHash } from 'node:crypto';
import { isPlainObject, readKey } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import { documentedResponses, type TestedOperation, type RequestValues } from './operations.js';
import { isFile } from './write-value.js';

/** Makes one request from another. */
export type Mutation = (base: RequestValues) => RequestValues;

/** A stranger has no credentials. */
export type Identity = 'user' | 'stranger';

/** How a request is made, apart from its values. */
export interface Manner {
  readonly identity?: Identity;
  readonly bodyType?: string | undefined;
  readonly accept?: string;
}

const MOST_COMBINATIONS = 48;

/** The same text for the same value, whatever `sample` has put in it. */
export function fingerprint(value: unknown): string | undefined {
  return JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === 'bigint') return `${part}n`;
    return isFile(part) ? [part.name, part.type, part.size] : part;
  });
}

/** `base` with the change that turns `before` into `after`. An item that is added starts as a copy of the first. */
export function withChange(base: unknown, before: unknown, after: unknown): unknown {
  if (fingerprint(before) === fingerprint(after)) return base;
  if (Array.isArray(base) && Array.isArray(before) && Array.isArray(after) && base.length > 0) {
    return after.map((item, index) => {
      const at = index < base.length ? index : 0;
      return withChange(base[at], before[at], item);
    });
  }
  if (!isPlainObject(base) || !isPlainObject(before) || !isPlainObject(after)) return after;
  const entries = Object.keys({ ...base, ...after }).map((key) => {
    const [own, old, next] = [readKey(base, key), readKey(before, key), readKey(after, key)];
    return [key, own === undefined ? next : withChange(own, old, next)] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** `base`, with the values that `other` has for its keys. */
export function withValuesOf(other: unknown, base: unknown): unknown {
  if (!isPlainObject(base) || !isPlainObject(other)) return other ?? base;
  return Object.fromEntries(
    Object.entries(base).map(([key, own]) => [key, withValuesOf(readKey(other, key), own)]),
  );
}

/** The first of each list, then the second of each, so that a small `count` has some of every kind. */
export function interleave<T>(lists: readonly (readonly T[])[]): T[] {
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => lists.flatMap((list) => list.slice(index, index + 1))).flat();
}

/** A number below `size` that depends on the seed alone. */
export function roll(seed: string, size: number): number {
  return createHash('sha256').update(seed).digest().readUInt32BE() % size;
}

/** Each media type of the request but the first, and each of the answer where there is a choice. */
export function otherManners(operation: TestedOperation): Manner[] {
  const offered = Object.entries(documentedResponses(operation))
    .filter(([status]) => status.startsWith('2'))
    .flatMap(([, { content = {} }]) => (Object.keys(content).length > 1 ? Object.keys(content) : []));
  return [
    ...operation.bodyTypes.slice(1).map((bodyType) => ({ bodyType })),
    ...[...new Set(offered)].map((accept) => ({ accept })),
  ];
}

function choicesOf(shape: Shape): unknown[] {
  return [
    ...shape.all('enum').flatMap(({ values }) => values),
    ...(shape.has('boolean') ? [true, false] : []),
  ];
}

/** Handlers branch on enums and booleans, so these are tried together: in every way, or in many if there are more. */
export function combinations({ inputs }: TestedOperation, seed: string): Mutation[] {
  const switches = inputs
    .flatMap(({ part, shape }) =>
      [...shape.names].map((key) => ({ part, key, choices: choicesOf(shape.field(key)) })),
    )
    .filter(({ choices }) => choices.length > 1);
  if (switches.length < 2) return [];
  const total = switches.reduce((product, { choices }) => product * choices.length, 1);
  return Array.from({ length: Math.min(total, MOST_COMBINATIONS) }, (_, index) => (base) => {
    const request = { ...base };
    let rest = index;
    for (const { part, key, choices } of switches) {
      const choice =
        total > MOST_COMBINATIONS
          ? roll(`${seed} ${index} ${part} ${key}`, choices.length)
          : rest % choices.length;
      rest = Math.floor(rest / choices.length);
      request[part] = { ...(request[part] as object), [key]: choices[choice] };
    }
    return request;
  });
}

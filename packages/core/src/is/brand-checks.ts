// Brand checks: tests that ask the engine what an object is, whatever it says about itself.

import { attempt } from './attempt.js';

type Constructors = Record<string, { prototype: object } | undefined>;

/** Arrays count, and functions do not. */
export const isObjectLike = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const noop = (): void => undefined;

/**
 * Borrows `member`, a getter or a harmless method, from a built-in class. It throws unless the value has
 * that class's internal slots. Exceptions are slow, so it is only tried on a value that has `member` and
 * `otherMember` at all. The class is looked up on each call, since a runtime may lack it or load it late.
 */
export function hasSlots(
  value: unknown,
  className: string,
  member: string,
  otherMember = member,
  scope: object = globalThis,
): boolean {
  return (
    isObjectLike(value) &&
    attempt((object) => {
      const prototype =
        member in object && otherMember in object && (scope as Constructors)[className]?.prototype;
      if (!prototype) return false;
      const found: unknown = Reflect.get(prototype, member, object);
      if (typeof found === 'function') found.call(object, noop, noop);
      return found !== undefined;
    }, value)
  );
}

export const isIntl = (value: unknown, className: string, member = 'resolvedOptions'): boolean =>
  hasSlots(value, className, member, member, Intl);

/** Holds for an invalid date too. */
export const isAnyDate = (value: unknown): value is Date => hasSlots(value, 'Date', 'getTime');

export const timeOf = (date: unknown): number => Date.prototype.getTime.call(date);

/** The getter that all typed arrays inherit reads the kind from a slot, and never throws. */
export const typedArrayKind = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value) ? Reflect.get(Int8Array.prototype, Symbol.toStringTag, value) : undefined;

/**
 * `Object.prototype.toString` reads internal slots (`[object Error]`, `[object Arguments]`) unless a
 * `Symbol.toStringTag` hides them, in which case there is no answer.
 */
export const slotTag = (value: object): string | undefined =>
  Symbol.toStringTag in value || Reflect.get(value, Symbol.toStringTag) !== undefined
    ? undefined
    : Object.prototype.toString.call(value);

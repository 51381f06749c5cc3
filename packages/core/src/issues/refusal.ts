import { isContainer } from '../values/objects.js';
import type { Path } from '../values/path.js';
import type { Message } from './issue.js';

interface Reason {
  readonly message: Message;
  /** From the value that was refused. */
  readonly path?: Path | undefined;
  /** `'custom'` unless given. */
  readonly code?: string | undefined;
}

const BRAND = /* @__PURE__ */ Symbol.for('shapewright.Refusal');

/** What a user's function returns in place of a result, to refuse its value. Each reason becomes an issue. */
export class Refusal {
  declare readonly '~invalid': true;
  readonly [BRAND] = true;
  /** As in a failed `safeParse`, so that a guard or a format which returns it has said no. */
  readonly success = false;

  constructor(readonly reasons: readonly Reason[]) {}

  /** So that one from a `preprocess`, which cannot refuse a value, does not pass for an object. */
  readonly [Symbol.toStringTag] = 'Refusal';

  /** It may come from another copy of the package. No JSON can pass for one. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isContainer(value) && BRAND in value;
  }
}

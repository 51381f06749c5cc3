import { createChecks } from './create-checks.js';
import type { Assert, Checks, Is, Warn } from './variant-types.js';

const standard: Checks = /* @__PURE__ */ createChecks({});

// Reading a property at the top level would stop a bundler from dropping the rest.
const form = <K extends keyof Checks>(key: K): Checks[K] => standard[key];

/**
 * Predicates that narrow, and that no value can make throw. `is.not` holds their opposites.
 *
 * @example
 * is.uint(3); // true
 * is.not.oneOf(null, 'string|number'); // true
 */
export const is: Is = /* @__PURE__ */ form('is');

/**
 * The predicates of `is` as assertions. A failure throws a `TypeError` that names types, never the value.
 *
 * @example
 * assert.uint('3', 'count'); // TypeError: count: expected uint, got string
 */
export const assert: Assert = /* @__PURE__ */ form('assert');

/**
 * The predicates of `is`, with each failure also reported to `console.warn`.
 *
 * @example
 * warn.uint('3', 'count'); // false, and logs "count: expected uint, got string"
 */
export const warn: Warn = /* @__PURE__ */ form('warn');

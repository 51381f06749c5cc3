import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** No test replaces one of these, as fake timers do with `Date` and a spy does with `Function`. */
const BUILT_INS = `Array, ArrayBuffer, BigInt, Boolean, Error, JSON, Map, Math, Number, Object, Promise, Reflect,
  RegExp, Set, String, Symbol, WeakMap, WeakSet`;

/**
 * In Jest's sandbox each read of a global goes through a proxy, which takes most of a property test's time.
 * A constant of the same name is found first, also by generated code.
 */
export default class extends TestEnvironment {
  override async setup(): Promise<void> {
    await super.setup();
    if (this.context) runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
}

import { runInThisContext } from 'node:vm';

// Jest gives each test file its own globals and loads every module again, so a large tool is parsed and
// warmed up once for each file. What lives in the process itself is shared by all of them.
const realm = runInThisContext('globalThis') as typeof globalThis;

/** A tool that keeps no state of a test's, loaded once for the process. */
export function loadOnce<T>(name: string): T {
  return realm.process.getBuiltinModule('node:module').createRequire(__filename)(name) as T;
}

export function makeOnce<T>(name: string, make: () => T): T {
  return ((realm as unknown as Record<symbol, T>)[Symbol.for(`shapewright tests: ${name}`)] ??= make());
}

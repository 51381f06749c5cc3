import type { Express } from 'express';
import type { Api } from '../src/index.js';
import { testApi } from '../src/testing/index.js';

export const TOKEN = 'Bearer planted-secret-token';

/** An API with bugs that can be turned on. */
export interface Planted {
  /** Each bug, with the operation and the check that must report it. */
  readonly bugs: Readonly<Record<string, string>>;
  /** The API is correct but for the bugs that are named. */
  readonly create: (bugs: readonly string[]) => { api: Api; app: Express };
}

/** What `testApi` finds with its default options, and what it must find. */
export async function hunt(
  planted: Planted,
  bugs: readonly string[],
  seed: number,
): Promise<Record<'found' | 'expected', unknown[]>> {
  const { api, app } = planted.create(bugs);
  const { failures } = await testApi(api, { app, seed, headers: { Authorization: TOKEN } });
  const found = new Set(failures.map(({ operation, check }) => `${operation} ${check}`));
  return { found: [...found].sort(), expected: bugs.map((bug) => planted.bugs[bug]).sort() };
}

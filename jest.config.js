import { readFileSync } from 'node:fs';
import { pathsToModuleNameMapper } from 'ts-jest';

const base = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'));

export default {
  testEnvironment: '<rootDir>/test/environment.ts',
  // Jest would leave a core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  // A worker that has run the compiler has a large heap. Node finishes collecting it before it exits, which can
  // take longer than the half second after which Jest kills the worker and reports a leak.
  workerGracefulExitTimeout: 10_000,
  // Those that are left out take long, or need Chromium or the registry, and have scripts of their own.
  testMatch: ['**/*.test.ts', '!**/*.slow.test.ts', '!**/*.browser.test.ts', '!**/test/packaging/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/packages/[^/]+/dist/'],
  moduleNameMapper: {
    ...pathsToModuleNameMapper(base.compilerOptions.paths, { prefix: '<rootDir>/' }),
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Files are only transpiled here; test/types.test.ts compiles the type tests in one program.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.jest.json' }] },
  collectCoverageFrom: ['packages/*/src/**/*.ts', '!**/*.test.ts', '!**/*.test-d.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { lines: 95 } },
};

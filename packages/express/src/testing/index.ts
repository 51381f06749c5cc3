export type { TestApiOptions } from './options.js';
export type { ApiFailure, ApiReport } from './report.js';
export { testApi } from './test-api.js';

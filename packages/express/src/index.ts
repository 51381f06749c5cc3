export { createApi } from './api/create-api.js';
export type { ApiHandler } from './api/handler-types.js';
export type { Api, ApiOptions, RouteSpec } from './api/types.js';
export { problemHandler, type ProblemHandlerOptions } from './problems/problem-handler.js';
export type { Problem, RequestIssue } from './problems/problem.js';
export type { RequestError } from './problems/refuse.js';
export type { ValidationOptions } from './request/options.js';
export type { RequestSchemas, Validator } from './request/types.js';
export { validateBody, validateRequest } from './request/validate-request.js';

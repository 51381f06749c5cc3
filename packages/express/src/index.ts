export { createApi } from './api/create-api.js';
export { defineMiddleware, type Middleware } from './api/define-middleware.js';
export type { ProblemFormat } from './problems/own-format.js';
export { problemHandler, type ProblemHandlerOptions } from './problems/problem-handler.js';
export type { Problem, RequestIssue } from './problems/problem.js';
export type { RequestError } from './problems/refuse.js';
export type { ValidationOptions } from './request/options.js';
export type { RequestSchemas, Validator } from './request/types.js';
export { validateBody, validateRequest } from './request/validate-request.js';
export type { Api, Group } from './types/api.js';
export type { ApiHandler } from './types/handler.js';
export type { ApiOptions, GroupOptions, RouteSpec } from './types/options.js';
// The declaration files of a library that exports a group or a handler have to name these.
export type { DeclareRoute } from './types/api.js';
export type { PlainRequest } from './types/handler.js';
export type { Sending } from './types/response.js';
export type { EmptyScope, Scope } from './types/scope.js';

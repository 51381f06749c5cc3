import { isSchema, type AnySchema } from '@shapewright/core';
import { refuseDeclaration } from '@shapewright/core/internal';
import { checkKeys } from '../declarations/mistakes.js';
import { VALIDATION_OPTIONS, type ValidationOptions } from './options.js';
import type { RequestSchemas, Validator } from './types.js';
import { createValidator, PARTS, partsOf } from './validator.js';

function declare<S extends RequestSchemas>(
  site: string,
  schemas: S,
  options: ValidationOptions,
): Validator<S> {
  checkKeys(site, options, VALIDATION_OPTIONS);
  return createValidator(site, partsOf(site, schemas), options) as unknown as Validator<S>;
}

/**
 * Middleware that parses the given parts of a request, or answers 400 with the issues of them all. The parsed
 * values replace `req.params`, `req.query` and `req.body`; `req.valid` holds them and the parsed headers and cookies.
 * Text is coerced, JSON is not.
 *
 * @example
 * app.get('/users', validateRequest({ query: Page }), (req, res) => res.json(users.slice(0, req.query.limit)));
 */
export function validateRequest<S extends RequestSchemas>(
  schemas: S & Record<Exclude<keyof S, keyof RequestSchemas>, never>,
  options: ValidationOptions = {},
): Validator<S> {
  const site = 'validateRequest()';
  if (isSchema(schemas)) refuseDeclaration(site, 'say which part the schema is for, as in { query: schema }');
  checkKeys(site, schemas, PARTS);
  return declare<S>(site, schemas, options);
}

/**
 * `validateRequest` for the body alone. It needs a body parser before it.
 *
 * @example
 * app.post('/users', express.json(), validateBody(User), (req, res) => res.json(req.body.name));
 */
export function validateBody<S extends AnySchema>(
  schema: S,
  options: ValidationOptions = {},
): Validator<{ body: S }> {
  return declare('validateBody()', { body: schema }, options);
}

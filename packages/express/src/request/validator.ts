import { isSchema } from '@shapewright/core';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { passOn, refuse } from '../problems/refuse.js';
import { checkOptions, refuseDeclaration, type ValidationOptions } from './options.js';
import { leave, PartParser, type Reading } from './part-parser.js';
import { MAX_ISSUES, report } from './report.js';
import type { RequestSchemas } from './types.js';
import { markingLocale, negotiateLocale } from './wording.js';

/** In the order in which a request carries them, which is the order of the errors. */
export const PARTS = ['params', 'query', 'headers', 'body'] as const;

function parsersFor(site: string, schemas: RequestSchemas, options: ValidationOptions): PartParser[] {
  const { messages, unknownKeys, maxDepth, maxIssues = MAX_ISSUES } = options;
  // One issue more than is reported tells that the list was cut.
  const parseOptions = { messages, unknownKeys, maxDepth, maxIssues: maxIssues + 1, locale: markingLocale() };
  // A key set to `undefined` is refused too: it is what a circular import gives.
  return PARTS.filter((part) => part in schemas).map((part) => {
    const schema = schemas[part];
    if (!isSchema(schema)) refuseDeclaration(site, `${part} must be a schema`);
    return new PartParser(part, schema, parseOptions);
  });
}

/** The middleware behind `validateRequest`, `validateBody` and the routes of `createApi`. */
export function createValidator(
  site: string,
  schemas: RequestSchemas,
  options: ValidationOptions,
): RequestHandler {
  checkOptions(site, options);
  const parsers = parsersFor(site, schemas, options);
  let isAsync: boolean | undefined;

  /** Whether the request goes on. It is changed only if every part has passed. */
  function settle(readings: readonly Reading[], req: Request, res: Response, next: NextFunction): boolean {
    for (const { result } of readings) {
      if (result.success) continue;
      refuse(report(readings, options, negotiateLocale(options, req, res)), options.onError, req, res, next);
      return false;
    }
    for (const reading of readings) leave(req, reading);
    return true;
  }

  async function settleLater(req: Request, res: Response, next: NextFunction): Promise<boolean> {
    const readings: Reading[] = [];
    for (const parser of parsers) readings.push(await parser.read(req));
    return settle(readings, req, res, next);
  }

  return function validateRequest(req, res, next) {
    try {
      if ((isAsync ??= parsers.some((parser) => parser.isAsync))) {
        settleLater(req, res, next)
          .then((passed) => passed && next())
          .catch((error: unknown) => passOn(error, next));
        return;
      }
      const readings: Reading[] = [];
      for (const parser of parsers) readings.push(parser.read(req) as Reading);
      if (!settle(readings, req, res, next)) return;
    } catch (error) {
      return passOn(error, next);
    }
    next();
  };
}

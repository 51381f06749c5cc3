import { isSchema } from '@shapewright/core';
import { isPlainObject } from '@shapewright/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { refuseSchema } from '../declarations/mistakes.js';
import { passOn, refuseRequest } from '../problems/refuse.js';
import { holdParams } from './hold-params.js';
import { checkValidationOptions, type ValidationOptions } from './options.js';
import { PartParser, type PartSchema } from './part-parser.js';
import { storeReading, type PartReading } from './readings.js';
import { MAX_ISSUES, report } from './report.js';
import type { RequestSchemas } from './types.js';
import { markingLocale, negotiateLocale } from './wording.js';

export const TEXT_PARTS = ['params', 'query', 'headers', 'cookies'] as const;

/** In the order in which a request carries them, which is the order of the errors. */
export const PARTS = [...TEXT_PARTS, 'body'] as const;

export function partsOf(site: string, schemas: RequestSchemas): PartSchema[] {
  // A key set to `undefined` is refused too: it is what a circular import gives.
  return PARTS.filter((part) => part in schemas).map((part) => {
    const schema = schemas[part];
    return isSchema(schema) ? { part, schema } : refuseSchema(site, part, schema);
  });
}

/** The middleware behind `validateRequest`, `validateBody` and the routes of `createApi`. */
export function createValidator(
  site: string,
  parts: readonly PartSchema[],
  options: ValidationOptions,
): RequestHandler {
  checkValidationOptions(site, options);
  const { messages, unknownKeys, maxDepth, maxIssues = MAX_ISSUES } = options;
  // One issue more than is reported tells that the list was cut.
  const parseOptions = { messages, unknownKeys, maxDepth, maxIssues: maxIssues + 1, locale: markingLocale() };
  const parsers = parts.map((part) => new PartParser(part, parseOptions));

  /** Whether the request goes on. It is changed only if every part has passed. */
  function settle(
    readings: readonly PartReading[],
    req: Request,
    res: Response,
    next: NextFunction,
  ): boolean {
    for (const { result } of readings) {
      if (result.success) continue;
      refuseRequest(
        report(readings, options, negotiateLocale(options, req, res)),
        options.onError,
        req,
        res,
        next,
      );
      return false;
    }
    for (const reading of readings) {
      storeReading(req, reading);
      // Inside a route, `next` is the route's own.
      const isUnderUse = reading.parser.part === 'params' && next === req.next;
      if (isUnderUse && isPlainObject(reading.sent)) holdParams(req, reading.sent);
    }
    return true;
  }

  /** One part at a time, and without a promise for as long as none has to wait. */
  function readFrom(readings: PartReading[], req: Request): PartReading[] | Promise<PartReading[]> {
    for (let parser = parsers[readings.length]; parser; parser = parsers[readings.length]) {
      const reading = parser.read(req);
      if ('then' in reading) return reading.then((awaited) => readFrom([...readings, awaited], req));
      readings.push(reading);
    }
    return readings;
  }

  return function validateRequest(req, res, next) {
    try {
      const readings = readFrom([], req);
      if (!Array.isArray(readings)) {
        readings
          .then((all) => settle(all, req, res, next) && next())
          .catch((error: unknown) => passOn(error, next));
        return;
      }
      if (!settle(readings, req, res, next)) return;
    } catch (error) {
      return passOn(error, next);
    }
    next();
  };
}

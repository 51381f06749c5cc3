import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AnySchema, Parsed } from '@shapewright/core';
import type { NextFunction, Request, Response } from 'express';

export interface RequestSchemas {
  readonly params?: AnySchema;
  readonly query?: AnySchema;
  /** Its keys may be in any letter case. */
  readonly headers?: AnySchema;
  readonly cookies?: AnySchema;
  readonly body?: AnySchema;
}

/** What a part parses to, or `Otherwise` where it has no schema. */
type ParsedPart<S, Part extends string, Otherwise> = S extends {
  readonly [K in Part]: infer Schema extends AnySchema;
}
  ? Parsed<Schema>
  : Otherwise;

/**
 * Express gives all the handlers of a route one type for a part, and ordinary middleware wants a map of text.
 * An index signature of `Absent` lets the parsed type pass for one, while its own keys keep their types.
 */
type Beside<T, Ordinary, Absent> = [T] extends [Ordinary]
  ? T
  : string extends keyof T
    ? T
    : T & { [undeclared: string]: Absent };

/** Only the declared parts, so that Express infers the others as it would without the validator. */
type TypedParts<S> = {
  [Part in keyof S & ('params' | 'query' | 'body')]: {
    // The parameters of a parent router stay, as text.
    params: ParsedPart<S, 'params', never> & { [undeclared: string]: string };
    query: Beside<ParsedPart<S, 'query', never>, Request['query'], undefined>;
    body: ParsedPart<S, 'body', never>;
  }[Part];
};

/** Express has no type parameter for headers or cookies, so their types travel in that of `res.locals`. */
type TypedHeaders<S> = [keyof S & ('headers' | 'cookies')] extends [never]
  ? ServerResponse
  : {
      locals: Response['locals'] & {
        [Part in keyof S & ('headers' | 'cookies') as `~${Part}`]: ParsedPart<S, Part, never>;
      };
    };

/** Middleware that fits anywhere by its first signature, and types the handlers beside it by its second. */
export interface Validator<S extends RequestSchemas> {
  (req: IncomingMessage, res: ServerResponse, next: NextFunction): void;
  (req: TypedParts<S>, res: TypedHeaders<S>, next: NextFunction): void;
}

/** The parsed parts of a request of the type `R`. */
interface ValidParts<R> {
  readonly params: (R & { params: unknown })['params'];
  readonly query: (R & { query: unknown })['query'];
  readonly headers: (R & { res: { locals: { '~headers': unknown } } })['res']['locals']['~headers'];
  readonly cookies?: unknown;
  readonly body: (R & { body: unknown })['body'];
}

type CookiesOf<R> = (R & { res: { locals: { '~cookies': unknown } } })['res']['locals']['~cookies'];

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the place that Express offers for additions
  namespace Express {
    interface Request {
      /** The parts that validators have parsed. It is there once one of them has passed. */
      // Cookies are optional, for a mock, until a validator has typed them. The key is `never` for a request whose
      // locals may lack '~cookies'; `as` waits until a key is read, since sooner it is circular. Only the compiler's own
      // aliases are used there, or the ESM and the CommonJS declarations would not count as the same type.
      valid: ValidParts<this> & {
        readonly [
          Key in 'cookies' as Extract<
            Key,
            Exclude<
              keyof Extract<
                this,
                Partial<
                  Record<'res', Record<'locals', object & Partial<Record<'~cookies', undefined>>> | undefined>
                >
              >,
              keyof this
            >
          >
        ]: CookiesOf<this>;
      };
    }
  }
}

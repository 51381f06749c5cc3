import type { AnySchema, Parsed, Pure } from '@shapewright/core';
import type { NextFunction, Request, Response } from 'express';
import type { ParsedPart, RequestSchemas } from '../request/types.js';

type Delimiter = '/' | '.' | '-' | '{' | '}' | '?' | '\\' | '~' | '@' | ',' | ';' | '=' | ':';

/** The name at the start of a text. */
type NameAt<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Delimiter
    ? Name
    : NameAt<Rest, `${Name}${First}`>
  : Name;

type NamesAfter<Path, Sign extends string> = Path extends `${infer Before}${Sign}${infer Rest}`
  ? (Before extends `${string}\\` ? never : NameAt<Rest>) | NamesAfter<Rest, Sign>
  : never;

type Names<Path> = NamesAfter<Path, ':'> | NamesAfter<Path, '*'>;

type OutsideBraces<Path> = Path extends `${infer Before}{${string}}${infer After}`
  ? `${Before}${OutsideBraces<After>}`
  : Path;

type RequiredNames<Path, Name = Names<OutsideBraces<Path>>> = Name extends string
  ? Path extends `${string}:${Name}?${string}`
    ? never
    : Name
  : never;

/** The parameters of a path that has no `params` schema. */
type PathParams<Path> = string extends Path
  ? Record<string, string>
  : { [Name in Names<Path>]: Name extends RequiredNames<Path> ? string : string | undefined };

/** A `T`, or anything that `toJSON` makes one, at any depth. */
type Sendable<T> = unknown extends T ? T : Loosened<T> | { toJSON(): Loosened<T> };

type Loosened<T> = T extends string | number | boolean | bigint | Date | null | undefined
  ? T
  : { readonly [K in keyof T]: Sendable<T[K]> };

type BodyFor<Declared> = Declared extends AnySchema
  ? Sendable<Pure<Declared>>
  : Declared extends { readonly contentType: `${string}json${string}`; readonly schema?: undefined }
    ? unknown
    : Declared extends { readonly schema: infer Schema; readonly contentType?: `${string}json${string}` }
      ? BodyFor<Schema>
      : Declared extends { readonly contentType: string }
        ? string | Uint8Array
        : never;

/** The key of `responses` that speaks for a status: itself, its range, or `default`. */
type KeyFor<Responses, Status extends number> = Status extends keyof Responses
  ? Status
  : `${Status}` extends keyof Responses
    ? `${Status}`
    : `${Status}` extends `${infer Class}${string}`
      ? `${Class}XX` extends keyof Responses
        ? `${Class}XX`
        : 'default'
      : never;

/** In place of `never`, a type that no body has either and that the compiler's message can show. */
type OrExplained<Body, Status extends number> = [Body] extends [never]
  ? Record<`responses declares no body for status ${Status}`, never>
  : Body;

type BodyAt<Responses, Status extends number> = OrExplained<
  BodyFor<Responses[(number extends Status ? keyof Responses : KeyFor<Responses, Status>) & keyof Responses]>,
  Status
>;

/** An Express response whose `json`, `jsonp` and `send` take what is declared for its status. */
type TypedResponse<Responses, Status extends number> = {
  status<Code extends number>(code: Code): TypedResponse<Responses, Code>;
} & Response<BodyAt<Responses, Status>>;

type ApiRequest<Path, Spec> = Request<
  ParsedPart<Spec, 'params', PathParams<Path>>,
  unknown,
  ParsedPart<Spec, 'body', unknown>,
  ParsedPart<Spec, 'query', Request['query']>
> & {
  valid: {
    [Part in keyof Spec & keyof RequestSchemas]: Spec[Part] extends AnySchema ? Parsed<Spec[Part]> : never;
  };
};

/**
 * The handler of a route, for one that is written apart from its declaration.
 *
 * @example
 * const spec = { params: Id, responses: { 200: User } };
 * const show: ApiHandler<'/users/:id', typeof spec> = (req, res) => res.json(users.get(req.params.id));
 */
export type ApiHandler<Path extends string, Spec> = (
  req: ApiRequest<Path, Spec>,
  res: Spec extends { readonly responses: infer Responses } ? TypedResponse<Responses, 200> : Response,
  next: NextFunction,
) => unknown;

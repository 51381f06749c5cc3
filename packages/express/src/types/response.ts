import type { AnySchema, Pure } from '@shapewright/core';
import type { Response } from 'express';
import type { Body, Inferred, Misfit, NoBody, Why } from './sendable.js';

type JsonType = 'application/json' | `${string}+json`;

type BodyOfType<Type, Schema> = Type extends JsonType | `${JsonType};${string}`
  ? Schema extends AnySchema
    ? Pure<Schema>
    : unknown
  : string | Uint8Array;

type BodyFor<Declared> = Declared extends AnySchema
  ? Pure<Declared>
  : Declared extends { readonly content: infer Content }
    ? { [Type in keyof Content]: BodyOfType<Type, Content[Type]> }[keyof Content]
    : Declared extends { readonly contentType: infer Type }
      ? BodyOfType<
          Type,
          Declared['schema' & keyof Declared] extends infer S extends AnySchema
            ? [S] extends [never]
              ? null
              : S
            : null
        >
      : Declared extends { readonly schema: infer Schema extends AnySchema }
        ? Pure<Schema>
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
type OrExplained<Wanted, Status extends number> = [Wanted] extends [never]
  ? Record<NoBody<Status>, never>
  : Wanted;

type BodyAt<Responses, Status extends number> = OrExplained<
  BodyFor<Responses[(number extends Status ? keyof Responses : KeyFor<Responses, Status>) & keyof Responses]>,
  Status
>;

/** What stands for the statuses of a route without `responses` of its own. */
export type AnyOtherResponse = Record<'default', { readonly contentType: 'application/json' }>;

/* eslint-disable @typescript-eslint/no-explicit-any -- Express's own constraint and default */
export type AnyLocals = Record<string, any>;

/**
 * The second signature takes nothing. With one alone, the compiler would print all of the argument's type before
 * the cause; with two, it starts with the first signature.
 */
interface Send<Wanted, Self> {
  <const Given>(body?: Body<Why<Wanted, Given>, Wanted, Given>): Self;
  <const Given>(body: Misfit<Why<Wanted, Given>> | Inferred<Given>): Self;
}

/** The sending methods of a response, for one status. */
export interface Sending<Wanted, Locals extends AnyLocals> extends Response<any, Locals> {
  json: Send<Wanted, this>;
  jsonp: Send<Wanted, this>;
  send: Send<Wanted, this>;
}

type SendingAt<Wanted, Locals extends AnyLocals> = unknown extends Wanted
  ? Response<unknown, Locals>
  : Sending<Wanted, Locals>;

/** An Express response whose `json`, `jsonp` and `send` take what is declared for its status. */
export type TypedResponse<Responses, Status extends number, Locals extends AnyLocals> = {
  status<Code extends number>(code: Code): TypedResponse<Responses, Code, Locals>;
} & SendingAt<BodyAt<Responses, Status>, Locals>;

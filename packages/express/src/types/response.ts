import type { AnySchema, Pure } from '@shapewright/core';
import type { Response } from 'express';
import type { Items, StreamOptions } from '../response/stream.js';
import type { Body, Inferred, Misfit, NoBody, Sendable, Why } from './sendable.js';

type JsonType = 'application/json' | `${string}+json`;

type StreamType = 'text/event-stream' | 'application/x-ndjson' | 'application/jsonl';

/** What a `File` and a `Blob` have in common, in the DOM's types and in Node's. */
interface BlobLike {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<ArrayBuffer>;
}

type ValueOf<Schema> = Schema extends AnySchema ? Pure<Schema> : unknown;

type OrBytes<Value> = Value extends BlobLike ? BlobLike | Uint8Array | ArrayBuffer : Value;

type BodyOfType<Type, Schema> = Type extends JsonType | `${JsonType};${string}`
  ? OrBytes<ValueOf<Schema>>
  : string | Uint8Array | OrBytes<Extract<ValueOf<Schema>, BlobLike>>;

type BodyFor<Declared> = Declared extends AnySchema
  ? OrBytes<Pure<Declared>>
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
        ? OrBytes<Pure<Schema>>
        : never;

type ItemOfType<Type, Schema> = Type extends StreamType | `${StreamType};${string}` ? ValueOf<Schema> : never;

type ItemFor<Declared> = Declared extends { readonly content: infer Content }
  ? { [Type in keyof Content]: ItemOfType<Type, Content[Type]> }[keyof Content]
  : Declared extends { readonly contentType: infer Type }
    ? ItemOfType<Type, Declared extends { readonly schema: infer Schema } ? Schema : null>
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

type DeclaredAt<Responses, Status extends number> = Responses[(number extends Status
  ? keyof Responses
  : KeyFor<Responses, Status>) &
  keyof Responses];

type BodyAt<Responses, Status extends number> = OrExplained<BodyFor<DeclaredAt<Responses, Status>>, Status>;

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
  /**
   * Sends each item as a server-sent event or a JSON line, checked as a body is. The promise resolves when the stream
   * is over. An error goes to the app's error handling, and breaks the connection if an item has been sent.
   */
  stream<Item extends Sendable<ItemFor<DeclaredAt<Responses, Status>>>>(
    items: Items<Item>,
    options?: StreamOptions<Item>,
  ): Promise<void>;
} & SendingAt<BodyAt<Responses, Status>, Locals>;

import type { AnySchema } from '@shapewright/core';
import type { Response } from 'express';
import type { Items, StreamOptions } from '../response/stream.js';
import type { GenericProbe, WhileGeneric } from './arguments.js';
import type { NoBody, Send, Sendable, WrongBody } from './sendable.js';
import type { ResponseValue } from './write-only.js';

type JsonType = 'application/json' | `${string}+json`;

type StreamType = 'text/event-stream' | 'application/x-ndjson' | 'application/jsonl';

/** What a `File` and a `Blob` have in common, in the DOM's types and in Node's. */
interface BlobLike {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<ArrayBuffer>;
}

type ValueOf<Schema> = Schema extends AnySchema ? ResponseValue<Schema> : unknown;

type OrBytes<Value> = Value extends BlobLike ? BlobLike | Uint8Array | ArrayBuffer : Value;

type BodyOfType<Type, Schema> = Type extends JsonType | `${JsonType};${string}`
  ? OrBytes<ValueOf<Schema>>
  : string | Uint8Array | OrBytes<Extract<ValueOf<Schema>, BlobLike>>;

type BodyFor<Declared> = Declared extends AnySchema
  ? OrBytes<ResponseValue<Declared>>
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
        ? OrBytes<ResponseValue<Schema>>
        : never;

type ItemOfType<Type, Schema> = Type extends StreamType | `${StreamType};${string}` ? ValueOf<Schema> : never;

type ItemFor<Declared> = Declared extends { readonly content: infer Content }
  ? { [Type in keyof Content]: ItemOfType<Type, Content[Type]> }[keyof Content]
  : Declared extends { readonly contentType: infer Type }
    ? ItemOfType<Type, Declared extends { readonly schema: infer Schema } ? Schema : null>
    : never;

/** The key of `responses` that applies to a status: itself, its range, or `default`. */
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
type OrExplained<Wanted, Status extends number> = [Wanted] extends [never] ? NoBody<Status> : Wanted;

type DeclaredAt<Responses, Status extends number> = Responses[(number extends Status
  ? keyof Responses
  : KeyFor<Responses, Status>) &
  keyof Responses];

type BodyAt<Responses, Status extends number> = OrExplained<BodyFor<DeclaredAt<Responses, Status>>, Status>;

/** What stands for the statuses of a route without `responses` of its own. */
export type AnyOtherResponse = Record<'default', { readonly contentType: 'application/json' }>;

/* eslint-disable @typescript-eslint/no-explicit-any -- Express's own constraint and default */
export type AnyLocals = Record<string, any>;

/** The sending methods of a response, for one status. */
export interface Sending<Wanted, Locals extends AnyLocals> extends Response<any, Locals> {
  /** Only the compiler sees this. It keeps a handler from a route that answers with another body. */
  readonly '~body'?: (body: Sendable<Wanted>) => void;
  json: Send<Wanted, this>;
  jsonp: Send<Wanted, this>;
  send: Send<Wanted, this>;
}

/** The input type of a schema, and `never` for anything else. Unlike a conditional type, it reads a generic one too. */
type InputOf<S, Types = S['~types' & keyof S]> = Types['input' & keyof Types];

/** What a generic function may send for a declaration whose schema is generic: just that schema's `Pure`. */
type GenericBody<Declared> = InputOf<Declared> | InputOf<Declared['schema' & keyof Declared]>;

/** Where no stream is declared, any item is let through, and the call fails on `AfterStream`. */
type StreamItem<Declared, Wanted = ItemFor<Declared>> = WhileGeneric<
  Wanted,
  GenericBody<Declared>,
  [Wanted] extends [never] ? unknown : Wanted | Sendable<Wanted>
>;

/** The arguments after those of `stream`: none or, for items where no stream is declared, a list that names the cause. */
type AfterStream<Wanted, Item, Status extends number> = WhileGeneric<
  Wanted,
  [],
  [Wanted] extends [never]
    ? [Item] extends [never]
      ? []
      : WrongBody<`responses declares no stream for status ${Status}`>
    : []
>;

type SendingOnceKnown<Probe, Declared, Wanted, Locals extends AnyLocals> = Probe extends unknown
  ? string extends Probe
    ? Response<GenericBody<Declared>, Locals>
    : unknown extends Wanted
      ? Response<unknown, Locals>
      : Sending<Wanted, Locals>
  : never;

type SendingAt<
  Responses,
  Status extends number,
  Locals extends AnyLocals,
  Wanted = BodyAt<Responses, Status>,
> = SendingOnceKnown<GenericProbe<Wanted>, DeclaredAt<Responses, Status>, Wanted, Locals>;

/** An Express response whose `json`, `jsonp` and `send` take what is declared for its status. */
export type TypedResponse<Responses, Status extends number, Locals extends AnyLocals> = {
  status<Code extends number>(code: Code): TypedResponse<Responses, Code, Locals>;
  /**
   * Sends each item as a server-sent event or a JSON line, checked as a body is. The promise resolves when the stream
   * is over. An error goes to the app's error handling, and breaks the connection if an item has been sent.
   */
  stream<Item extends StreamItem<DeclaredAt<Responses, Status>>>(
    items: Items<Item>,
    options?: StreamOptions<Item>,
    ...cause: AfterStream<ItemFor<DeclaredAt<Responses, Status>>, Item, Status>
  ): Promise<void>;
} & SendingAt<Responses, Status, Locals>;

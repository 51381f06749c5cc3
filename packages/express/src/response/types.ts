import type { AnySchema } from '@shapewright/core';

/** `null` is a response without content. */
export type ResponseSpec =
  | AnySchema
  | null
  | {
      readonly description?: string;
      readonly schema?: AnySchema;
      readonly contentType?: string;
      /** A schema, or `null` for none, by media type. It takes the place of `schema` and `contentType`. */
      readonly content?: Readonly<Record<string, AnySchema | null>>;
      /** An object schema with a key for each header. */
      readonly headers?: AnySchema;
      /** Bodies, in a list or by name. One with a name may be `{ summary?, description?, value }`. */
      readonly examples?: readonly unknown[] | Readonly<Record<string, unknown>>;
    };

export type Responses = { readonly [status: number]: ResponseSpec } & {
  readonly [range in `${1 | 2 | 3 | 4 | 5}XX` | 'default']?: ResponseSpec;
};

import type { AnySchema, Flat } from './infer.js';

/**
 * One key of an object schema. The schema's type is a union of these, made into an object only when it is read:
 * adding to a union is cheap, while an intersection would be worked through again at every step of a chain.
 */
export interface Field<Key extends string = string, Input = unknown, Output = unknown, P = unknown> {
  readonly key: Key;
  readonly input: Input;
  readonly output: Output;
  readonly presence: P;
}

export type UnknownKeys = 'strip' | 'strict' | 'passthrough';

interface OtherKeys {
  strip: unknown;
  strict: unknown;
  passthrough: Record<string, unknown>;
}

export interface ObjectTypes<F extends Field, U extends UnknownKeys> {
  readonly input: Flat<
    { [X in F as X['presence'] extends 'required' ? X['key'] : never]: X['input'] } & {
      [X in F as X['presence'] extends 'required' ? never : X['key']]?: X['input'];
    } & OtherKeys[U]
  >;
  readonly output: Flat<
    { [X in F as 'optional' extends X['presence'] ? never : X['key']]: X['output'] } & {
      [X in F as 'optional' extends X['presence'] ? X['key'] : never]?: X['output'];
    } & OtherKeys[U]
  >;
  readonly presence: 'required';
}

/** `Key`, or a sentence that the compiler prints when the object has that key already. */
export type NewKey<Key extends string, F extends Field> = Key extends F['key']
  ? string extends F['key']
    ? Key
    : `The key '${Key}' is already defined`
  : Key;

export type Without<F extends Field, Key> = F extends unknown ? (F['key'] extends Key ? never : F) : never;

export type Only<F extends Field, Key> = F extends unknown ? (F['key'] extends Key ? F : never) : never;

export type WithPresence<F extends Field, P> = F extends unknown
  ? Field<F['key'], F['input'], F['output'], P>
  : never;

export type SchemaMap = Readonly<Record<string, AnySchema>>;

/** The fields of a map of schemas. */
export type RequiredFields<M extends SchemaMap> = {
  [K in keyof M]: Field<
    `${K & (string | number)}`,
    M[K]['~types']['input'],
    M[K]['~types']['output'],
    M[K]['~types']['presence']
  >;
}[keyof M];

/** The same, each made optional. One with a default keeps it. */
export type OptionalFields<M extends SchemaMap> = {
  [K in keyof M]: Field<
    `${K & (string | number)}`,
    M[K]['~types']['input'],
    M[K]['~types']['output'],
    M[K]['~types']['presence'] extends 'defaulted' ? 'defaulted' : 'optional'
  >;
}[keyof M];

export type NoFields = Record<never, never>;

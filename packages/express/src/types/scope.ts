import type { AnySchema, Parsed } from '@shapewright/core';

export type TextPart = 'params' | 'query' | 'headers' | 'cookies';

/**
 * What reaches a route from its API, its groups and its middleware. A member is `unknown` where nothing is declared.
 */
export interface Scope {
  readonly path: string;
  readonly params: unknown;
  readonly query: unknown;
  readonly headers: unknown;
  readonly cookies: unknown;
  readonly responses: unknown;
  /** What `defineMiddleware` puts in `res.locals`. */
  readonly locals: unknown;
  /** What plain middleware says of `res.locals`. */
  readonly plainLocals: unknown;
}

export interface EmptyScope extends Scope {
  readonly path: '';
}

/** The keys of both, and `Inner`'s where both have one. */
export type Over<Outer, Inner> = unknown extends Outer
  ? Inner
  : unknown extends Inner
    ? Outer
    : Merged<Outer, Inner>;

type Merged<Outer, Inner> = Outer extends unknown
  ? Inner extends unknown
    ? Flat<
        {
          [
            K in keyof Outer as K extends keyof Inner ? (string extends keyof Inner ? K : never) : K
          ]: Outer[K];
        } & Inner
      >
    : never
  : never;

/** One plain object, which is what an editor shows and a declaration file spells out. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

export type OwnPart<Spec, Part extends string> = Spec extends {
  readonly [K in Part]: infer S extends AnySchema;
}
  ? Parsed<S>
  : unknown;

interface HasResponses {
  readonly responses: unknown;
}

type OwnResponses<Spec> = Spec extends HasResponses ? Spec['responses'] : unknown;

/** What one middleware adds. */
type Added<M, Key extends keyof Scope> = M extends { readonly '~adds': infer Adds extends Scope }
  ? Adds[Key]
  : Key extends 'plainLocals'
    ? M extends (req: never, res: infer Res, next: never) => unknown
      ? Res extends { locals: infer Locals }
        ? Declared<Locals>
        : unknown
      : unknown
    : unknown;

/** The named keys of an object. */
type Declared<T, Named = { [K in keyof T as string extends K ? never : K]: T[K] }> = 0 extends 1 & T
  ? unknown
  : [keyof Named] extends [never]
    ? unknown
    : Named;

type AddedByAll<M, Key extends keyof Scope> = (
  M extends unknown ? (added: Added<M, Key>) => void : never
) extends (added: infer All) => void
  ? All
  : unknown;

interface HasMiddleware {
  readonly middleware: readonly unknown[];
}

type ByMiddleware<Spec, Key extends keyof Scope> = Spec extends HasMiddleware
  ? AddedByAll<Spec['middleware'][number], Key>
  : unknown;

type PartWithin<Outer extends Scope, Spec, Part extends TextPart> = Over<
  Over<Outer[Part], ByMiddleware<Spec, Part>>,
  OwnPart<Spec, Part>
>;

/** The scope inside an API, a group or a route with these options. Each member is worked out only when it is read. */
export interface Within<Outer extends Scope, Path extends string, Spec> {
  readonly path: `${Outer['path']}${Path}`;
  readonly params: PartWithin<Outer, Spec, 'params'>;
  readonly query: PartWithin<Outer, Spec, 'query'>;
  readonly headers: PartWithin<Outer, Spec, 'headers'>;
  readonly cookies: PartWithin<Outer, Spec, 'cookies'>;
  readonly responses: Over<Over<Outer['responses'], ByMiddleware<Spec, 'responses'>>, OwnResponses<Spec>>;
  readonly locals: Outer['locals'] & ByMiddleware<Spec, 'locals'>;
  readonly plainLocals: Outer['plainLocals'] & ByMiddleware<Spec, 'plainLocals'>;
}

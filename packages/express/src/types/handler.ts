import type { NextFunction, Request, Response } from 'express';
import type { PathParams } from './path.js';
import type { AnyLocals, AnyOtherResponse, TypedResponse } from './response.js';
import type { EmptyScope, Over, OwnPart, Scope, TextPart, Within } from './scope.js';

type Or<T, Otherwise> = unknown extends T ? Otherwise : T;

type ValidParts<S extends Scope, Spec> = {
  [Part in TextPart as unknown extends S[Part] ? never : Part]: S[Part];
} & ('body' extends keyof Spec ? { body: OwnPart<Spec, 'body'> } : unknown);

/**
 * An intersection is assignable wherever one member is, and `this` is that member alone in such a comparison, but
 * the whole when a property is read. So this passes for a plain `Request`, and yet leaves the parts their exact types.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` can be overridden by a conditional type
export interface PlainRequest extends Request<any, unknown, unknown, any> {
  params: '~parsed' extends keyof this ? unknown : Request['params'];
  query: '~parsed' extends keyof this ? unknown : Request['query'];
}

export type ApiRequest<S extends Scope, Spec, Params> = PlainRequest & {
  /** Only the compiler sees this. */
  readonly '~parsed'?: true;
  params: Params;
  query: Or<S['query'], Request['query']>;
  body: OwnPart<Spec, 'body'>;
  valid: ValidParts<S, Spec>;
};

/**
 * Undeclared keys of `res.locals` are errors only after `defineMiddleware`, since a program with plain middleware
 * may read what it has not typed.
 */
type LocalsOf<S extends Scope> = unknown extends S['locals']
  ? AnyLocals & S['plainLocals']
  : S['locals'] & S['plainLocals'] & object;

export type ApiResponse<S extends Scope, Spec, Locals extends AnyLocals> = unknown extends S['responses']
  ? Response<AnyLocals[string], Locals>
  : TypedResponse<
      'responses' extends keyof Spec ? S['responses'] : Over<AnyOtherResponse, S['responses']>,
      200,
      Locals
    >;

/** A parameter of the path that no schema declares is text. */
type ParamsOf<S extends Scope, Text = PathParams<S['path']>> = unknown extends S['params']
  ? Text
  : string extends keyof Text
    ? S['params']
    : keyof Text extends keyof S['params']
      ? S['params']
      : Over<Text, S['params']>;

/** As `NoInfer`, but it leaves no trace in the type. Searching a handler for `Spec` would be a third of a route's cost. */
export type OnceKnown<Spec, T> = { known: T }[Spec extends unknown ? 'known' : never];

type HandlerIn<S extends Scope, Spec> = (
  req: OnceKnown<Spec, ApiRequest<S, Spec, ParamsOf<S>>>,
  res: OnceKnown<Spec, ApiResponse<S, Spec, LocalsOf<S>>>,
  next: NextFunction,
) => unknown;

/**
 * The handler of a route, for one that is written apart from its declaration. The third argument is the type of
 * the API or the group, where that adds something.
 *
 * @example
 * const spec = { params: Id, responses: { 200: User } };
 * const show: ApiHandler<'/users/:id', typeof spec> = (req, res) => res.json(users.get(req.params.id));
 */
export type ApiHandler<
  Path extends string,
  Spec,
  Of extends { readonly '~scope'?: Scope } = { readonly '~scope'?: EmptyScope },
> = HandlerIn<Within<Of['~scope'] & {}, Path, Spec>, Spec>;

// Ways in which programs use the types, which must go on compiling whatever the routes gain.
import { defineSchema } from '@shapewright/core';
import { createApi, type ApiHandler, type GroupOptions, type RouteSpec } from '@shapewright/express';
import { expectTypeOf } from 'expect-type';
import type { Request } from 'express';

const api = createApi({ title: 'Programs', version: '1' });
const Id = defineSchema().integer('id');

// A function passes on the options that it was given.

const exact = <S extends RouteSpec>(spec: S & Record<Exclude<keyof S, keyof RouteSpec>, never>) =>
  api.get('/x', spec, (_req, res) => res.end());

const get = <Path extends string, const S extends RouteSpec>(
  path: Path,
  spec: S & RouteSpec & Record<Exclude<keyof S, keyof RouteSpec>, never>,
  handler: ApiHandler<Path, S>,
) => api.get(path, spec, handler);
get('/:id', { params: Id }, (req) => expectTypeOf(req.params.id).toEqualTypeOf<number>());

const put = <Path extends string, const S extends RouteSpec>(
  path: Path,
  spec: S & Record<Exclude<keyof S, keyof RouteSpec>, never>,
  handler: ApiHandler<Path, S>,
) => api.put(path, spec, handler);

const post = <Path extends string, const S extends RouteSpec>(
  path: Path,
  spec: S,
  handler: ApiHandler<Path, S>,
) => api.post(path, spec, handler);

const group = <const Options extends GroupOptions>(options: Options) => api.group('/v1', options);

// A test makes a request of its own.

const valid: Request['valid'] = { params: {}, query: {}, headers: {}, body: undefined };
const withCookies: Request['valid'] = { ...valid, cookies: {} };
declare const request: Request;
const cookies: unknown = request.valid.cookies;

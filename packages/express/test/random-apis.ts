import { defineObjectSchema, type AnySchema } from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../core/test/generated-vocabulary.js';
import { createApi, type Api, type RouteSpec } from '../src/index.js';
import { samples } from './generated-routes.js';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** An API whose handlers are right, with random schemas in every part of a request and in an answer. */
export function randomApi(seed: number): Api {
  let draws = 0;
  const draw = (cases: fc.Arbitrary<{ schema: AnySchema }>): AnySchema =>
    (fc.sample(cases, { seed: seed * 100 + draws++, numRuns: 1 })[0] as { schema: AnySchema }).schema;
  const api = createApi({ title: 'Random', version: '1', unrepresentable: 'any' });
  const add = (path: string, spec: RouteSpec): void =>
    void api.post(path, { ...spec, responses: { 204: null } }, (_req, res) => res.status(204).end());

  add('/styles', {
    query: draw(samples('query')),
    headers: draw(samples('header')),
    cookies: draw(samples('cookie')),
  });
  add('/forms', { body: draw(samples('form')), bodyTypes: seed % 2 ? [FORM, MULTIPART] : [MULTIPART, FORM] });
  for (const [name, cases] of Object.entries({ schema: schemaCases, vocabulary: vocabularyCases })) {
    const part = (): AnySchema => defineObjectSchema({ a: draw(cases) });
    add(`/${name}/path/:a`, { params: part() });
    add(`/${name}/text`, { [['query', 'headers', 'cookies'][seed % 3] as string]: part() });
    add(`/${name}/form`, { body: part(), bodyTypes: [seed % 2 ? FORM : MULTIPART] });
    add(`/${name}/json`, { body: draw(cases), ...(seed % 4 === 0 && { unknownKeys: 'reject' }) });
  }
  const echoed = defineObjectSchema({ a: draw(schemaCases) });
  api.post('/echo', { body: echoed, responses: { 200: echoed } }, (req, res) => res.json(req.body));
  return api;
}

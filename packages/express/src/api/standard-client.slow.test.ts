import { defineSchema, field, type AnySchema, type JSONSchema } from '@shapewright/core';
import type { OpenApiDocument } from '@shapewright/json-schema';
import fc from 'fast-check';
import { judgeOf } from '../../../json-schema/test/openapi-judges.js';
import { samples, type Sample } from '../../test/generated-routes.js';
import { listen } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';

interface Built extends RequestInit {
  readonly url: string;
  readonly headers: Record<string, string>;
}

const { buildRequest } = jest.requireActual<{ buildRequest(options: object): Built }>(
  'swagger-client/lib/execute/index.js',
);

const BODY_TYPES = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
};
const Errors = defineSchema().array('errors', 'string');

const cases = fc.sample(
  fc.record({
    params: samples('path'),
    query: samples('query'),
    headers: samples('header'),
    cookies: samples('cookie'),
    body: fc
      .constantFrom('json', 'form', 'multipart')
      .chain((kind) => samples(kind).map((each) => ({ ...each, kind }))),
    hasOwnProblem: fc.boolean(),
    unknownKeys: fc.constantFrom('strip', 'reject'),
  }),
  { seed: 13, numRuns: Number(process.env.SHAPEWRIGHT_RUNS ?? 24) },
);

function operationOf({ paths }: OpenApiDocument, id: string): OpenApiDocument['paths'][string]['post'] {
  return Object.values(paths).find(({ post }) => post?.operationId === id)?.post;
}

/** JSON content is given as text, as Swagger UI gives it: swagger-client would make `[1]` of `[[1]]`. */
function parametersFor(document: OpenApiDocument, id: string, parts: readonly Sample[]): object {
  const values: Record<string, unknown> = Object.assign({}, ...parts.map(({ value }) => value));
  for (const { name, content } of operationOf(document, id)?.parameters ?? []) {
    if (content) values[name] = JSON.stringify(values[name]);
  }
  return values;
}

/** The answer's status, media type, headers and body, as a validator that is not Ajv finds them in the document. */
async function expectDocumented(answer: Response, document: OpenApiDocument, id: string): Promise<unknown> {
  const response = operationOf(document, id)?.responses[answer.status];
  const schema = response?.content?.[answer.headers.get('content-type')?.split(';')[0] ?? '']?.schema;
  const fits = (each: JSONSchema | undefined, value: unknown): boolean =>
    each !== undefined && judgeOf({ ...each, components: document.components }, '3.1')(value);
  const body: unknown = await answer.json();
  expect([id, answer.status, body, fits(schema, body)]).toEqual([id, answer.status, body, true]);
  expect(Object.keys(response?.headers ?? {})).toEqual(answer.headers.has('location') ? ['Location'] : []);
  for (const [name, header] of Object.entries(response?.headers ?? {}))
    expect(fits(header.schema, answer.headers.get(name))).toBe(true);
  return body;
}

onEachExpress(({ express, createApi }) => {
  it('a standard client can call what is documented, and gets what is documented', async () => {
    const api = createApi({ title: 'Generated', version: '1' });
    const seen = new Map<number, unknown>();
    for (const [
      index,
      { params, query, headers, cookies, body, hasOwnProblem, unknownKeys },
    ] of cases.entries()) {
      const withFile = (body.schema as ReturnType<typeof defineSchema>).field('file', field.file());
      const spec = {
        operationId: `call${index}`,
        params: params.schema,
        query: query.schema,
        headers: headers.schema,
        cookies: cookies.schema,
        body: body.kind === 'multipart' ? (withFile as AnySchema) : body.schema,
        bodyTypes: [BODY_TYPES[body.kind]],
        bodyLimit: 5000,
        unknownKeys,
        responses: { 201: { schema: body.schema, headers: defineSchema().string('Location') } },
        ...(hasOwnProblem && {
          status: 422,
          problem: { schema: Errors, format: (error: Error) => ({ errors: [error.message] }) },
        }),
      };
      api.post(`/${index}/:${Object.keys(params.value as object).join('/:')}`, spec, async (req, res) => {
        const { file } = req.body as { file?: File };
        seen.set(
          index,
          JSON.parse(
            JSON.stringify({ ...req.valid, body: { ...(req.body as object), file: await file?.text() } }),
          ),
        );
        res.status(201).location('/1').json(req.body);
      });
    }
    const origin = await listen(express().use('/v1', api.router));
    const spec = (await (await fetch(`${origin}/v1/openapi.json`)).json()) as OpenApiDocument;

    for (const [index, { hasOwnProblem, unknownKeys, body, ...parts }] of cases.entries()) {
      const operationId = `call${index}`;
      const isUpload = body.kind === 'multipart';
      const parameters = parametersFor(spec, operationId, Object.values<Sample>(parts));
      const requestBody = {
        ...(body.value as object),
        ...(isUpload && { file: new File(['abc'], 'a.txt') }),
      };
      const { url, ...request } = buildRequest({
        spec,
        operationId,
        parameters,
        requestBody,
        contextUrl: origin,
      });
      if (body.kind === 'json') request.body = JSON.stringify(request.body);
      // As swagger-client does before it sends, so that `fetch` adds the boundary.
      if (isUpload) delete request.headers['Content-Type'];
      const send = async (status: number, changes: RequestInit = {}, to = url): Promise<unknown> => {
        const answer = await fetch(to, { ...request, ...changes });
        const json = await expectDocumented(answer, spec, operationId);
        if (answer.status !== status)
          throw new Error(`${to} got ${answer.status}, not ${status}: ${JSON.stringify(json)}`);
        return json;
      };

      expect(await send(201)).toEqual(body.value);
      const meant = Object.fromEntries(
        Object.entries<Sample>(parts).map(([part, { value }]) => [part, value]),
      );
      expect([url, seen.get(index)]).toEqual([
        url,
        { ...meant, body: { ...requestBody, file: isUpload ? 'abc' : undefined } },
      ]);
      const type = `${BODY_TYPES[body.kind]}; boundary=a`;
      const refusals = [
        () => send(hasOwnProblem ? 422 : 400, {}, url.split('?')[0]),
        () => send(413, { body: 'a'.repeat(6000), headers: { 'content-type': type } }),
        () => send(415, { body: 'a', headers: { 'content-type': 'text/html' } }),
        () => send(400, {}, url.replace(`/v1/${index}/`, '$&%E0')),
      ];
      await refusals[index % refusals.length]?.();
    }
  }, 120_000);
});

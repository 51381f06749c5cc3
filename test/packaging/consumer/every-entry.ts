import type { AddressInfo } from 'node:net';
import express from 'express';
import { defineSchema, field, findIssues, fromJSONSchema, parse, validate, type Pure } from 'shapewright';
import { createApi, validateBody } from 'shapewright/express';
import { is } from 'shapewright/is';
import { diffSchemas, exportSchema, inferSchema, sample } from 'shapewright/json-schema';
import { de, en } from 'shapewright/locales';

const User = defineSchema().string('name', { minLength: 1 }).integer('age', { minimum: 0 });
const ada: Pure<typeof User> = { name: 'Ada', age: 36 };
// @ts-expect-error -- the types came through, and are not `any`
const wrong: Pure<typeof User> = { name: 'Ada', age: '36' };

const api = createApi({ title: 'Users', version: '1.0.0' });
api.post('/users', { body: User, responses: { 201: User.pick('name') } }, (req, res) => {
  // @ts-expect-error -- the body is typed
  void req.body.email;
  res.status(201).json(req.body);
});
api.post('/files', { body: defineSchema().file('note') }, async (req, res) => {
  res.json(`${req.body.note.name}: ${await req.body.note.text()}`);
});

const app = express();
app.post('/shout', express.json(), validateBody(User), (req, res) => {
  res.json(req.body.name.toUpperCase());
});
app.use(api.router);

async function report(origin: string): Promise<object> {
  async function send(path: string, body?: object): Promise<{ status: number; text: string }> {
    const post = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    };
    const response = await fetch(origin + path, body && post);
    return { status: response.status, text: await response.text() };
  }
  const form = new FormData();
  form.set('note', new Blob(['hello']), 'a.txt');
  const docs = await send('/docs/');
  const script = /src="([^"]*swagger-ui-bundle[^"]*)"/.exec(docs.text)?.[1];
  const [english, german] = [en, de].map((locale) => findIssues(wrong, User, { locale })[0]?.message);
  return {
    verdicts: [validate(ada, User), validate(wrong, User)],
    parsed: parse({ ...ada, admin: true }, User),
    metaSchema: validate({ type: 1 }, fromJSONSchema({ $ref: 'http://json-schema.org/draft-07/schema#' })),
    is: [is.uint(1), is.uint(-1)],
    translated: english !== german,
    exported: exportSchema(User.pick('age')),
    inferred: validate(ada, inferSchema([{ name: 'Bo', age: 1 }])),
    sampled: sample(field.string({ pattern: '^[a-c]{3}$' })),
    changed: diffSchemas(User.partial(), User, { role: 'request' }).verdict,
    shouted: await send('/shout', ada),
    created: await send('/users', ada),
    uploaded: await (await fetch(`${origin}/files`, { method: 'POST', body: form })).json(),
    refused: JSON.parse((await send('/users', { ...ada, age: -1 })).text),
    paths: Object.keys(JSON.parse((await send('/openapi.json')).text).paths),
    docs,
    script: script && (await fetch(new URL(script, `${origin}/docs/`)).then(describe)),
  };
}

async function describe(response: Response): Promise<object> {
  return { status: response.status, isSwaggerUi: (await response.text()).includes('SwaggerUIBundle') };
}

const server = app.listen(0, '127.0.0.1', async () => {
  const { port } = server.address() as AddressInfo;
  console.log(JSON.stringify(await report(`http://127.0.0.1:${port}`)));
  server.close();
});

import { defineSchema } from '@shapewright/core';
import type { Express, RequestHandler, Response } from 'express';
import { serve } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import type { RouteSpec } from '../index.js';

const Note = defineSchema().string('text', { maxLength: 5 });
const note = { text: '<é>', secret: 1 };

afterEach(() => jest.restoreAllMocks());

onEachExpress(({ express, createApi }) => {
  async function ask(
    app: Express,
    handler: RequestHandler = (_req, res) => res.json(note),
    spec: RouteSpec = {},
  ) {
    const api = createApi({ title: 'Notes', version: '1' });
    api.get('/', { responses: { 200: Note }, ...spec }, handler as never);
    return (await serve(app.use(api.router, catcher())))('/');
  }

  it('sends generated text with the headers of res.json, and stringifies nothing', async () => {
    const plain = await (await serve(express().get('/', (_req, res) => res.json({ text: '<é>' }))))('/');
    const stringify = jest.spyOn(JSON, 'stringify');
    for (const method of ['json', 'send'] as const) {
      const { text, headers } = await ask(express(), (_req, res) => res[method](note));
      expect([text, { ...headers, date: '' }]).toEqual([plain.text, { ...plain.headers, date: '' }]);
    }
    expect(stringify.mock.calls.filter(([value]) => value?.text === '<é>')).toEqual([]);
  });

  it.each([
    ['application/vnd.note+json', 'application/vnd.note+json; charset=utf-8'],
    ['application/*+json', 'application/json; charset=utf-8'],
  ])('gives it the media type for %s', async (contentType, sent) => {
    const { headers } = await ask(express(), undefined, {
      responses: { 200: { schema: Note, contentType } },
    });
    expect(headers['content-type']).toBe(sent);
  });

  it('reports a misfit as the general way does', async () => {
    expect((await ask(express(), (_req, res) => res.json({ text: 'too long' }))).status).toBe(599);
  });

  it.each([
    ['json spaces', 1, '{\n "text": "<é>"\n}'],
    ['json escape', true, '{"text":"\\u003cé\\u003e"}'],
    ['json replacer', (key: string, value: unknown) => (key ? 'x' : value), '{"text":"x"}'],
  ])("obeys the app's %s", async (name, setting, text) => {
    expect((await ask(express().set(name, setting))).text).toBe(text);
  });

  it('goes through a res.json that is wrapped on the response, on the app or on Express itself', async () => {
    const { json } = express.response;
    function wrapped(this: Response, data: unknown) {
      return json.call(this, { data });
    }
    const expected = '{"data":{"text":"<é>"}}';
    const wrap: RequestHandler = (_req, res, next) => ((res.json = wrapped), next());
    expect((await ask(express().use(wrap))).text).toBe(expected);
    const app = express();
    app.response.json = wrapped;
    expect((await ask(app)).text).toBe(expected);
    jest.spyOn(express.response, 'json').mockImplementation(wrapped);
    expect((await ask(express())).text).toBe(expected);
  });

  it('goes through a res.send that the handler has wrapped', async () => {
    const { text } = await ask(express(), (_req, res) => {
      const { send } = res;
      res.send = (body) => send.call(res, `[${body}]`);
      res.json(note);
    });
    expect(text).toBe('[{"text":"<é>"}]');
  });
});

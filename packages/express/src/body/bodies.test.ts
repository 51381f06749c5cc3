import { gzipSync } from 'node:zlib';
import { combineSchema, defineSchema, field } from '@shapewright/core';
import { de } from '@shapewright/core/locales';
import type { RequestHandler } from 'express';
import multer from 'multer';
import serverless from 'serverless-http';
import { errorsOf, serve } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { RouteSpec } from '../index.js';

const [JSON_TYPE, FORM] = ['application/json', 'application/x-www-form-urlencoded'];
const MULTIPART = 'multipart/form-data';

const part = (parameters: string, content: string, headers = '') =>
  `--XX\r\nContent-Disposition: form-data; ${parameters}\r\n${headers}\r\n${content}\r\n`;
const file = (name: string, size: number) => part(`name="${name}"; filename="a.txt"`, 'x'.repeat(size));
const form = (...parts: string[]) => ({
  type: `${MULTIPART}; boundary=XX`,
  body: Buffer.from(`${parts.join('')}--XX--\r\n`, 'latin1'),
});

collectWarnings();

onEachExpress(({ express, createApi, validateBody }) => {
  const show: RequestHandler = (req, res) =>
    void res.json({ body: req.body instanceof File ? `${req.body.type}, ${req.body.size} bytes` : req.body });
  const route = (spec: RouteSpec, ...before: RequestHandler[]) =>
    serve(
      express().use(
        ...before,
        createApi({ title: 'Bodies', version: '1' }).post('/', spec, show as never).router,
        catcher(),
      ),
    );

  describe('a file over its maxSize', () => {
    const Small = field.file({ maxSize: 10, messages: { maxSize: 'Too big' } });
    const tooBig = (pointer: string, detail = 'Too big') => ({
      status: 413,
      json: { errors: [{ in: 'body', pointer, code: 'maxSize', detail }] },
    });

    it.each([11, 5000, 1_000_000])('is named, in the words of its field, at %d bytes', async (size) => {
      const body = defineSchema().string('title').array('f', Small, { maxItems: 3 });
      const send = await route({ body });
      const sent = form(file('f', 1), file('f', size), file('f', 1));
      expect(await send('/', sent)).toMatchObject(tooBig('#/f/1'));
      const headers = { 'content-encoding': 'gzip', 'transfer-encoding': 'chunked' };
      expect(await send('/', { ...sent, body: gzipSync(sent.body), headers })).toMatchObject(tooBig('#/f/1'));
    });

    it('is found under any spelling of its name', async () => {
      const rows = field.array(defineSchema().string('note').field('f', Small));
      const send = await route({ body: defineSchema().array('f', Small).field('rows', rows) });
      const blank = part('name="f"; filename=""', '');
      const note = (name: string) => part(`name="${name}"`, 'a');
      for (const [sent, pointer] of [
        [form(file('f', 11)), '#/f/0'],
        [form(blank, file('f', 1), file('f', 11)), '#/f/1'],
        [form(file('f[]', 1), file('f[]', 11)), '#/f/1'],
        [form(note('rows[0][note]'), file('rows[1][f]', 11)), '#/rows/1/f'],
        [form(file('rows[][f]', 1), file('rows[][f]', 11)), '#/rows/1/f'],
      ] as const) {
        expect(await send('/', sent)).toMatchObject(tooBig(pointer));
      }
    });

    it("is worded by the route's messages or the client's language, also in a union", async () => {
      const plain = field.file({ maxSize: 10 });
      for (const f of [plain, combineSchema.anyOf([plain, field.file({ maxSize: 5 })])]) {
        const body = defineSchema().field('f', f);
        const worded = await route({ body, messages: { maxSize: 'Too big' } });
        expect(await worded('/', form(file('f', 11)))).toMatchObject(tooBig('#/f'));
        const german = await route({ body, locales: { de } });
        const answer = await german('/', { ...form(file('f', 11)), headers: { 'accept-language': 'de' } });
        expect([answer.headers['content-language'], answer.json.errors[0].detail]).toEqual([
          'de',
          expect.stringMatching(/^darf|^muss/),
        ]);
      }
    });

    it('may be the whole body, unless bodyLimit is the lower limit', async () => {
      const sent = { type: 'image/png', body: 'x'.repeat(5000) };
      expect(await (await route({ body: Small }))('/', sent)).toMatchObject(tooBig('#'));
      expect(await (await route({ body: Small, verifyBody: () => true }))('/', sent)).toMatchObject(
        tooBig('#'),
      );
      expect(errorsOf(await (await route({ body: Small, bodyLimit: 5 }))('/', sent))).toEqual([
        'body # size',
      ]);
    });
  });

  describe('a part', () => {
    const spec = { body: field.record(field.string()), bodyTypes: [MULTIPART] };
    const typed = (charset: string) => `Content-Type: text/plain; charset=${charset}\r\n`;

    it('is read in the charset that it or its form names', async () => {
      const send = await route(spec);
      for (const [sent, a] of [
        [form(part('name="a"', 'caf\xe9', typed('iso-8859-1'))), 'café'],
        [form(part('name="a"', '\x80', typed('"Windows-1252"'))), '€'],
        [form(part('name="a"', 'h\0i\0', typed('utf-16le'))), 'hi'],
        [form(part('name="a"', '\x82\xa0'), part('name="_charset_"', 'Shift_JIS')), 'あ'],
        [form(part('name="_charset_"', 'latin1'), part('name="a"', '\xc3\xa9', typed('utf-8'))), 'é'],
      ] as const) {
        expect((await send('/', sent)).json.body.a).toBe(a);
      }
    });

    it('is refused by name where it cannot be read rightly', async () => {
      const send = await route(spec);
      for (const [sent, status, code] of [
        [part('name="a"', 'b', typed('klingon')), 415, 'charset'],
        [part('name="a"', '\xe9', typed('us-ascii')), 400, 'charset'],
        [part('name="a"', 'Yg==', 'Content-Transfer-Encoding: base64\r\n'), 415, 'contentEncoding'],
        [part('name="a"', '=E9', 'Content-Transfer-Encoding: Quoted-Printable\r\n'), 415, 'contentEncoding'],
        [part('name="a"', 'b', 'Content-Type: multipart/mixed; boundary=Y\r\n'), 415, 'contentType'],
        ['--XX\r\nContent-Disposition: attachment; name="a"\r\n\r\nb\r\n', 400, 'syntax'],
      ] as const) {
        const answer = await send('/', form(sent));
        expect([answer.status, errorsOf(answer)]).toEqual([status, [`body # ${code}`]]);
      }
    });

    it('has the name that the browser escaped, and JSON has no byte-order mark', async () => {
      const body = defineSchema().string('a"b').string('c%22').object('d', defineSchema().integer('e'));
      const send = await route({ body, bodyTypes: [MULTIPART] });
      const json = part(
        'name="d"; filename="d.json"',
        '\xef\xbb\xbf{"e":1}',
        `Content-Type: ${JSON_TYPE}\r\n`,
      );
      expect((await send('/', form(part('name="a%22b"', '1'), part('name="c%22"', '2'), json))).json).toEqual(
        {
          body: { 'a"b': '1', 'c%22': '2', d: { e: 1 } },
        },
      );
    });
  });

  describe('a body of no bytes', () => {
    const text = { body: field.string(), bodyTypes: ['text/plain'] };

    it.each([{}, { 'transfer-encoding': 'chunked' }])(
      'is an empty file or text, with %j',
      async (headers) => {
        const empty = (type: string) => ({ type, body: '', headers: headers as Record<string, string> });
        const files = await route({ body: field.file() });
        for (const type of ['image/png', 'text/plain', JSON_TYPE])
          expect((await files('/', empty(type))).json).toEqual({ body: `${type}, 0 bytes` });
        for (const send of [
          await route(text),
          await route({ ...text, verifyBody: () => true }, express.json()),
        ])
          expect((await send('/', empty('text/plain; charset=utf-8'))).json).toEqual({ body: '' });
      },
    );

    it('does not replace a body that middleware has set', async () => {
      const send = await route(text, (req, _res, next) => ((req.body = 'set'), next()));
      expect((await send('/', { type: 'text/plain', body: '' })).json).toEqual({ body: 'set' });
    });

    it('is still checked and verified', async () => {
      const sent = { type: 'text/plain', body: '' };
      const short = await route({ ...text, body: field.string({ minLength: 1 }) });
      expect(errorsOf(await short('/', sent))).toEqual(['body # minLength']);
      expect((await (await route({ ...text, verifyBody: () => false }))('/', sent)).status).toBe(403);
    });

    it('is missing without a declared type, and absent where the body is optional', async () => {
      for (const sent of [{ method: 'POST' }, { type: 'text/csv', body: '' }])
        expect(errorsOf(await (await route(text))('/', sent))).toEqual(['body # required']);
      const optional = await route({ body: field.file().optional() });
      expect((await optional('/', { type: JSON_TYPE, body: '' })).text).toBe('{}');
    });
  });

  describe('a hidden field and its checkbox', () => {
    const body = defineSchema()
      .boolean('news', { optional: true })
      .const('terms', true, { optional: true })
      .object('mail', defineSchema().boolean('daily'), { optional: true })
      .array('votes', field.boolean(), { optional: true })
      .string('name', { optional: true });

    it('give true, in either order and whichever parser reads them', async () => {
      const clients = [
        await route({ body, bodyTypes: [FORM] }),
        await serve(express().post('/', express.urlencoded({ extended: false }), validateBody(body), show)),
        await serve(express().post('/', express.urlencoded({ extended: true }), validateBody(body), show)),
      ];
      for (const send of clients) {
        for (const [sent, expected] of [
          ['news=false&news=true', { news: true }],
          ['news=true&news=false', { news: true }],
          ['news=&news=on', { news: true }],
          ['news=false', { news: false }],
          ['terms=0&terms=1&mail[daily]=0&mail[daily]=1', { terms: true, mail: { daily: true } }],
          ['votes=false&votes=true', { votes: [false, true] }],
        ] as const) {
          expect((await send('/', { type: FORM, body: sent })).json).toEqual({ body: expected });
        }
      }
      const sent = form(part('name="news"', 'false'), part('name="news"', 'true'));
      for (const middleware of [[], [multer().none()]]) {
        const send = await route({ body, bodyTypes: [MULTIPART], middleware });
        expect((await send('/', sent)).json).toEqual({ body: { news: true } });
      }
    });

    it('are the only repetition that is let through', async () => {
      const send = await route({ body, bodyTypes: [FORM], query: body });
      for (const sent of [
        'news=maybe&news=true',
        'news=0&news=1&news=1',
        'news[]=0&news[]=1',
        'name=0&name=1',
      ])
        expect(errorsOf(await send('/', { type: FORM, body: sent }))).toEqual([
          `body #/${sent.slice(0, 4)} type`,
        ]);
      expect(errorsOf(await send('/?news=0&news=1', { type: FORM, body: '' }))).toEqual([
        'query #/news type',
      ]);
    });
  });

  describe('a parser that ran before', () => {
    const spec = { body: defineSchema().string('a'), bodyTypes: [JSON_TYPE, FORM] };
    const sent = [
      { type: FORM, body: 'a=b' },
      { type: 'application/merge-patch+json', body: '{"a":"b"}' },
    ];
    const statuses = async (middleware: RequestHandler[], ...before: RequestHandler[]) => {
      const send = await route({ ...spec, middleware }, ...before);
      return Promise.all(sent.map(async (each) => (await send('/', each)).status));
    };

    it('is known by what it does, whatever its name', async () => {
      const verifying = express.json({ verify: () => undefined });
      const wrapped: RequestHandler = (req, res, next) => verifying(req, res, next);
      const jsonParser: RequestHandler = (_req, _res, next) => next();
      expect(await statuses([wrapped])).toEqual([415, 415]);
      expect(await statuses([wrapped], express.raw())).toEqual([415, 415]);
      expect(await statuses([jsonParser])).toEqual([200, 200]);
      expect(await statuses([(_req, _res, next) => next()], wrapped)).toEqual([200, 415]);
    });

    it('is still known when the app has set req.body before it', async () => {
      const setBody: RequestHandler = (req, _res, next) => void ((req.body ??= {}), next());
      expect(await statuses([express.json({ verify: () => undefined })], setBody)).toEqual([415, 415]);
    });

    it('is still known when middleware has changed req.body since', async () => {
      const verifying = express.json({ verify: () => undefined });
      const addTenant: RequestHandler = (req, _res, next) => (
        (req.body = { ...req.body, tenant: 1 }),
        next()
      );
      expect(await statuses([verifying, addTenant])).toEqual([415, 415]);
      expect(await statuses([], verifying, addTenant)).toEqual([200, 415]);
    });

    it('is known under serverless-http, which fills req.body itself', async () => {
      const pass: RequestHandler = (_req, _res, next) => next();
      for (const [each, statusCode] of [
        [express.json(), 415],
        [pass, 200],
      ] as const) {
        const api = createApi({ title: 'Bodies', version: '1' });
        const handler = serverless(
          express().use(api.post('/', { ...spec, middleware: [each] }, show as never).router),
        );
        for (const { type, body } of sent) {
          const event = { httpMethod: 'POST', path: '/', headers: { 'content-type': type }, body };
          expect(await handler(event, {})).toMatchObject({ statusCode });
        }
      }
    });

    it('lets a +json type through that bodyTypes names, or that the parser reads', async () => {
      const named = await route(
        { ...spec, bodyTypes: [JSON_TYPE, 'application/merge-patch+json'] },
        express.json(),
      );
      expect((await named('/', sent[1])).status).toBe(200);
      expect(await statuses([], express.json({ type: ['json', '+json'] }))).toEqual([200, 200]);
    });
  });
});

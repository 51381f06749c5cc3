import { defineSchema } from '@shapewright/core';
import type { RequestHandler } from 'express';
import { errorsOf, serve, type Client } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { RouteSpec } from '../index.js';

const [JSON_TYPE, FORM] = ['application/json', 'application/x-www-form-urlencoded'];
const body = defineSchema().string('a').optional();
const warnings = collectWarnings();

onEachExpress(({ express, createApi }) => {
  const errors = catcher();
  function route(spec: RouteSpec, ...before: RequestHandler[]): Promise<Client> {
    const api = createApi({ title: 'Hooks', version: '1' }).post('/', spec, (req, res) =>
      res.json({ body: req.body }),
    );
    return serve(express().use(...before, api.router, errors));
  }

  describe('verifyBody', () => {
    const bodies = [
      [JSON_TYPE, '\uFEFF{ "a": "é" }'],
      ['application/vnd.x+json', '{"a":"\\u00e9"}'],
      [FORM, 'a=%c3%a9'],
      [
        'multipart/form-data; boundary=X',
        '--X\r\nContent-Disposition: form-data; name="a"\r\n\r\né\r\n--X--',
      ],
    ] as const;
    const bodyTypes = [JSON_TYPE, FORM, 'multipart/form-data'];

    it('sees the exact bytes of every type, also of none', async () => {
      const seen: string[] = [];
      const send = await route({ body, bodyTypes, verifyBody: (bytes) => void seen.push(bytes.toString()) });
      for (const [type, text] of bodies)
        expect((await send('/', { type, body: text })).json).toEqual({ body: { a: 'é' } });
      await send('/', { method: 'POST' });
      expect(seen).toEqual([...bodies.map(([, text]) => text), '']);
    });

    it('refuses before anything is parsed', async () => {
      for (const verifyBody of [
        () => false,
        async () => false,
        () => Promise.reject(new Error('SECRET')),
        () => null as never,
      ]) {
        const send = await route({ body, verifyBody });
        for (const answer of [
          await send('/', { type: JSON_TYPE, body: '{' }),
          await send('/', { method: 'POST' }),
        ]) {
          expect([answer.status, errorsOf(answer), answer.text.includes('SECRET')]).toEqual([
            403,
            ['body # verifyBody'],
            false,
          ]);
        }
      }
    });

    it('is never skipped because another parser came first', async () => {
      const spec = { body, verifyBody: (bytes: Buffer) => bytes.includes('good') };
      expect((await (await route(spec, express.json()))('/', { json: { a: 'good' } })).status).toBe(599);
      expect(String(errors.caught.at(-1))).toContain('Mount the API before express.json()');
      const send = await route(spec, express.raw({ type: JSON_TYPE }));
      expect((await send('/', { json: { a: 'good' } })).json).toEqual({ body: { a: 'good' } });
      expect((await send('/', { json: { a: 'bad' } })).status).toBe(403);
    });
  });

  it('another Content-Type is no way round a parser that verifies', async () => {
    const verifying = express.json({ verify: () => undefined });
    const vendor = { type: 'application/vnd.x+json', body: '{"a":"b"}' };
    for (const send of [await route({ body, middleware: [verifying] }), await route({ body }, verifying)]) {
      expect([(await send('/', vendor)).status, (await send('/', { json: { a: 'b' } })).status]).toEqual([
        415, 200,
      ]);
    }
    expect(
      (await (await route({ body, bodyTypes: [vendor.type] }, express.json()))('/', vendor)).status,
    ).toBe(200);
    expect(warnings).toEqual([]);
    const send = await route({ body, bodyTypes: [JSON_TYPE, FORM], middleware: [verifying] });
    expect((await send('/', { type: FORM, body: 'a=b' })).status).toBe(415);
    expect(warnings).toEqual([expect.stringContaining(`express.json() does not read ${FORM}`)]);
  });

  it('reads other charsets, and says which encodings it takes', async () => {
    const send = await route({ body, bodyTypes: [FORM] });
    expect((await send('/', { type: `${FORM}; charset=ISO-8859-1`, body: 'a=%E9%26' })).json).toEqual({
      body: { a: 'é&' },
    });
    expect(await send('/', { type: FORM, body: 'a', headers: { 'content-encoding': 'lzma' } })).toMatchObject(
      {
        status: 415,
        headers: { 'accept-encoding': expect.stringContaining('gzip, deflate, br') },
      },
    );
    for (const [sent, status] of [
      [{ body: 'a', headers: { 'content-encoding': 'gzip' } }, 400],
      [{ body: 'a=1&'.repeat(1001) }, 413],
      [{ body: `a${'[a]'.repeat(40)}=1` }, 400],
    ] as const) {
      expect((await send('/', { type: FORM, ...sent })).status).toBe(status);
    }
  });
});

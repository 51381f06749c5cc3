import { assertValid, defineSchema } from '@shapewright/core';
import { serve, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';

const type = 'application/json';
const FORM = 'application/x-www-form-urlencoded';

/** The parser of the lowest Express has no limit on depth. */
const TOO_DEEP: [number, string, Sent] = [
  400,
  'is nested too deeply',
  { type: FORM, body: `SECRET${'[a]'.repeat(40)}=1` },
];

onEachExpress(({ isLowest, express, problemHandler }) => {
  it.each<[number, string, Sent]>([
    [400, 'is not valid JSON', { type, body: '{"pin": SECRET}' }],
    [413, 'is larger than 1024 bytes', { json: ['SECRET'.repeat(200)] }],
    [415, 'has an unsupported charset; send UTF-8', { type: `${type}; charset=SECRET`, body: '{}' }],
    [415, 'has an unsupported Content-Encoding', { json: {}, headers: { 'content-encoding': 'SECRET' } }],
    [400, 'cannot be decompressed', { json: ['SECRET'], headers: { 'content-encoding': 'gzip' } }],
    [413, 'has too many fields', { type: FORM, body: 'a=1&b=2&SECRET=3' }],
    ...(isLowest ? [] : [TOO_DEEP]),
  ])('answers %i for a body that %s', async (status, cause, sent) => {
    const parsers = [
      express.json({ limit: '1kb' }),
      express.urlencoded({ extended: true, parameterLimit: 2 }),
    ];
    const answer = await (await serve(express().use(parsers, problemHandler())))('/', sent);
    expect([answer.status, answer.headers['content-type']]).toEqual([
      status,
      'application/problem+json; charset=utf-8',
    ]);
    expect(answer.json).toMatchObject({
      status,
      detail: `The request body ${cause}`,
      errors: [{ in: 'body', pointer: '#' }],
    });
    expect(answer.text).not.toMatch(/SECRET|node_modules/i);
  });

  it.each([
    ['{"pin": SECRET}', 'is not valid JSON at line 1, column 9'],
    ['{\r\n  "😀": "SECRET",\r\n}', 'is not valid JSON at line 2, column 16'],
    ['["SECRET"', 'is not valid JSON at line 1, column 10'],
    // JSON, which the parser refuses for being no object or array.
    ['"SECRET"', 'is not valid JSON'],
  ])('says of %j that it %s', async (body, detail) => {
    const send = await serve(express().use(express.json(), problemHandler()));
    expect((await send('/', { type, body })).json.errors).toEqual([
      { in: 'body', pointer: '#', code: 'syntax', detail },
    ]);
  });

  it('answers for a malformed percent-escape in the path', async () => {
    const send = await serve(
      express()
        .get('/:id', (_req, res) => res.end())
        .use(problemHandler()),
    );
    const { status, json } = await send('/%E0%A4%A');
    expect([status, json.detail]).toEqual([400, 'The request path has a malformed percent-escape']);
  });

  it('answers for a ValidationError that a handler throws', async () => {
    const app = express().get('/', () => assertValid({}, defineSchema().string('name')));
    const { status, json } = await (await serve(app.use(problemHandler({ status: 422 }))))('/');
    expect([status, json.errors]).toEqual([
      422,
      [{ pointer: '#/name', code: 'required', detail: 'is required' }],
    ]);
  });

  const fail = (error: unknown, errors = catcher()): ReturnType<typeof serve> =>
    serve(
      express()
        .get('/', (_req, _res, next) => next(error))
        .use(problemHandler(), errors),
    );

  it('answers for a body that ends early', async () => {
    const { json } = await (await fail({ status: 400, type: 'request.size.invalid' }))('/');
    expect(json.detail).toBe('The request body is not as long as its Content-Length says');
  });

  it.each([
    new Error('the database is down'),
    new SyntaxError('from JSON.parse in a handler'),
    new URIError('from decodeURIComponent in a handler'),
    Object.assign(new Error('from another library'), { name: 'ValidationError', issues: [] }),
    Object.assign(new Error('no such lamp'), { status: 404 }),
    Object.assign(new Error('a wrong signature'), { status: 403, type: 'entity.verify.failed' }),
    Object.assign(new Error('a fault of the server'), { status: 500, type: 'stream.not.readable' }),
    'a string',
  ])('passes on %s', async (error) => {
    const errors = catcher();
    await (
      await fail(error, errors)
    )('/');
    expect(errors.caught[0]).toBe(error);
  });

  it('passes on any error once the response has begun', async () => {
    const errors = catcher();
    const app = express().get('/', (_req, res) => (res.write('['), assertValid(1, defineSchema())));
    expect((await (await serve(app.use(problemHandler(), errors)))('/')).text).toBe('[');
    expect(errors.caught).toHaveLength(1);
  });

  it('says so when it is mounted without being called', () => {
    expect(() => problemHandler({ url: '/' } as never)).toThrow('problemHandler(): unknown key "url"');
  });
});

import {
  defineSchema,
  field,
  isValidationError,
  issuesByField,
  SchemaError,
  type AnySchema,
} from '@shapewright/core';
import type { RequestHandler } from 'express';
import { errorsOf, serve, type Client } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import type { RequestError, ValidationOptions } from '../index.js';

const Lamp = defineSchema().string('name').integer('watts', { optional: true });
const show: RequestHandler = (req, res) =>
  void res.json({ valid: req.valid, query: req.query, params: req.params });

onEachExpress(({ express, validateBody, validateRequest, problemHandler }) => {
  async function route(schema: AnySchema, options?: ValidationOptions): Promise<[Client, unknown[]]> {
    const errors = catcher();
    return [
      await serve(express().post('/', express.json(), validateBody(schema, options), show).use(errors)),
      errors.caught,
    ];
  }

  describe('rules', () => {
    it('calls next in the same turn for a synchronous schema', async () => {
      const validator = validateBody(Lamp);
      const app = express().post('/', express.json(), (req, res) => {
        let passed = false;
        validator(req, res, () => (passed = true));
        res.json(passed);
      });
      expect((await (await serve(app))('/', { json: { name: 'Arc' } })).json).toBe(true);
    });

    it('awaits an async rule, and reports it with the other parts', async () => {
      const body = Lamp.refineAsync(async ({ name }) => name !== 'Arc' || 'is taken', {
        path: ['name'],
        code: 'taken',
      });
      const send = await serve(
        express().post('/', express.json(), validateRequest({ query: Lamp, body }), show),
      );
      expect(errorsOf(await send('/', { json: { name: 'Arc' } }))).toEqual([
        'query #/name required',
        'body #/name taken',
      ]);
      expect((await send('/?name=a', { json: { name: 'b' } })).json.valid).toEqual({
        query: { name: 'a' },
        body: { name: 'b' },
      });
    });

    it('does not look into a lazy schema before the first request', async () => {
      const [send] = await route(field.lazy(() => Later));
      const Later = Lamp.refineAsync(async () => true);
      expect((await send('/', { json: { name: 'Arc' } })).status).toBe(200);
    });

    const throwing = (thrown: unknown): AnySchema[] => [
      Lamp.refine(() => {
        throw thrown;
      }),
      Lamp.refineAsync(() => Promise.reject(thrown)),
    ];

    it('passes on the exception of a rule unchanged', async () => {
      const error = new Error('the database is down');
      for (const schema of throwing(error)) {
        const [send, caught] = await route(schema);
        await send('/', { json: { name: 'Arc' } });
        expect(caught[0]).toBe(error);
      }
    });

    it.each([undefined, 'route'])('does not let a request through when a rule throws %s', async (thrown) => {
      for (const schema of throwing(thrown)) {
        const [send] = await route(schema);
        expect((await send('/', { json: { name: 'Arc' } })).status).toBe(599);
      }
    });
  });

  describe('options', () => {
    it('status, messages and unknownKeys', async () => {
      const messages = { fields: { name: { required: 'needs a name' } } };
      const [send] = await route(Lamp, { status: 422, unknownKeys: 'reject', messages });
      const { status, json } = await send('/', { json: { colour: 1 } });
      expect([status, json.status, json.title]).toEqual([422, 422, 'Unprocessable Entity']);
      expect(json.errors).toMatchObject([{ detail: 'needs a name' }, { pointer: '#/colour' }]);
    });

    it('maxIssues, which is 100 unless given', async () => {
      const [send] = await route(field.array('integer'));
      const { json } = await send('/', { json: Array(5000).fill('x') });
      expect([json.errors.length, json.detail]).toEqual([100, 'At least 101 values are invalid']);
      const [sendFew] = await route(field.array('integer'), { maxIssues: 1 });
      expect((await sendFew('/', { json: ['x'] })).json.detail).toBe('1 value is invalid');
      expect((await sendFew('/', { json: ['x', 'y'] })).json.detail).toBe('At least 2 values are invalid');
    });

    it('maxDepth', async () => {
      const Nest: AnySchema = field.array(field.lazy(() => Nest));
      const [send] = await route(Nest, { maxDepth: 2 });
      expect((await send('/', { json: [[]] })).status).toBe(200);
      expect(errorsOf(await send('/', { json: [[[]]] }))).toEqual(['body #/0/0 maxDepth']);
    });

    it('onError gets a ValidationError with the parts, the status and the problem', async () => {
      let seen!: RequestError;
      const [send] = await route(Lamp, {
        onError: (error, _req, res) => res.status(418).json(issuesByField((seen = error).issues)),
      });
      expect(await send('/', { json: {} })).toMatchObject({ status: 418, json: { name: ['is required'] } });
      expect(isValidationError(seen)).toBe(true);
      expect(seen.issues).toEqual([
        { in: 'body', code: 'required', path: ['name'], message: 'is required', params: {} },
      ]);
      expect([seen.status, seen.truncated, seen.problem.detail]).toEqual([400, false, '1 value is invalid']);
    });

    it('onError may pass its error to problemHandler', async () => {
      const validator = validateBody(Lamp, {
        status: 422,
        onError: (error, _req, _res, next) => next(error),
      });
      const answer = await (
        await serve(express().post('/', express.json(), validator).use(problemHandler()))
      )('/', { json: {} });
      expect([answer.status, errorsOf(answer)]).toEqual([422, ['body #/name required']]);
    });

    it('a rejection of onError reaches the app', async () => {
      const [send, caught] = await route(Lamp, { onError: () => Promise.reject(new Error('no log')) });
      await send('/', { json: {} });
      expect(caught).toEqual([new Error('no log')]);
    });

    it.each<[string, unknown, unknown?]>([
      ['say which part', Lamp],
      ['unknown key "querry"', { querry: Lamp }],
      ['expected an object', null],
      ['body must be a schema', { body: undefined }],
      ['query must be a schema', { query: { type: 'object' } }],
      ['unknown key "coerce"', {}, { coerce: true }],
      ['status must be', {}, { status: 200 }],
      ['onError must be', {}, { onError: 'next' }],
      ['unknownKeys must be', {}, { unknownKeys: 'drop' }],
      ['not its name', {}, { locale: 'de' }],
      ['locales must map', {}, { locales: ['de'] }],
      ['locales must map', {}, { locales: { de_DE: {} } }],
      ['maxIssues must be', {}, { maxIssues: 0 }],
    ])('refuses a wrong declaration: %s', (message, schemas, options = {}) => {
      const declare = (): unknown => validateRequest(schemas as never, options as never);
      expect(declare).toThrow(SchemaError);
      expect(declare).toThrow(message);
    });
  });

  describe('two validators', () => {
    it('merge what they parse, each from what was sent', async () => {
      const first = validateRequest({
        query: defineSchema().integer('page'),
        headers: defineSchema().integer('A'),
      });
      const second = validateRequest({
        query: defineSchema().boolean('lit'),
        headers: defineSchema().integer('B'),
      });
      const send = await serve(express().post('/', express.json(), first, second, validateBody(Lamp), show));
      const { json } = await send('/?page=2&lit=yes&other=1', {
        json: { name: 'Arc' },
        headers: { a: '1', b: '2' },
      });
      expect(json.valid).toEqual({
        query: { page: 2, lit: true },
        headers: { A: 1, B: 2 },
        body: { name: 'Arc' },
      });
      expect(json.query).toEqual({ page: 2, lit: true });
    });

    it('never transform a value twice', async () => {
      const double = jest.fn((watts: number) => watts * 2);
      const Doubled = defineSchema().field('watts', field.integer().transform(double));
      const twice = [validateBody(Doubled), validateBody(Doubled)];
      const app = express().use(express.json()).post('/same', twice, show);
      const send = await serve(
        app.post('/other', validateBody(Doubled), validateBody(Doubled.strict()), show),
      );
      expect((await send('/same', { json: { watts: 5 } })).json.valid).toEqual({ body: { watts: 10 } });
      expect(double).toHaveBeenCalledTimes(1);
      expect((await send('/other', { json: { watts: 5 } })).json.valid).toEqual({ body: { watts: 10 } });
    });

    it('leave in the body only what the last one declares', async () => {
      const send = await serve(
        express().post('/', express.json(), validateBody(Lamp.passthrough()), validateBody(Lamp), show),
      );
      expect((await send('/', { json: { name: 'Arc', admin: true } })).json.valid).toEqual({
        body: { name: 'Arc' },
      });
    });

    it('check a body that middleware between them has replaced', async () => {
      const replace: RequestHandler = (req, _res, next) => void ((req.body = {}), next());
      const send = await serve(
        express().post('/', express.json(), validateBody(Lamp), replace, validateBody(Lamp), show),
      );
      expect(errorsOf(await send('/', { json: { name: 'Arc' } }))).toEqual(['body #/name required']);
    });

    it('keep params in req.valid after Express has reset req.params', async () => {
      const app = express().use('/:room', validateRequest({ params: defineSchema().integer('room') }));
      app
        .get('/:room', show)
        .get('/:room/:lamp', validateRequest({ params: defineSchema().integer('lamp') }), show);
      const send = await serve(app);
      expect((await send('/1')).json).toMatchObject({
        params: { room: '1' },
        valid: { params: { room: 1 } },
      });
      expect((await send('/1/2')).json.params).toEqual({ room: 1, lamp: 2 });
    });
  });
});

import type { NextFunction, Request, RequestHandler, Response, Router } from 'express';
import fc from 'fast-check';
import { answers, appWithViews } from '../../test/answers.js';
import { serve, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { Api, Group } from '../index.js';

collectWarnings();

type Act = keyof typeof answers | 'pass' | 'throw' | 'route' | 'router';
interface Step {
  readonly act: Act;
  readonly isLate: boolean;
  readonly isDefined: boolean;
}
type Place = 'api' | 'group' | 'mounted';
type Call =
  | {
      kind: 'route';
      place: Place;
      method: 'get' | 'head' | 'put' | 'options';
      path: string;
      middleware: Step[];
      handler: Step;
      takesNext: boolean;
    }
  | { kind: 'use'; place: 'api' | 'mounted'; path: string; step: Step }
  | { kind: 'param'; step: Step };
type RouteCall = Extract<Call, { kind: 'route' }>;

const step: fc.Arbitrary<Step> = fc.record({
  act: fc.oneof(
    { weight: 6, arbitrary: fc.constant('pass' as const) },
    { weight: 2, arbitrary: fc.constantFrom(...(Object.keys(answers) as Act[])) },
    { weight: 1, arbitrary: fc.constantFrom<Act>('throw', 'route', 'router') },
  ),
  isLate: fc.boolean(),
  isDefined: fc.boolean(),
});
const steps = fc.array(step, { maxLength: 2 });
const route = fc.record({
  kind: fc.constant('route' as const),
  place: fc.constantFrom<Place>('api', 'api', 'group', 'mounted'),
  method: fc.constantFrom('get', 'get', 'get', 'head', 'put', 'options'),
  path: fc.constantFrom('/*rest', '/a/*rest', '/:id', '/a', '/:kind/:id', '/a/:id', '/:kind/b', '/a/b'),
  middleware: steps,
  handler: step,
  takesNext: fc.boolean(),
});
const use = fc.record({
  kind: fc.constant('use' as const),
  place: fc.constantFrom('api', 'mounted'),
  path: fc.constantFrom('/', '/a', '/:id'),
  step,
});
const call: fc.Arbitrary<Call> = fc.oneof(
  route,
  route,
  route,
  route,
  use,
  fc.record({ kind: fc.constant('param' as const), step }),
);
const program = fc
  .record({
    api: steps,
    group: steps,
    mounted: steps,
    calls: fc.array(call, { minLength: 3, maxLength: 10, size: 'max' }),
  })
  // A GET template that steps back for a HEAD route has its `param` callbacks run first, as on a plain router.
  .map((given) => {
    const hasHead = given.calls.some((each) => each.kind === 'route' && each.method === 'head');
    return { ...given, calls: given.calls.filter(({ kind }) => !hasHead || kind !== 'param') };
  });
type Program = typeof program extends fc.Arbitrary<infer Value> ? Value : never;

const PREFIXES = { api: '', group: '/a', mounted: '/a' };
const URLS = ['/a', '/x', '/a/b', '/a/x', '/x/b', '/a/a/b'];
const ask = (method: string): Sent => ({
  method: 'OPTIONS',
  headers: { 'access-control-request-method': method },
});
const REQUESTS: Sent[] = [
  ...['GET', 'HEAD', 'PUT', 'OPTIONS'].map((method) => ({ method })),
  ask('GET'),
  ask('PUT'),
];

const pathOf = ({ place, path }: Pick<RouteCall, 'place' | 'path'>): string => PREFIXES[place] + path;

/** Express runs the `param` callbacks of the layers that an error passes, so those do not count. */
function afterRefusal(log: readonly string[]): string[] {
  const first = log.findIndex((line) => line.endsWith('refuses'));
  return first < 0 ? [] : log.slice(first + 1).filter((line) => !line.startsWith('param'));
}

/** Whether a template takes all that a path or another template does, segment by segment. */
function covers(template: string, other: string): boolean {
  const [own, others] = [template.split('/'), other.split('/')];
  const isOpen = template.includes('*');
  if (isOpen ? others.length < own.length : others.length !== own.length || other.includes('*')) return false;
  return own.every(
    (part, index) =>
      part === others[index] ||
      part.startsWith('*') ||
      (part.startsWith(':') && !others[index]?.startsWith('*')),
  );
}

/** The calls in the order that one request is to meet them: a template follows the last concrete route that matches. */
function expectedOrder(calls: readonly Call[], method: string, url: string): Call[] {
  const serves = (each: RouteCall, wanted: string): boolean =>
    each.method === wanted || (each.method === 'get' && wanted === 'head');
  // A layer of another method matches HEAD too, and has its parameters' callbacks run.
  const counts = (each: RouteCall, over: RouteCall): boolean =>
    serves(over, serves(each, method) ? method : each.method);
  return calls.reduce<Call[]>((order, later) => {
    const isOvertaken = (earlier: Call): boolean =>
      earlier.kind === 'route' &&
      later.kind === 'route' &&
      !(earlier.takesNext && earlier.path.includes('*')) &&
      serves(earlier, later.method) &&
      counts(earlier, later) &&
      covers(pathOf(earlier), pathOf(later)) &&
      covers(pathOf(later), url);
    return [...order.filter((each) => !isOvertaken(each)), later, ...order.filter(isOvertaken)];
  }, []);
}

onEachExpress(({ express, createApi, defineMiddleware }) => {
  const isExpress5 = express.Router() instanceof express.Router;
  let log: string[] = [];

  /** Does the act, and gives what `next` is to be called with, if it is to be called. */
  function act(name: string, { act }: Step, res: Response): [outcome?: string] | undefined {
    const passes = act === 'pass' || act === 'route' || act === 'router';
    log.push(passes ? name : `${name} refuses`);
    if (act === 'throw') throw new Error(name);
    if (passes) return act === 'pass' ? [] : [act];
    answers[act](res);
    return undefined;
  }

  function plain(name: string, given: Step): (req: Request, res: Response, next: NextFunction) => void {
    const run = (res: Response, next: NextFunction): void => {
      let outcome: [string?] | undefined;
      try {
        outcome = act(name, given, res);
      } catch (error) {
        return next(error);
      }
      if (outcome) next(outcome[0]);
    };
    return (_req, res, next) => void (given.isLate ? setImmediate(run, res, next) : run(res, next));
  }

  function ours(name: string, given: Step): RequestHandler {
    if (!given.isDefined || given.act === 'route' || given.act === 'router') return plain(name, given);
    const late = (res: Response) => new Promise(setImmediate).then(() => void act(name, given, res));
    return defineMiddleware({}, (_req, res) => (given.isLate ? late(res) : void act(name, given, res)));
  }

  const named = (make: typeof ours, name: string, list: Step[]): RequestHandler[] =>
    list.map((each, index) => make(`${name}.${index}`, each));

  function handlerOf(name: string, { handler, takesNext }: RouteCall): RequestHandler {
    return takesNext ? plain(name, handler) : (_req, res) => void (log.push(name), res.end());
  }

  /** The API, and the calls that it took: a repeated route is refused. */
  function build(given: Program): { api: Api; calls: Call[] } {
    const create = (name: 'api' | 'mounted'): Api =>
      createApi({
        title: name,
        version: '1',
        docsPath: false,
        openapiPath: false,
        middleware: named(ours, name, given[name]),
      });
    const [api, mounted] = [create('api'), create('mounted')];
    const group: Group = api.group('/a', { middleware: named(ours, 'group', given.group) }) as never;
    api.mount('/a', mounted);
    const taken = new Set<string>();
    const calls = given.calls.filter((each, index) => {
      if (each.kind === 'param') return api.router.param('id', plain(`param ${index}`, each.step));
      if (each.kind === 'use')
        return { api, mounted }[each.place].router.use(each.path, ours(`use ${index}`, each.step));
      const key = `${each.method} ${pathOf(each).replace(/[:*]\w+/g, ':')}`;
      if (taken.has(key)) return false;
      taken.add(key);
      const spec = { middleware: named(ours, `middleware ${index}`, each.middleware) };
      return { api, group, mounted }[each.place][each.method](
        each.path,
        spec,
        handlerOf(`handler ${index}`, each) as never,
      );
    });
    return { api, calls };
  }

  function plainRouter(given: Program, calls: readonly Call[]): Router {
    const router = express.Router();
    for (const each of calls) {
      const index = given.calls.indexOf(each);
      if (each.kind === 'param') router.param('id', plain(`param ${index}`, each.step));
      else if (each.kind === 'use') router.use(pathOf(each), plain(`use ${index}`, each.step));
      else
        router[each.method](
          isExpress5 ? pathOf(each) : pathOf(each).replace('*rest', ':rest([\\s\\S]+)'),
          named(plain, 'api', given.api),
          each.place === 'api' ? [] : named(plain, each.place, given[each.place]),
          named(plain, `middleware ${index}`, each.middleware),
          handlerOf(`handler ${index}`, each),
        );
    }
    return router;
  }

  it('a random API runs what a plain router runs, and no handler after a refusal', async () => {
    let router: Router;
    const dispatch: RequestHandler = (req, res, next) => router(req, res, next);
    const app = appWithViews(express).use(dispatch, catcher());
    const send = await serve(app);
    const run = async (chosen: Router, url: string, sent: Sent) => {
      [router, log] = [chosen, []];
      const { status } = await send(url, sent);
      return { status, log };
    };
    const counts = { handlers: 0, refusals: 0 };

    await fc.assert(
      fc.asyncProperty(
        program,
        fc.shuffledSubarray(URLS, { minLength: 2, maxLength: 2 }),
        async (given, urls) => {
          const { api, calls } = build(given);
          for (const url of urls) {
            for (const sent of REQUESTS) {
              const order = expectedOrder(calls, sent.method?.toLowerCase() ?? '', url);
              const expected = await run(plainRouter(given, order), url, sent);
              const actual = await run(api.router, url, sent);
              const request = { url, ...sent };
              // A preflight then meets middleware of the route that it asks about, and gets no denial from behind it.
              const beyond = sent.headers ? actual.log.splice(expected.log.length) : [];
              const isSpared = sent.headers && expected.status >= 300 && actual.status === 200;
              expect({ request, ...actual }).toEqual({
                request,
                ...expected,
                ...(isSpared && { status: 200 }),
              });
              expect(beyond.filter((line) => /^(handler|use)/.test(line))).toEqual([]);
              expect([afterRefusal(actual.log), afterRefusal(beyond)]).toEqual([[], []]);
              counts.handlers += Number(actual.log.some((line) => line.startsWith('handler')));
              counts.refusals += Number(actual.log.some((line) => line.endsWith('refuses')));
            }
          }
        },
      ),
      {
        seed: Number(process.env.SHAPEWRIGHT_SEED ?? 19),
        numRuns: Number(process.env.SHAPEWRIGHT_RUNS ?? 25),
        endOnFailure: true,
      },
    );
    expect(Math.min(counts.handlers, counts.refusals)).toBeGreaterThan(20);
  }, 600_000);
});

import { createHmac } from 'node:crypto';
import { listen, type Listening } from '../listen.js';
import { createWebhookApp } from './app.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the payloads are spoiled on purpose
type Payload = Record<string, any>;

const definitions = jest.requireActual<{ name: string; examples: Payload[] }[]>('@octokit/webhooks-examples');
const deliveries = definitions
  .filter(({ name }) => name === 'issues' || name === 'push')
  .flatMap(({ name, examples }) => examples.map((payload, index) => ({ name, index, payload })));

/** The pointer of a field, a wrong value for it, and the code of the error. */
const SPOILS: Record<string, [string, unknown, string][]> = {
  issues: [
    ['#/action', undefined, 'required'],
    ['#/issue/number', '1', 'type'],
    ['#/issue/state', 'lost', 'enum'],
    ['#/issue/created_at', 'yesterday', 'format'],
    ['#/issue/labels/0/color', 'red', 'pattern'],
    ['#/repository/owner/login', '', 'minLength'],
  ],
  push: [
    ['#/ref', 'main', 'pattern'],
    ['#/after', 'abc', 'pattern'],
    ['#/commits/0/author/name', undefined, 'required'],
    ['#/sender/id', 1.5, 'type'],
  ],
};

let server: Listening;
beforeAll(async () => (server = await listen(createWebhookApp('secret'))));
afterAll(() => server.close());

function deliver(event: string, payload: Payload, secret = 'secret'): Promise<Response> {
  const body = JSON.stringify(payload);
  const headers = {
    'Content-Type': 'application/json',
    'X-GitHub-Event': event,
    'X-Hub-Signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
  };
  return fetch(`${server.origin}/github`, { method: 'POST', headers, body });
}

it('has all 36 published payloads', () => {
  expect(deliveries).toHaveLength(36);
});

describe.each(deliveries)('$name payload $index', ({ name, payload }) => {
  it('passes', async () => {
    const answer = await deliver(name, payload);
    expect([answer.status, await answer.json()]).toEqual([
      200,
      { summary: expect.stringContaining(payload.repository.full_name) },
    ]);
  });

  it('fails at the field that is spoiled', async () => {
    let tried = 0;
    for (const [pointer, value, code] of SPOILS[name] ?? []) {
      const spoiled: Payload = JSON.parse(JSON.stringify(payload));
      const keys = pointer.split('/').slice(1);
      const parent = keys.slice(0, -1).reduce((each, key) => each?.[key], spoiled);
      // Some payloads have no label or no commit.
      if (parent === undefined) continue;
      parent[keys.at(-1) ?? ''] = value;
      const answer = await deliver(name, spoiled);
      expect([answer.status, await answer.json()]).toMatchObject([
        400,
        { errors: [{ in: 'body', pointer, code }] },
      ]);
      tried++;
    }
    expect(tried).toBeGreaterThanOrEqual(3);
  });
});

it('refuses a wrong signature, and acknowledges other events', async () => {
  expect((await deliver('push', {}, 'guess')).status).toBe(403);
  expect((await deliver('ping', {})).status).toBe(204);
});

it('checks the signature whatever the type of the body', async () => {
  const headers = { 'Content-Type': 'application/vnd.github+json', 'X-GitHub-Event': 'push' };
  const body = JSON.stringify(deliveries.find(({ name }) => name === 'push')?.payload);
  expect((await fetch(`${server.origin}/github`, { method: 'POST', headers, body })).status).toBe(403);
});

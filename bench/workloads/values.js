import { createRandom } from './random.js';

const POOL_SIZE = 256;

function branch(random, levels) {
  return {
    id: random.between(1, 1e6),
    label: random.letters(10),
    children: levels === 1 ? [] : random.list(random.between(2, 4), () => branch(random, levels - 1)),
  };
}

const payments = [
  (random) => ({ kind: 'card', last4: String(random.between(1000, 9999)) }),
  (random) => ({ kind: 'bank', account: random.letters(12) }),
  (random) => ({ kind: 'voucher', code: random.letters(6) }),
];

const filters = [
  (random) => ({ field: random.letters(7), values: random.list(6, () => random.letters(8)) }),
  (random) => ({ field: random.letters(7), min: random.fraction(), max: 1 + random.fraction() }),
  (random) => ({ ids: random.list(12, (index) => index * 1000 + random.between(1, 999)) }),
];

/**
 * `make` gives a valid value. A mistake is a path and what to put there (`undefined` removes the key).
 * The first mistake spoils the invalid pool; the others show that no library's schema has lost a constraint.
 */
export const workloads = {
  flat: {
    make: (random) => ({
      a: random.between(0, 98),
      b: random.between(-99, -1),
      c: random.fraction() * 1e9,
      name: random.letters(8),
      text: random.letters(200),
      on: random.chance(0.5),
      inner: { s: random.letters(3), n: random.between(0, 8), f: random.chance(0.5) },
    }),
    mistakes: [
      ['inner.n', 'x'],
      ['a', '1'],
      ['c', null],
      ['text', 1],
      ['on', undefined],
      ['inner.f', 0],
    ],
  },
  signup: {
    make: (random) => ({
      id: random.uuid(),
      name: random.letters(14),
      email: random.email(),
      handle: random.letters(9),
      age: random.between(13, 92),
      role: random.oneOf(['admin', 'editor', 'viewer']),
      bio: random.letters(240),
      createdAt: random.instant(),
    }),
    mistakes: [
      ['age', 7],
      ['age', 131],
      ['age', 20.5],
      ['id', 'x'],
      ['name', ''],
      ['name', 'x'.repeat(65)],
      ['email', 'x'],
      ['handle', 'X'],
      ['role', 'x'],
      ['bio', 'x'.repeat(2001)],
      ['createdAt', '2024-01-01'],
      ['createdAt', '2024-01-01T10:00:00'],
    ],
  },
  order: {
    make: (random) => ({
      id: random.uuid(),
      placedAt: random.instant(),
      customer: { name: random.letters(12), email: random.email() },
      lines: random.list(20, () => ({
        sku: random.letters(10),
        title: random.letters(40),
        quantity: random.between(1, 5),
        price: (random.between(0, 9998) + 0.1) / 100,
        gift: random.chance(0.3) || undefined,
      })),
      payment: random.oneOf(payments)(random),
    }),
    mistakes: [
      ['lines.10.quantity', 0],
      ['id', 'x'],
      ['placedAt', 'x'],
      ['customer.name', ''],
      ['customer.email', 'x'],
      ['lines', []],
      ['lines', Array(501).fill({ sku: 'abc', title: '', quantity: 1, price: 1 })],
      ['lines.0.sku', 'x'],
      ['lines.0.title', 'x'.repeat(201)],
      ['lines.0.price', -1],
      ['lines.0.gift', 1],
      ['payment', { kind: 'card', last4: '1' }],
      ['payment', { kind: 'bank', account: 'x' }],
      ['payment', { kind: 'voucher' }],
      ['payment.kind', 'x'],
    ],
  },
  events: {
    make(random) {
      const kind = random.between(0, 19);
      return {
        kind: `event_${kind}`,
        at: random.between(0, 1e9),
        [`name${kind}`]: random.letters(12),
        [`value${kind}`]: random.fraction(),
      };
    },
    mistakes: [
      ['at', 'soon'],
      ['at', -1],
      ['at', 0.5],
      ['kind', 'event_20'],
    ],
  },
  tree: {
    make: (random) => branch(random, 4),
    mistakes: [
      ['children.1.children.1.children.0.id', 0],
      ['children.0.label', 'x'.repeat(41)],
      ['children.0.children', undefined],
    ],
  },
  settings: {
    make: (random) => ({
      owner: random.chance(0.3) ? null : random.letters(10),
      theme: random.oneOf(['light', 'dark', 'system']),
      timeout: random.chance(0.3) ? null : random.between(0, 600),
      note: random.oneOf([undefined, null, random.letters(60)]),
      quotas: Object.fromEntries(
        random.list(12, (index) => [`quota_${index * 2 + random.between(0, 1)}`, random.between(0, 5000)]),
      ),
    }),
    mistakes: [
      ['quotas.extra', -1],
      ['quotas.extra', 0.5],
      ['extra', 1],
      ['owner', ''],
      ['owner', undefined],
      ['theme', null],
      ['timeout', -1],
      ['note', 'x'.repeat(201)],
    ],
  },
  search: {
    make: (random) => ({
      query: random.letters(16),
      filters: random.list(6, () => random.oneOf(filters)(random)),
    }),
    mistakes: [
      ['filters.3', { ids: [1, 2, 3, 2] }],
      ['filters.0', { field: 'a', values: ['a', 'a'] }],
      ['filters.0', { field: 'a', min: 1 }],
      ['filters.0', { ids: [0.5] }],
      ['query', ''],
    ],
  },
};

/** Through text, so that strings and objects are laid out in memory as a server's would be. */
export const received = (value) => JSON.parse(JSON.stringify(value));

export function withMistake(value, [path, wrong]) {
  const copy = received(value);
  const keys = path.split('.');
  const last = keys.pop();
  keys.reduce((parent, key) => parent[key], copy)[last] = wrong;
  return received(copy);
}

export function poolsOf(name) {
  const { make, mistakes } = workloads[name];
  const random = createRandom(name);
  const valid = random.list(POOL_SIZE, () => received(make(random)));
  return { valid, invalid: valid.map((value) => withMistake(value, mistakes[0])) };
}

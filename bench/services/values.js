import { createRandom } from '../workloads/random.js';

const POOL_SIZE = 256;

const form = {
  make(random) {
    const password = random.letters(12);
    return { name: ` ${random.letters(10)} `, email: `${random.email()} `, password, confirm: password };
  },
  spoil: (value) => ({ ...value, confirm: 'another password' }),
};

const lines = {
  make: (random) => ({
    lines: random.list(20, () => ({
      sku: random.letters(8),
      quantity: random.between(1, 9),
      price: random.between(100, 999),
      discount: random.between(0, 99),
    })),
  }),
  spoil: (value) => ({ lines: value.lines.with(10, { ...value.lines[10], discount: 5000 }) }),
};

const query = {
  make: (random) => ({
    page: String(random.between(1, 99)),
    limit: String(random.between(1, 100)),
    open: random.oneOf(['true', 'false']),
    sort: random.oneOf(['name', 'date']),
    search: random.letters(8),
  }),
  spoil: (value) => ({ ...value, limit: 'many' }),
};

const dates = {
  make(random) {
    const [from, to] = [random.instant(), random.instant()].sort();
    return { room: random.letters(6), from, to };
  },
  spoil: (value) => ({ ...value, from: value.to, to: value.from }),
};

/** What services write. Each library's module has a function of the same name that defines the schema. */
export const services = {
  form: { title: 'Sign-up: two `preprocess`, a default, `equalFields`', ...form },
  lines: { title: '20 lines with a rule on each', ...lines },
  query: { title: 'Query of five keys, coerced by the call', ...query },
  dates: { title: 'Two dates and a rule on the object', ...dates },
  strict: {
    title: 'Strict object with a record and an `unknown`',
    make: (random) => ({
      id: random.letters(8),
      labels: { team: random.letters(6), tier: random.letters(4), zone: random.letters(5) },
      payload: { count: random.between(1, 99), tags: [random.letters(4), random.letters(4)] },
    }),
    spoil: (value) => ({ ...value, extra: 1 }),
  },
  tidyForm: { title: 'Sign-up: `trim`, `case`, a parsed rule', ...form },
  parsedLines: { title: '20 lines with a parsed rule on each', ...lines },
  fieldQuery: { title: 'Query of five keys, `coerce` on its fields', ...query },
  parsedDates: { title: 'Two dates and a parsed rule', ...dates },
  lookup: { title: 'Sign-up with an async rule', ...form, isAsync: true },
  overlap: {
    title: 'Untagged union with `trim` and a rule',
    make: (random) => ({
      contacts: random.list(4, () =>
        random.chance(0.5) ? { email: ` ${random.email()}` } : { phone: ` ${random.between(1e8, 1e9)}` },
      ),
    }),
    spoil: (value) => ({ contacts: [...value.contacts, { phone: '0' }] }),
  },
  shapes: {
    title: '12 tagged unions',
    make: (random) =>
      random.list(12, () =>
        random.oneOf([
          { kind: 'circle', radius: random.between(1, 99) },
          { kind: 'box', width: random.between(1, 99), height: random.between(1, 99) },
          { kind: 'text', text: random.letters(8) },
          { kind: 'image', source: random.letters(12), scale: random.between(1, 9) },
        ]),
      ),
    spoil: (value) => [...value, { kind: 'box' }],
  },
};

export function poolsOf(name) {
  const { make, spoil } = services[name];
  const random = createRandom(name);
  const valid = random.list(POOL_SIZE, () => make(random));
  return JSON.parse(JSON.stringify({ valid, invalid: valid.map(spoil) }));
}

// What the example server is sent. It takes bodies of up to 32 kB, nested up to 32 levels.

const item = (random) => ({
  name: random.letters(12),
  price: random.between(0, 9999) / 100,
  tags: [`a${random.letters(5)}`, `b${random.letters(5)}`],
  storage: random.oneOf([
    { kind: 'shelf', aisle: random.between(1, 40) },
    { kind: 'cold', maxCelsius: 4 },
  ]),
});

const post = (body) => ({ method: 'POST', path: '/items', body });
const postItem = (random, changes) => post(JSON.stringify({ ...item(random), ...changes }));

/** Written as text, since `JSON.stringify` would run out of stack. */
const postNested = (random, key, [open, close], levels) =>
  post(
    `${JSON.stringify(item(random)).slice(0, -1)},"${key}":[${open.repeat(levels)}${close.repeat(levels)}]}`,
  );

const PARTS = ['{"name":"a","count":1,"parts":[', ']}'];
const ARRAYS = ['[', ']'];

const MISTAKES = [
  { name: '' },
  { price: 0.001 },
  { tags: ['a', 'a'] },
  { storage: { kind: 'attic' } },
  { quantity: '1' },
  { storage: undefined },
];

/** `code` is that of the answer's first error, where the status alone would not show the right cause. */
export const requestKinds = [
  { title: 'Good item', status: 201, make: (random) => postItem(random) },
  {
    title: 'Good item, parts 12 deep',
    status: 201,
    make: (random) => postNested(random, 'parts', PARTS, 12),
  },
  {
    title: 'Good query',
    status: 200,
    make: (random) => ({ method: 'GET', path: `/items?limit=${random.between(1, 20)}&inStock=no` }),
  },
  { title: 'Bad item', status: 400, make: (random) => postItem(random, random.oneOf(MISTAKES)) },
  {
    title: 'Bad query',
    status: 400,
    make: (random) => ({ method: 'GET', path: `/items?page=${random.letters(4)}&limit=0` }),
  },
  {
    title: 'Broken JSON',
    status: 400,
    make: (random) => post(postItem(random).body.slice(0, random.between(1, 40))),
  },
  {
    title: '10,000 bad tags',
    status: 400,
    code: 'maxItems',
    make: (random) => postItem(random, { tags: Array(10_000).fill(0) }),
  },
  {
    title: 'Body of 40 kB to 1 MB',
    status: 413,
    make: (random) => postItem(random, { name: 'x'.repeat(random.between(40_000, 1e6)) }),
  },
  {
    title: 'Parts 20 to 900 deep',
    status: 400,
    code: 'maxDepth',
    make: (random) => postNested(random, 'parts', PARTS, random.between(20, 900)),
  },
  {
    title: 'Arrays 15,000 deep as parts',
    status: 400,
    make: (random) => postNested(random, 'parts', ARRAYS, 15_000),
  },
  {
    title: 'Arrays 15,000 deep in an unknown key',
    status: 201,
    make: (random) => postNested(random, 'unknown', ARRAYS, 15_000),
  },
];

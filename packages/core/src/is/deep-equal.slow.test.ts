import { is } from './index.js';

it('gives up on a value with no bottom', () => {
  const endless = (): object => ({
    get next() {
      return endless();
    },
  });
  expect(is.deepEqual(endless(), endless())).toBe(false);
}, 60_000);

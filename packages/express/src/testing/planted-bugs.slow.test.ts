import { shop } from '../../test/planted-shop.js';
import { tracker } from '../../test/planted-tracker.js';
import { hunt } from '../../test/planted.js';

jest.setTimeout(120_000);

describe.each(Object.entries({ tracker, shop }))('the %s', (_name, planted) => {
  describe.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])('with seed %i', (seed) => {
    it('has every planted bug found, and nothing else', async () => {
      const { found, expected } = await hunt(planted, Object.keys(planted.bugs), seed);
      expect(found).toEqual(expected);
    });

    it('raises no alarm without its bugs', async () => {
      expect((await hunt(planted, [], seed)).found).toEqual([]);
    });
  });
});

import { createRandom } from '../workloads/random.js';

const SIZE = 500_000;

/**
 * A document of 500 kB in the manner of a configuration file's: records that refer to each other, all reachable
 * from the root. `wrap` is given each record, to spell it in a dialect. It comes with some values.
 */
export function generateDocument({ $schema, home, wrap = (record) => record }) {
  const random = createRandom('documents');
  const reference = (index) => ({ $ref: `#/${home}/record${index}` });
  const fields = [
    () => ({ type: 'string', maxLength: random.between(10, 200) }),
    () => ({ type: 'string', pattern: `^${random.letters(3)}-[0-9]+$` }),
    () => ({ type: 'integer', minimum: 0 }),
    () => ({ type: 'boolean' }),
    () => ({ enum: random.list(5, () => random.letters(7)) }),
    () => ({ type: 'array', items: { type: 'string' } }),
    () => ({ anyOf: [{ type: 'string' }, { type: 'number' }] }),
  ];

  const records = {};
  let count = 0;
  for (let size = 0; size < SIZE; count++) {
    const own = random.list(10, () => [
      random.letters(9),
      { description: random.letters(40), ...random.oneOf(fields)() },
    ]);
    const links =
      count === 0 ? {} : { parent: reference(count >> 1), peers: { type: 'array', items: reference(0) } };
    const properties = { name: { type: 'string' }, ...Object.fromEntries(own), ...links };
    const record = wrap({ type: 'object', properties, required: ['name'] });
    records[`record${count}`] = record;
    size += JSON.stringify(record).length;
  }

  const properties = Object.fromEntries(random.list(count, (index) => [`key${index}`, reference(index)]));
  const valueWith = (name) => ({ key9: { name: 'a', parent: { name } }, key200: { name: 'b' } });
  return {
    text: JSON.stringify({ $schema, type: 'object', properties, [home]: records }),
    valid: valueWith('c'),
    invalid: valueWith(1),
    'valid, with every record': Object.fromEntries(
      Object.keys(properties).map((key) => [key, { name: 'a' }]),
    ),
  };
}

import { isSchema, validate, type AnySchema, type Pure } from '@shapewright/core';
import { nodeOf, Site } from '@shapewright/core/internal';
import { checkSettings, refuse } from '../export/settings.js';
import { Sampler } from './sampler.js';

/** The options of `sample`. */
export interface SampleOptions {
  /** One seed always gives the same values. 0 unless given. */
  readonly seed?: number | string | undefined;
  /** 1 unless given. */
  readonly count?: number | undefined;
}

/** A sampler remembers all that it has worked out, so a long run starts afresh now and then. */
const VALUES_PER_SAMPLER = 2000;

/** Values without end. */
export function* samplesOf(schema: AnySchema, seed: number | string): Generator<unknown, never> {
  const node = nodeOf(new Site('sample()'), schema, 'the first argument');
  let sampler = new Sampler(schema, node, String(seed));
  // A fault in the schema shows on its first use, and must not be taken for a refusal of some value.
  validate(undefined, schema);
  yield* sampler.examples();
  for (let round = 0; ;) {
    yield sampler.next(round++);
    if (round % VALUES_PER_SAMPLER === 0) sampler = new Sampler(schema, node, `${seed} ${round}`);
  }
}

/**
 * Valid values of a schema: first its `examples` and its default, then made-up ones. Each has passed `validate`,
 * rules included. Where none can be found it throws a `SchemaError` with the path.
 *
 * @example
 * const [user] = sample(User);
 * const users = sample(User, { seed: 7, count: 100 });
 */
export function sample<S extends AnySchema>(schema: S, options: SampleOptions = {}): Pure<S>[] {
  if (!isSchema(schema))
    refuse('sample()', 'the first argument must be a schema; a document needs fromJSONSchema()');
  checkSettings('sample()', options, {
    seed: ['a number or a string', (seed) => typeof seed === 'string' || Number.isFinite(seed)],
    count: ['a whole number, 0 or more', (count) => Number.isSafeInteger(count) && (count as number) >= 0],
  });
  const { seed = 0, count = 1 } = options;
  const values = samplesOf(schema, seed);
  return Array.from({ length: count }, () => values.next().value as Pure<S>);
}

import { SchemaError, type Schema } from '@shapewright/core';
import { SampleMerger } from './sample-merger.js';

/**
 * A schema that every sample passes. A key that some lack is optional, `null` makes a value nullable, integers
 * widen to numbers, mixed types make a union, and a format is claimed only when every sample has it.
 * Samples are read once and not kept. Throws a `SchemaError` when there is none, or when one is not JSON.
 *
 * @example
 * const User = inferSchema([{ id: 1, email: 'a@example.com' }, { id: 2 }]);
 */
export function inferSchema(samples: Iterable<unknown>): Schema {
  // A string is iterable too, but nobody means its letters.
  if (typeof samples !== 'object' || typeof samples?.[Symbol.iterator] !== 'function') {
    throw new SchemaError(
      'inferSchema(): the samples must be an array or another iterable; for one, pass [sample].',
    );
  }
  const merger: SampleMerger = new SampleMerger((cause) => {
    throw new SchemaError(`inferSchema(): in sample ${merger.count}, ${cause}.`);
  });
  for (const sample of samples) merger.add(sample);
  return merger.toSchema();
}

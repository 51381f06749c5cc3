import type { NumberLimits } from './constraints.js';
import type { NumberNode } from './node.js';

/** `int64` stops at the safe integers, past which `JSON.parse` has already rounded. */
const RANGES = {
  int32: [-2147483648, 2147483647],
  int64: [-9007199254740991, 9007199254740991],
  float: [-3.4028234663852886e38, 3.4028234663852886e38],
  double: undefined,
} as const;

/** A number's type and limits, narrowed to what its format can hold. */
export function numberKeywords({
  type,
  limits,
  format,
}: NumberNode): NumberLimits & Pick<NumberNode, 'type'> {
  const range = format && RANGES[format];
  if (!range) return { type, ...limits };
  const [low, high] = range;
  const { minimum = low, maximum = high, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = limits;
  return {
    type: format === 'float' ? type : 'integer',
    ...limits,
    ...(exclusiveMinimum < low && { minimum: Math.max(minimum, low) }),
    ...(exclusiveMaximum > high && { maximum: Math.min(maximum, high) }),
  };
}

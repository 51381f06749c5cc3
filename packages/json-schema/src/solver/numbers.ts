import { toDecimal } from '@shapewright/core/internal';
import { excludedBy, isLower, ofKind, type Context, type Literal } from './context.js';
import { firstOf, found, NONE, unknown, unproved, type Outcome } from './outcome.js';

const NOT_FOUND = 'no number was found that keeps the limits';
const TRIES = 500;

/** A bound that is not there is infinite. */
interface Bound {
  readonly at: number;
  readonly isOpen: boolean;
}

interface NumberLimits {
  low: Bound;
  high: Bound;
  readonly divisors: number[];
  readonly nonDivisors: number[];
}

function limitsOf(literals: readonly Literal[]): NumberLimits {
  const [low, high] = [-Infinity, Infinity].map((at) => ({ at, isOpen: true })) as [Bound, Bound];
  const limits: NumberLimits = { low, high, divisors: [], nonDivisors: [] };
  for (const { atom, holds } of ofKind(literals, 'limit')) {
    const bound = { at: atom.limit, isOpen: atom.keyword.startsWith('exclusive') === holds };
    if (atom.keyword === 'multipleOf') (holds ? limits.divisors : limits.nonDivisors).push(atom.limit);
    else if (isLower(atom.keyword) === holds) {
      if (bound.at > limits.low.at || (bound.at === limits.low.at && bound.isOpen)) limits.low = bound;
    } else if (bound.at < limits.high.at || (bound.at === limits.high.at && bound.isOpen))
      limits.high = bound;
  }
  return limits;
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

/** The multiples of some divisors between two bounds, counted in exact decimals, as the check divides them. */
class Multiples {
  readonly #exponent: number;
  readonly #step: bigint;
  readonly first: bigint | undefined;
  readonly last: bigint | undefined;

  constructor(
    divisors: readonly number[],
    private readonly limits: NumberLimits,
  ) {
    const { low, high, nonDivisors } = limits;
    const numbers = [...divisors, ...nonDivisors, low.at, high.at].filter(Number.isFinite);
    this.#exponent = Math.min(...numbers.map((number) => toDecimal(number)[1]));
    const step = divisors.map((each) => this.#scaled(each)).reduce((a, b) => (a / gcd(a, b)) * b);
    this.#step = step;
    const above = ({ at, isOpen }: Bound): bigint =>
      floorDivide(this.#scaled(at) - (isOpen ? 0n : 1n), step) + 1n;
    this.first = Number.isFinite(low.at) ? above(low) : undefined;
    this.last = Number.isFinite(high.at) ? -above({ ...high, at: -high.at }) : undefined;
  }

  get areAllRefused(): boolean {
    return this.limits.nonDivisors.some((each) => this.#step % this.#scaled(each) === 0n);
  }

  at(index: bigint): number {
    return Number(`${index * this.#step}e${this.#exponent}`);
  }

  has(index: bigint): boolean {
    return index >= (this.first ?? index) && index <= (this.last ?? index);
  }

  nearest(index: bigint): bigint {
    if (this.first !== undefined && index < this.first) return this.first;
    return this.last !== undefined && index > this.last ? this.last : index;
  }

  #scaled(number: number): bigint {
    const [digits, exponent] = toDecimal(number);
    return digits * 10n ** BigInt(exponent - this.#exponent);
  }
}

/** Goes outwards from the multiple nearest to zero, or from a random one. */
function searchMultiples(
  multiples: Multiples,
  tries: number,
  attempt: (value: number) => Outcome,
  { variation }: Context,
): Outcome {
  if (multiples.areAllRefused) return NONE;
  let start = multiples.nearest(0n);
  if (variation) {
    const { random } = variation;
    const reach = random.pick([10, 100, 100, 1000, 10_000]);
    const [up, down] = [1n, -1n].map((sign) => multiples.nearest(start + sign * BigInt(reach)) - start) as [
      bigint,
      bigint,
    ];
    start += BigInt(random.between(up === 0n || random.chance(0.25) ? Number(down) : 0, Number(up)));
  }
  const around = (distance: bigint): bigint[] =>
    [start + distance, start - distance].filter((at) => multiples.has(at));
  const attemptAll = (indexes: bigint[]): Outcome =>
    firstOf(indexes, (index) => attempt(multiples.at(index)));
  for (let distance = 0n; distance < tries; distance++) {
    const indexes = around(distance);
    const outcome = attemptAll(indexes);
    if (indexes.length === 0 || outcome.status === 'found') return outcome;
  }
  // Among very large numbers, neighbouring multiples round to one double.
  const leaps = Array.from({ length: 310 }, (_, power) => 10n ** BigInt(power));
  return unproved(attemptAll(leaps.flatMap(around)), NOT_FOUND);
}

/** The number that follows a finite one, upwards or downwards. */
function nextDouble(number: number, direction: 1 | -1): number {
  if (number === 0) return direction * Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(number).buffer);
  bits[0] = (bits[0] as bigint) + BigInt(direction * Math.sign(number));
  return new Float64Array(bits.buffer)[0] as number;
}

/** Numbers from one bound inwards, of which the first that fits is the least or the greatest. None if there is no bound. */
export function* numbersFromBound(literals: readonly Literal[], side: 'low' | 'high'): Generator<number> {
  const limits = limitsOf(literals);
  const { at, isOpen } = limits[side];
  if (!Number.isFinite(at)) return;
  const direction = side === 'low' ? 1 : -1;
  if (limits.divisors.length === 0) yield isOpen ? nextDouble(at, direction) : at;
  const multiples = new Multiples(limits.divisors.length > 0 ? limits.divisors : [1], limits);
  const start = (side === 'low' ? multiples.first : multiples.last) as bigint;
  for (let step = 0; step < TRIES && multiples.has(start + BigInt(direction * step)); step++)
    yield multiples.at(start + BigInt(direction * step));
  // Among very large numbers, neighbouring multiples round to one double.
  yield nextDouble(at, direction);
}

export function findNumber(literals: readonly Literal[], context: Context): Outcome {
  const limits = limitsOf(literals);
  const { low, high, divisors } = limits;
  const checks = literals.filter(({ atom }) => atom.kind !== 'rule');
  const attempt = (value: number): Outcome =>
    Number.isFinite(value) && checks.every(({ atom, holds }) => context.matcher.fits(atom, value) === holds)
      ? found(value + 0)
      : NONE;
  if (low.at >= high.at) return attempt(low.at);

  const tries = TRIES + excludedBy(literals).length;
  const search = (steps: readonly number[]): Outcome =>
    searchMultiples(new Multiples(steps, limits), tries, attempt, context);
  if (divisors.length > 0) return search(divisors);

  // Ever finer steps, down to one that is finer than all the numbers named.
  const named = [low.at, high.at, ...limits.nonDivisors].filter(Number.isFinite);
  const finest = Math.min(0, ...named.map((number) => toDecimal(number)[1]));
  const powers = [context.variation?.random.pick([0, -1, -2]) ?? 0, -1, -2, finest - 1, finest - 4];
  const steps = powers.map((power) => Number(`1e${power}`)).filter((step) => step > 0);
  const outcome = firstOf(steps, (step) => search([step]));
  if (outcome.status === 'found') return outcome;
  const atBound = firstOf([low.at, high.at], attempt);
  return atBound.status === 'found' ? atBound : unknown(NOT_FOUND);
}

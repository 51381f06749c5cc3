/** The number's shortest decimal spelling, as whole digits and a power of ten. */
export function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent = ''] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Divides the decimals that JSON wrote, not their binary neighbours: 4.35 is a multiple of 0.01. */
export function isMultipleOf(value: number, divisor: number): boolean {
  const [digits, exponent] = toDecimal(value);
  const [divisorDigits, divisorExponent] = toDecimal(divisor);
  const shift = 10n ** BigInt(Math.abs(exponent - divisorExponent));
  return (
    (exponent >= divisorExponent ? (digits * shift) % divisorDigits : digits % (divisorDigits * shift)) === 0n
  );
}

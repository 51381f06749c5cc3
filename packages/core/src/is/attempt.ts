/** Runs a test, and gives `false` if it throws, as it may on a revoked proxy or a getter. */
export function attempt<V>(test: (value: V) => unknown, value: V): boolean {
  try {
    return !!test(value);
  } catch {
    return false;
  }
}

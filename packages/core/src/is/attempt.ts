/** Runs a test on a value that may fight back (a revoked proxy, a throwing getter): a throw is a "no". */
export function attempt<V>(test: (value: V) => unknown, value: V): boolean {
  try {
    return !!test(value);
  } catch {
    return false;
  }
}

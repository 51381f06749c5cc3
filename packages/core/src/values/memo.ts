/** The entry of `map` under `key`, made and stored when there is none. */
export function remember<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** A map with two keys: most often a part of a schema and a part of a value. */
export class PairMap<V> {
  readonly #rows = new Map<unknown, Map<unknown, V>>();

  row(first: unknown): Map<unknown, V> {
    return remember(this.#rows, first, () => new Map<unknown, V>());
  }
}

/** The function, with each of its results kept for as long as its argument lives. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as V;
  };
}

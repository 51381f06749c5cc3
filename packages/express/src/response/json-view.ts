function view(value: unknown, key: string, copies: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? undefined : value;
  if (copies.has(value)) return copies.get(value);
  const { toJSON } = value as { readonly toJSON?: unknown };
  const plain: unknown = typeof toJSON === 'function' ? toJSON.call(value, key) : value;
  if (typeof plain !== 'object' || plain === null) return plain;

  if (Array.isArray(plain)) {
    const items: unknown[] = [];
    copies.set(value, items);
    for (let index = 0; index < plain.length; index++)
      items.push(view(plain[index], `${index}`, copies) ?? null);
    return items;
  }
  const copy: Record<string, unknown> = {};
  copies.set(value, copy);
  for (const name of Object.keys(plain)) {
    const item = view((plain as Record<string, unknown>)[name], name, copies);
    if (item === undefined) continue;
    if (name === '__proto__') Object.defineProperty(copy, name, { value: item, enumerable: true });
    else copy[name] = item;
  }
  return copy;
}

/**
 * A value as `JSON.stringify` sees it: `toJSON` applied at every depth, and only own keys. Unlike a round trip
 * through text it bears cycles and bigints, which rows from an ORM often have in keys that are then stripped.
 */
export function jsonView(value: unknown, key = ''): unknown {
  return view(value, key, new Map());
}

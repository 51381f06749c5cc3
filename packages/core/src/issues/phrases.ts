import type { JsonValue } from '../values/json.js';

const MOST_LISTED = 20;

/** A schema's own values, as JSON. */
export function listValues(values: readonly JsonValue[], separator = ', '): string {
  const listed = values.slice(0, MOST_LISTED).map((value) => JSON.stringify(value));
  return [...listed, ...(values.length > MOST_LISTED ? ['…'] : [])].join(separator);
}

type TypeName =
  'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object' | 'date' | 'bigint' | 'file';

/** Makes a function that names types in one language: "a string, a number or null". Other names stay as they are. */
export function typeLister(
  names: Readonly<Record<TypeName, string>>,
  or: string,
  separator = ', ',
): (types: readonly string[]) => string {
  return (types) => {
    const words = types.map((type) => (Object.hasOwn(names, type) ? names[type as TypeName] : type));
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(separator)}${or}${words.at(-1)}`;
  };
}

export function count(amount: number, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

import { isObject, type Entries } from '../../values/objects.js';
import { isAnnotation, isSubschema, unmetForm } from '../keywords.js';

/** How a keyword of the wrong form is read. Without a `value`, it is left out. */
interface Mended {
  readonly value?: unknown;
  /** Ends the sentence of the warning. */
  readonly how: string;
}

const LEFT_OUT: Mended = { how: 'it is left out' };
const DESCRIBES_TEXT = /^(format|contentMediaType|contentEncoding)$/;
const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;

/** The values that the author may have meant: quoted or unquoted by mistake, repeated, or not put in a list. */
function candidates(keyword: string, value: unknown): unknown[] {
  const distinct = (change: (item: unknown) => unknown): unknown[] => [
    ...new Set([value].flat().map(change)),
  ];
  if (keyword === 'required') return [distinct((key) => (typeof key === 'number' ? String(key) : key))];
  if (keyword === 'type') {
    const types = distinct((type) => (typeof type === 'string' ? type.toLowerCase() : (type ?? 'null')));
    return [Array.isArray(value) ? types : types[0]];
  }
  if (value === 'true' || value === 'false') return [value === 'true'];
  if (typeof value === 'string' && NUMBER.test(value)) return [Number(value)];
  return typeof value === 'number' && isAnnotation(keyword) ? [String(value)] : [];
}

/** The one plain meaning of a keyword whose value has the wrong form, if it has one. */
export function mendSlip(keyword: string, schema: Entries): Mended | undefined {
  const value = schema[keyword];
  if (typeof value === 'boolean' && keyword.startsWith('exclusiveM'))
    return { value, how: 'it is read as a flag on the bound beside it' };
  if (typeof value === 'boolean' && keyword === 'required')
    return { how: 'it is read as saying whether this property is required' };
  if (keyword === 'items' && Array.isArray(value) && value.every(isSubschema))
    return schema.prefixItems === undefined ? { value, how: 'it is read as those' } : undefined;
  // YAML reads a key with nothing after it as `null`. An empty `allOf` demands nothing.
  if (value === null) return keyword === 'type' || keyword === '$ref' ? undefined : LEFT_OUT;
  if (keyword === 'allOf' && Array.isArray(value) && value.length === 0) return LEFT_OUT;

  const meant = candidates(keyword, value).find((each) => unmetForm(keyword, each) === undefined);
  if (meant !== undefined) return { value: meant, how: `it is read as ${JSON.stringify(meant)}` };
  return isAnnotation(keyword) || DESCRIBES_TEXT.test(keyword) ? LEFT_OUT : undefined;
}

/** Swagger's `type: file`, and the bytes of OpenAPI 3.1, as OpenAPI 3.0 writes them. */
export function withFiles(schema: Entries): Entries {
  const { type = 'string', format, contentMediaType, contentEncoding } = schema;
  const isBytes =
    contentMediaType === 'application/octet-stream' && (format ?? contentEncoding) === undefined;
  const types = [type].flat();
  if (!types.includes('file') && !(isBytes && types.includes('string'))) return schema;
  const renamed = types.map((each) => (each === 'file' ? 'string' : each));
  return { ...schema, type: Array.isArray(type) ? renamed : renamed[0], format: 'binary' };
}

/** Adds to an object's `required` the properties that say `required: true` themselves, as in Draft 3. */
export function withRequiredProperties(keywords: [string, unknown][]): [string, unknown][] {
  const valueOf = (name: string): unknown => keywords.find(([keyword]) => keyword === name)?.[1];
  const added = Object.entries(valueOf('properties') ?? {}).flatMap(([key, property]) =>
    isObject(property) && property.required === true ? [key] : [],
  );
  if (added.length === 0) return keywords;
  const required = [...new Set([...((valueOf('required') ?? []) as string[]), ...added])];
  return [...keywords.filter(([keyword]) => keyword !== 'required'), ['required', required]];
}

import { combineSchema, defineObjectSchema, field, type AnySchema } from '@shapewright/core';
import fc from 'fast-check';

/** A schema, and a value of it as a client has it and as JSON shows the handler's. */
export interface Sample {
  readonly schema: AnySchema;
  readonly value: unknown;
}

interface Kind {
  readonly schema: AnySchema;
  readonly values: fc.Arbitrary<unknown>;
}

export type Place = 'path' | 'query' | 'header' | 'cookie' | 'form' | 'multipart' | 'json';

/** swagger-client reads text that looks like JSON as JSON, so text starts with a letter. HTTP limits the rest. */
function texts(place: Place, isItem: boolean): fc.Arbitrary<string> {
  const isBare = place === 'header' || place === 'cookie';
  const commas = isItem && (isBare || place === 'multipart') ? '' : ',';
  const characters = isBare ? `ab=&/[]${commas}` : `ab =&+%/?#[]"é💡${commas}`;
  return fc.array(fc.constantFrom(...characters), { maxLength: 5 }).map((all) => `x${all.join('')}x`);
}

function scalars(place: Place, isItem: boolean): fc.Arbitrary<Kind> {
  const dates = fc
    .date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })
    .map((date) => date.toISOString());
  return fc.constantFrom<Kind>(
    { schema: field.string(), values: texts(place, isItem) },
    { schema: field.string(), values: texts(place, isItem) },
    { schema: field.integer(), values: fc.integer() },
    { schema: field.number(), values: fc.integer().map((number) => number / 8) },
    { schema: field.boolean(), values: fc.boolean() },
    { schema: field.enum(['red', 'green']), values: fc.constantFrom('red', 'green') },
    { schema: field.date(), values: dates },
  );
}

function objectOf(kinds: readonly Kind[], prefix: string): Kind {
  const by = <T>(each: (kind: Kind) => T) =>
    Object.fromEntries(kinds.map((kind, index) => [`${prefix}${index}`, each(kind)]));
  return {
    schema: defineObjectSchema(by(({ schema }) => schema)),
    values: fc.record(
      by(({ values }) => values),
      { noNullPrototype: true },
    ),
  };
}

function kinds(place: Place, depth: number, isItem = false): fc.Arbitrary<Kind> {
  if (depth === 0) return scalars(place, isItem);
  const inner = kinds(place, depth - 1, true);
  const list = (item: Kind, options = {}): Kind => ({
    schema: field.array(item.schema, options),
    values: fc.array(item.values, { minLength: 1, maxLength: 3 }),
  });
  return fc.oneof(
    scalars(place, isItem),
    inner.map((item) => list(item)),
    scalars(place, true).map((item) => list(item, { separator: ',' })),
    fc
      .tuple(inner, inner)
      .map(([a, b]) => ({ schema: field.tuple([a.schema, b.schema]), values: fc.tuple(a.values, b.values) })),
    fc.array(inner, { minLength: 1, maxLength: 2 }).map((all) => objectOf(all, 'k')),
    inner.map(({ schema, values }) => ({
      schema: field.record(schema),
      values: fc.dictionary(fc.constantFrom('a', 'b c', '7'), values, { minKeys: 1, noNullPrototype: true }),
    })),
    inner.map((item) => {
      const object = objectOf([item], 'k');
      return {
        schema: combineSchema.anyOf([field.integer(), object.schema]),
        values: fc.oneof(fc.integer(), object.values),
      };
    }),
  );
}

/** An object for one part of a request. swagger-client sends only the last of several cookies. */
export function samples(place: Place): fc.Arbitrary<Sample> {
  return fc
    .array(kinds(place, 2), { minLength: 1, maxLength: place === 'cookie' ? 1 : 3 })
    .map((all) => objectOf(all, place))
    .chain(({ schema, values }) => values.map((value) => ({ schema, value })));
}

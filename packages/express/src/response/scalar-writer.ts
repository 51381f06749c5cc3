import { isContainer, remember, type Entries } from '@shapewright/core/internal';
import { dateText, isUsualDate, shapesUnder, type Shape } from '@shapewright/core/internal/http';

type Write = (value: unknown) => unknown;

/** A bigint in the form that its document names. With none, it is left for `JSON.stringify` to refuse. */
function bigintWriter(shape: Shape): (value: bigint) => unknown {
  const types = shape.all('bigint').flatMap(({ wire, jsonSchema }) => wire ?? jsonSchema?.type ?? []);
  if (types.includes('string')) return String;
  return (value) => (types.length > 0 && Number.isSafeInteger(Number(value)) ? Number(value) : value);
}

const needsWriting = (shape: Shape): boolean =>
  [...shapesUnder(shape).keys()].some((each) => each.has('date') || each.has('bigint'));

function make(shape: Shape): Write {
  const writeBigint = bigintWriter(shape);
  // A custom part is the caller's own object, and is not changed.
  const isEntered = !shape.has('custom');
  let parts: { keys: [string, Write][]; rest: Write | undefined; items: (Write | undefined)[] } | undefined;

  return (value) => {
    if (!isContainer(value)) return typeof value === 'bigint' ? writeBigint(value) : value;
    if (isUsualDate(value)) return dateText(value);
    if (!isEntered) return value;
    const { keys, rest, items } = (parts ??= {
      keys: [...shape.names]
        .map((key): [string, Write | undefined] => [key, scalarWriter(shape.field(key))])
        .filter((entry): entry is [string, Write] => entry[1] !== undefined),
      rest: scalarWriter(shape.rest),
      items: Array.from({ length: shape.positions + 1 }, (_, index) => scalarWriter(shape.item(index))),
    });
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const write = items[Math.min(index, items.length - 1)];
        if (write) value[index] = write(value[index]);
      }
      return value as unknown[];
    }
    const entries = value as Entries;
    for (const [key, write] of keys) if (Object.hasOwn(entries, key)) entries[key] = write(entries[key]);
    if (rest)
      for (const key of Object.keys(entries)) if (!shape.names.has(key)) entries[key] = rest(entries[key]);
    return value;
  };
}

const writers = new WeakMap<Shape, Write | null>();

/** A function that puts JSON's forms in place of the dates and bigints of a parsed copy, if it can have any. */
export function scalarWriter(shape: Shape): Write | undefined {
  return remember(writers, shape, () => (needsWriting(shape) ? make(shape) : null)) ?? undefined;
}

import { readKey, writeKey, type Entries } from '@shapewright/core/internal';

/** Reads and writes one list of keys. The values are in the order of the keys. */
export interface KeyAccess {
  readonly read: (object: object) => unknown[];
  /** A key whose value is `undefined` is left out. */
  readonly build: (values: readonly unknown[]) => Entries;
}

function byLoop(keys: readonly string[]): KeyAccess {
  return {
    read: (object) => keys.map((key) => readKey(object, key)),
    build(values) {
      const object: Entries = {};
      for (const [index, key] of keys.entries())
        if (values[index] !== undefined) writeKey(object, key, values[index]);
      return object;
    },
  };
}

/** Only such a key gets into source: it needs no escape, and is none that every object seems to have. */
const isPlainKey = (key: string): boolean => /^[\w$@.-]+$/.test(key) && !(key in Object.prototype);

/** V8 reads a key that is written in the source several times faster than one in a variable. */
export function keyAccess(keys: readonly string[]): KeyAccess {
  if (!keys.every(isPlainKey)) return byLoop(keys);
  const reads = keys.map((key) => `object["${key}"]`);
  const writes = reads.map(
    (part, index) => `if (values[${index}] !== undefined) ${part} = values[${index}];`,
  );
  const source = `return {
    read: (object) => [${reads.join(', ')}],
    build(values) { const object = {}; ${writes.join(' ')} return object; },
  };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see above
    return (new Function(source) as () => KeyAccess)();
  } catch {
    // The host forbids code generation.
    return byLoop(keys);
  }
}

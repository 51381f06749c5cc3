import { compile, type AnySchema } from '@shapewright/core';
import { hasTrait, nodeIn, Trait, type Entries } from '@shapewright/core/internal';
import { shapeOf, spellingOf } from '@shapewright/core/internal/http';
import type { Response } from 'express';
import { readHeaders } from '../request/read-headers.js';

/** Checks the headers that are set, and sets those that parsing gives a default or another value. */
export function headerCheck(schema: AnySchema): (res: Response) => void {
  const node = nodeIn(schema);
  const [shape, output] = [shapeOf(node), shapeOf(node, 'output')];
  const compiled = compile(schema);
  const changes = hasTrait(node, Trait.transform | Trait.prepare | Trait.fallback);
  const lists = new Set(
    [...shape.names].filter((name) => shape.field(name).isList).map((name) => name.toLowerCase()),
  );

  function textOf(name: string, value: unknown): string {
    if (spellingOf(output.field(name), 'header') === 'json') return JSON.stringify(value);
    const texts = [value].flat().map((item) => (item instanceof Date ? item.toISOString() : String(item)));
    return texts.join(', ');
  }

  return (res) => {
    const set = Object.entries(res.getHeaders()).map(([name, value]): [string, unknown] => [
      name,
      // The lines of Set-Cookie have commas of their own.
      lists.has(name) && (Array.isArray(value) || name === 'set-cookie')
        ? [value].flat()
        : [value].flat().join(', '),
    ]);
    const read = readHeaders(Object.fromEntries(set), shape);
    const parsed = compiled.parse(read, { coerce: true, context: res.req }) as Entries;
    for (const name of output.names) {
      const value = parsed[name];
      const isNew = value !== undefined && (!res.hasHeader(name) || (changes && !Array.isArray(read[name])));
      if (isNew) res.setHeader(name, textOf(name, value));
    }
  };
}

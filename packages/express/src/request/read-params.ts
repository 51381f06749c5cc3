import { writeKey, type Entries } from '@shapewright/core/internal';
import { spellingOf, type Shape } from '@shapewright/core/internal/http';
import { readJsonText } from './json-text.js';
import { unescapePercents } from './pairs.js';

/** Express has unescaped the parameters, so each is looked up in the path to tell `%2C` from a comma. */
function itemsInPath(params: Entries, name: string, url: string): string[] | undefined {
  const [path = ''] = url.split('?', 1);
  if (!/%2c/i.test(path)) return undefined;
  const plain = unescapePercents(path);
  const marked = unescapePercents(path.replace(/%2c/gi, '_'));
  let end = 0;
  for (const [key, value] of Object.entries(params)) {
    const start = typeof value === 'string' ? plain.indexOf(value, end) : -1;
    if (start < 0) continue;
    end = start + (value as string).length;
    if (key !== name) continue;
    let from = start;
    return marked
      .slice(start, end)
      .split(',')
      .map(({ length }) => plain.slice(from, (from += length + 1) - 1));
  }
  return undefined;
}

function readParam(params: Entries, name: string, shape: Shape, url: string): unknown {
  const value = params[name];
  if (typeof value !== 'string') return value;
  const spelling = spellingOf(shape, 'path');
  if (spelling !== 'separated') return spelling === 'json' ? readJsonText(value, shape) : value;
  if (shape.parts.some((item) => item.has('string')))
    return itemsInPath(params, name, url) ?? value.split(',');
  return value
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

/** The declared parameters. The others belong to a parent router, unless the schema is open or reads them itself. */
export function readParams(params: Entries, shape: Shape, url = ''): Entries {
  const takesAll = shape.isOpen || shape.has('preprocess');
  const read: Entries = {};
  for (const name of Object.keys(params)) {
    if (takesAll || shape.names.has(name))
      writeKey(read, name, readParam(params, name, shape.field(name), url));
  }
  return read;
}

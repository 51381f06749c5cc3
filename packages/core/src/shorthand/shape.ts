import { ChainSchema } from '../builder/chain-schema.js';
import { Site } from '../builder/site.js';
import { isPlainObject } from '../values/objects.js';
import { quote } from '../values/path.js';
import type { Definition, DefinitionErrors, ShapeFunction } from './definition-types.js';
import { ShapeReader } from './reader.js';

/**
 * Makes a `shape` that also knows your own types by name. They may refer to each other, and to themselves.
 *
 * @example
 * const kennel = createShape({ dog: { name: 'string', puppies: 'dog[]?' } });
 * const Owner = kennel({ dogs: 'dog[]' });
 */
export function createShape<const Names extends Readonly<Record<string, Definition>>>(
  names: Names & NoInfer<DefinitionErrors<Names, Names>>,
): ShapeFunction<Names>;
export function createShape(names: unknown, ...extra: unknown[]): unknown {
  const site: Site = Site.of('createShape', extra);
  if (!isPlainObject(names)) site.refuse('the argument must be an object of definitions by name');
  const reader = new ShapeReader({ ...names });
  for (const name of Object.keys(names)) {
    if (!/^[\w.-]+$/.test(name))
      site.refuse(`the name ${quote(name)} may have only letters, digits, ".", "-" and "_"`);
    reader.named(name);
  }
  return (definition: unknown, ...more: unknown[]) => {
    Site.of('shape', more);
    return new ChainSchema(reader.read(definition, []));
  };
}

/**
 * An ordinary schema from the shortest spelling.
 *
 * @example
 * const Book = shape({ title: String, year: 'integer|string', tags: 'string[]?', authors: [{ name: 'string' }] });
 */
export const shape: ShapeFunction = /* @__PURE__ */ createShape({});

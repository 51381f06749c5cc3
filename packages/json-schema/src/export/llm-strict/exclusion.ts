import type { JSONSchema } from '@shapewright/core';
import type { JsonType } from '@shapewright/core/internal';
import type { Subschema } from '../subschemas.js';
import { schemasAt } from './collections.js';
import { commonTypes, commonValues, isOfType, typeOf, valuesOf } from './parts.js';

export interface Lookup {
  /** The members of a written schema, through its references and unions. */
  membersOf(written: JSONSchema): JSONSchema[];
  flatten(parts: readonly Subschema[]): JSONSchema[];
}

/** A tag lies near the top, and the bound ends the walk through a recursive schema. */
const DEEPEST = 4;

/** The bound on one side, and whether the bound itself is left out. */
function edge(parts: readonly JSONSchema[], sign: 1 | -1): [value: number, isOpen: boolean] {
  const side = sign === 1 ? 'Minimum' : 'Maximum';
  const [closed, open] = [
    valuesOf<number>(parts, side.toLowerCase()),
    valuesOf<number>(parts, `exclusive${side}`),
  ];
  const value = sign * Math.max(...[...closed, ...open].map((each) => sign * each));
  return [value, open.includes(value)];
}

function isBelow(low: readonly JSONSchema[], high: readonly JSONSchema[]): boolean {
  const [[top, topIsOpen], [bottom, bottomIsOpen]] = [edge(low, -1), edge(high, 1)];
  return top < bottom || (top === bottom && (topIsOpen || bottomIsOpen));
}

function excludesType(
  type: JsonType,
  written: JSONSchema,
  parts: JSONSchema[],
  lookup: Lookup,
  depth: number,
): boolean {
  const [types, values] = [commonTypes(parts), commonValues(parts)];
  const overlaps = (other: JsonType): boolean => isOfType(type, [other]) || isOfType(other, [type]);
  if (types?.some(overlaps) === false || values?.map(typeOf).some(overlaps) === false) return true;
  const own = type === 'null' ? [null] : written.enum?.filter((value) => isOfType(typeOf(value), [type]));
  if (values && own?.every((value) => !values.includes(value))) return true;
  if (type === 'number' || type === 'integer') return isBelow([written], parts) || isBelow(parts, [written]);
  if (type !== 'object' || depth > DEEPEST) return false;

  const { properties = {} } = written;
  if (
    valuesOf<string[]>(parts, 'required')
      .flat()
      .some((key) => !Object.hasOwn(properties, key))
  )
    return true;
  return Object.entries(properties).some(([key, schema]) =>
    excludes(
      schema,
      parts.flatMap((part) => schemasAt(key, part)),
      lookup,
      depth + 1,
    ),
  );
}

/** Whether it is certain that no value of a written schema fits all of `other`. */
export function excludes(
  written: JSONSchema,
  other: readonly Subschema[],
  lookup: Lookup,
  depth = 0,
): boolean {
  const parts = lookup.flatten(other);
  if (
    valuesOf<JSONSchema>(parts, 'not').some((not) => Object.keys(not).length === 0 && typeof not === 'object')
  )
    return true;
  const unions = [...valuesOf<Subschema[]>(parts, 'anyOf'), ...valuesOf<Subschema[]>(parts, 'oneOf')];
  return lookup
    .membersOf(written)
    .every(
      (member) =>
        [member.type ?? []].flat().every((type) => excludesType(type, member, parts, lookup, depth)) ||
        unions.some((union) => union.every((each) => excludes(member, [each], lookup, depth))),
    );
}

import { remember } from '../../values/memo.js';
import type { Entries } from '../../values/objects.js';
import { isAnnotation } from '../keywords.js';
import type { SchemaObject, Subschema } from '../outside-document.js';
import { partOf } from '../pointers.js';
import { membersOf, type SchemaGraph } from './schema-graph.js';

/** These may refuse `null` whatever the `type` beside them says. */
const OVERRULING = ['$ref', 'const', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

export function saysNullable(written: unknown): boolean {
  return [partOf(written, 'nullable'), partOf(written, 'x-nullable')].some(
    (flag) => flag === true || flag === 'true',
  );
}

/** It says whether `null` may have been refused before. */
function allowNull(schema: SchemaObject, graph: SchemaGraph): boolean {
  delete (schema as Entries)['x-nullable'];
  if (OVERRULING.some((keyword) => keyword in schema)) {
    const inner = graph.copy(schema);
    for (const keyword of Object.keys(inner).filter(isAnnotation)) Reflect.deleteProperty(inner, keyword);
    graph.clear(schema);
    Object.assign(schema, { anyOf: [inner, graph.add({ type: 'null' }, schema)] });
    return true;
  }
  const types = [schema.type ?? 'null'].flat();
  const [lacksType, lacksValue] = [!types.includes('null'), schema.enum?.includes(null) === false];
  Object.assign(
    schema,
    lacksType && { type: [...types, 'null'] },
    lacksValue && { enum: [...(schema.enum ?? []), null] },
  );
  return lacksType || lacksValue;
}

/**
 * Lets `null` into the `marked` schemas, and into those around them that would refuse it again. `tagged` has the unions
 * whose members were given tags, with the members as they were. It says whether that changed a verdict.
 */
export function obeyNullable(
  graph: SchemaGraph,
  marked: ReadonlySet<Subschema>,
  tagged: ReadonlyMap<SchemaObject, readonly Subschema[]>,
): boolean {
  if (marked.size === 0) return false;
  const known = new Map<Subschema, boolean>();
  const isNullable = (schema: Subschema): boolean =>
    remember(known, schema, () =>
      graph.aliasesOf(schema).some((each) => isMeantNullable(each) || membersOf(each).some(isNullable)),
    );
  const isMeantNullable = (schema: SchemaObject): boolean =>
    marked.has(schema) ||
    // As in `allOf: [reference, { nullable: true }]`.
    (schema.allOf ?? []).some((member) => marked.has(member)) ||
    // `null` has no tag, and would fit more than one member of a `oneOf`.
    (tagged.get(schema) ?? []).some(isNullable) ||
    (schema.oneOf ?? []).filter(isNullable).length > 1;

  const meant = [...graph.places.keys()].filter(isMeantNullable);
  return meant.map((schema) => allowNull(schema, graph)).includes(true);
}

import type { AnySchema } from '@shapewright/core';

/** The keywords that say which keys an object has. */
interface Outline {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, Outline>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: unknown;
  readonly allOf?: readonly Outline[];
  readonly anyOf?: readonly Outline[];
  readonly oneOf?: readonly Outline[];
  readonly definitions?: Readonly<Record<string, Outline>>;
}

export interface DeclaredKeys {
  readonly names: ReadonlySet<string>;
  /** The names that take an array and nothing else. */
  readonly lists: ReadonlySet<string>;
  /** The names that every member of a union requires. */
  readonly required: ReadonlySet<string>;
  /** Whether other keys are wanted too, as by a record. */
  readonly isOpen: boolean;
}

/** A schema with all that it refers to or combines. */
function spread(schema: Outline | undefined, root: Outline, found = new Set<Outline>()): Outline[] {
  if (schema !== undefined && !found.has(schema)) {
    found.add(schema);
    const target = root.definitions?.[schema.$ref?.replace('#/definitions/', '') ?? ''];
    const members = [schema.allOf, schema.anyOf, schema.oneOf].flatMap((list) => list ?? []);
    for (const each of [target, ...members]) spread(each, root, found);
  }
  return [...found];
}

function isList(schema: Outline, root: Outline): boolean {
  const types = spread(schema, root).flatMap(({ type }) => type ?? []);
  return types.includes('array') && types.every((type) => type === 'array' || type === 'null');
}

/** The top-level keys of a schema, read from its document, which is the one public view of any schema. */
export function declaredKeys(schema: AnySchema): DeclaredKeys {
  const root = schema.toJSONSchema({ unrepresentable: 'any' }) as Outline;
  const outlines = spread(root, root);
  const objects = outlines.filter(({ properties }) => properties !== undefined);
  const fields = objects.flatMap(({ properties = {} }) => Object.entries(properties));
  const names = fields.map(([name]) => name);
  return {
    names: new Set(names),
    lists: new Set(fields.filter(([, field]) => isList(field, root)).map(([name]) => name)),
    required: new Set(names.filter((name) => objects.every(({ required }) => required?.includes(name)))),
    isOpen:
      objects.length === 0 || outlines.some(({ additionalProperties }) => Boolean(additionalProperties)),
  };
}

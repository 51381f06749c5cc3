import type { OutsideDocument, Subschema } from '../documents/outside-document.js';
import { beneath } from '../nodes/graph.js';
import type { Node } from '../nodes/node.js';
import { isPresent } from '../nodes/presence.js';
import { standInFor } from '../nodes/stand-in.js';
import { typesOfValues, type JsonPrimitive, type JsonType, type JsonValue } from '../values/json.js';
import { isContainer } from '../values/objects.js';

/** What can be told of a value at a glance. A value that does not fit the outline does not fit the schema. */
export interface Glance {
  /** Missing when a value of any type may fit. */
  readonly types?: readonly JsonType[] | undefined;
  readonly values?: readonly JsonPrimitive[] | undefined;
  /** What to call the types in a message, where that differs: a date is a string or an object. */
  readonly names?: readonly string[] | undefined;
}

export interface FieldOutline extends Glance {
  readonly key: string;
  readonly required: boolean;
}

/** A glance at a member of a union, and at each of its fields. */
export interface Outline extends Glance {
  readonly fields?: readonly FieldOutline[] | undefined;
}

function ofValues(values: readonly JsonValue[]): Glance {
  return {
    types: typesOfValues(values),
    values: values.some(isContainer) ? undefined : (values as JsonPrimitive[]),
  };
}

function joined<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((list) => list ?? []))];
}

export function eitherGlance(glances: readonly Glance[]): Glance {
  return {
    types: joined(glances.map((glance) => glance.types)),
    values: joined(glances.map((glance) => glance.values)),
    names: joined(glances.map((glance) => glance.names ?? glance.types)),
  };
}

/** Keeps the fields that all the objects among the outlines have, so that a nested union keeps its tag. */
function either(outlines: readonly Outline[]): Outline {
  const objects = outlines.filter((outline) => outline.types?.includes('object') ?? true);
  const fields = objects[0]?.fields?.flatMap(({ key }) => {
    const same = objects.flatMap((outline) => outline.fields?.find((field) => field.key === key) ?? []);
    if (same.length < objects.length) return [];
    return [{ key, required: same.every((field) => field.required), ...eitherGlance(same) }];
  });
  return { ...eitherGlance(outlines), fields };
}

export function outlineOfSubschema(schema: Subschema, document: OutsideDocument, withFields = true): Outline {
  if (typeof schema === 'boolean') return {};
  const nested = (inner: Subschema): Outline => outlineOfSubschema(inner, document, withFields);
  const target = document.targets.get(schema);
  if (target) return nested(target.schema);
  if (schema.const !== undefined) return ofValues([schema.const]);
  if (schema.enum) return ofValues(schema.enum);
  if (schema.type === undefined && schema.properties === undefined) {
    const members = schema.oneOf ?? schema.anyOf ?? schema.allOf?.slice(0, 1);
    if (members) return either(members.map(nested));
  }
  const properties = new Map(Object.entries(schema.properties ?? {}));
  const keys = withFields ? [...new Set([...properties.keys(), ...(schema.required ?? [])])] : [];
  return {
    types: schema.type === undefined ? undefined : [schema.type].flat(),
    fields: keys.map((key) => ({
      ...outlineOfSubschema(properties.get(key) ?? true, document, false),
      key,
      required: schema.required?.includes(key) ?? false,
    })),
  };
}

export function outlineOfNode(node: Node, withFields = true): Outline {
  const nested = (inner: Node): Outline => outlineOfNode(inner, withFields);
  switch (node.kind) {
    case 'string':
    case 'boolean':
    case 'array':
      return { types: [node.kind] };
    case 'number':
      return { types: [node.type] };
    case 'null':
      return ofValues([null]);
    case 'enum':
      return ofValues(node.values);
    case 'date':
      return { types: ['string', 'object'], names: ['date'] };
    case 'object':
      return {
        types: ['object'],
        fields: (withFields ? node.fields : []).map((field) => ({
          ...outlineOfNode(field.node, false),
          key: field.key,
          required: isPresent(field.node),
        })),
      };
    case 'union':
      return either(node.members.map(nested));
    case 'nullable':
      return either([nested(node.inner), ofValues([null])]);
    case 'document':
      return outlineOfSubschema(node.document.root, node.document, withFields);
    case 'fallback':
      return standInFor(node) ? {} : nested(node.inner);
    default: {
      const next = beneath(node);
      return next === undefined ? {} : nested(next);
    }
  }
}

import type { JSONSchema } from '@shapewright/core';
import { isObject, quote, type Entries } from '@shapewright/core/internal';
import { essenceOf, isJsonType, spellingOf, type Carrier } from '@shapewright/core/internal/http';
import type { ApiObject } from '../../description/api-object.js';
import { isFileSchema } from '../source/http-parts.js';
import { LOGIC, typesOf } from '../source/restate-logic.js';
import type { OperationContext, SchemaUse } from './api-schemas.js';

type Spelling = ReturnType<typeof spellingOf>;

interface Field {
  readonly name: string;
  readonly schema: JSONSchema;
  readonly isRequired: boolean;
}

const PARTS = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' } as const;

const SHOWN: Readonly<Record<Spelling, string>> = {
  text: 'plain text',
  repeated: 'a=1&a=2',
  separated: '1,2',
  brackets: 'a[b]=1',
  json: 'JSON',
};

function styleOf({ style, explode }: Entries, carrier: Carrier): { style: string; isExploded: boolean } {
  const name =
    typeof style === 'string' ? style : carrier === 'path' || carrier === 'header' ? 'simple' : 'form';
  return { style: name, isExploded: (explode ?? name === 'form') === true };
}

/** How a document spells a list or an object, if that is one of the ways that a route can read. */
function describedSpelling(encoding: Entries, carrier: Carrier, isList: boolean): Spelling | undefined {
  const { style, isExploded } = styleOf(encoding, carrier);
  if (style === 'deepObject') return 'brackets';
  if (!isList || (style !== 'simple' && style !== 'form')) return undefined;
  return style === 'form' && isExploded ? 'repeated' : 'separated';
}

/**
 * The schema of a value that travels as text, with the separator that its style asks for. It warns where a route would
 * read or document the value in another way. `encoding` has its `style` and `explode`, or its `contentType`.
 */
export function spelt(
  name: string,
  schema: JSONSchema,
  encoding: Entries,
  carrier: Carrier,
  { schemas, warn }: OperationContext,
): JSONSchema {
  const { style } = styleOf(encoding, carrier);
  if (style === 'label' || style === 'matrix') {
    warn(`the prefix of the style ${style} is not read`, quote(name));
    return schema;
  }
  const resolved = schemas.resolve(schema);
  const isScalar = typesOf(resolved)?.every((type) => type !== 'array' && type !== 'object');
  const shape = isScalar ? undefined : schemas.shapeOf(schema);
  const own = shape ? spellingOf(shape, carrier) : 'text';
  const { contentType } = encoding;
  const isJson = typeof contentType === 'string' && isJsonType(essenceOf(contentType));
  if (own === 'text') return schema;

  const described = isJson ? 'json' : describedSpelling(encoding, carrier, shape?.objects.length === 0);
  if (described === own) return schema;
  if (described === 'separated' && own === 'repeated' && typesOf(resolved)?.includes('array'))
    return { ...resolved, separator: ',' };
  // A query and a form may use brackets at any depth, whatever their documents say.
  const isRead = described === 'brackets' && (carrier === 'query' || carrier === 'form');
  const how = isJson ? 'JSON' : `the style ${style}`;
  warn(
    `${isRead ? 'read in brackets, but documented' : `described in ${how}, but read`} as ${SHOWN[own]}`,
    quote(name),
  );
  return schema;
}

/** A parameter or a header, with what it says of itself moved into its schema. */
function fieldOf(name: string, part: ApiObject, carrier: Carrier, context: OperationContext): Field {
  const { schemas, warn } = context;
  const { description, deprecated, example, required } = part.fields;
  const [contentType, content] = part.each('content')[0] ?? [];
  let given = schemas.at(content ?? part) ?? { type: 'string' };
  if (isFileSchema(schemas.resolve(given))) {
    warn('a file outside a body is read as text', quote(name));
    given = { type: 'string' };
  }
  const schema = spelt(name, given, { ...part.fields, contentType }, carrier, context);
  // A component has no default of its own, so each use gets it.
  const { default: fallback, examples } = schemas.resolve(schema);
  const notes = {
    ...(typeof description === 'string' && description !== '' && { description }),
    ...(deprecated === true && { deprecated }),
    ...(example !== undefined && examples === undefined && { examples: [example] }),
    ...(fallback !== undefined && { default: fallback }),
  } as JSONSchema;
  const isWrapped = schema.$ref !== undefined && Object.keys(notes).length > 0;
  return {
    name,
    schema: { ...(isWrapped ? { allOf: [schema] } : schema), ...notes },
    isRequired: required === true,
  };
}

function objectOf(fields: readonly Field[]): JSONSchema {
  const required = [...new Set(fields.flatMap(({ name, isRequired }) => (isRequired ? [name] : [])))];
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

/** The object of a query's parameter, if it is exploded. Its name then never travels: its keys are parameters themselves. */
function explodedObject(part: ApiObject, { schemas }: OperationContext): JSONSchema | undefined {
  const { style, isExploded } = styleOf(part.fields, 'query');
  const given = schemas.resolve(schemas.at(part) ?? {});
  const [first, second] = (given.anyOf ?? [given]).filter(({ type }) => type !== 'null');
  const object = schemas.resolve(first ?? {});
  const isPlain =
    second === undefined && typesOf(object)?.[0] === 'object' && !LOGIC.some((keyword) => keyword in object);
  return style === 'form' && isExploded && isPlain ? object : undefined;
}

function queryOf(parameters: readonly ApiObject[], context: OperationContext): JSONSchema {
  const rest: JSONSchema = {};
  const fields = parameters.flatMap((part): Field[] => {
    const object = explodedObject(part, context);
    if (object === undefined) return [fieldOf(String(part.fields.name), part, 'query', context)];
    const { properties, required = [], additionalProperties } = object;
    if (additionalProperties ?? properties === undefined)
      rest.additionalProperties = isObject(additionalProperties) ? additionalProperties : {};
    return Object.entries(properties ?? {}).map(([name, inner]) => ({
      name,
      schema: spelt(name, inner, {}, 'query', context),
      isRequired: part.fields.required === true && required.includes(name),
    }));
  });
  return { ...objectOf(fields), ...rest };
}

/** `names` has the route's name for each parameter in the path. One that is not described is text. */
function paramsOf(
  parameters: readonly ApiObject[],
  names: ReadonlyMap<string, string>,
  context: OperationContext,
): JSONSchema {
  const byName = new Map(parameters.map((part) => [String(part.fields.name), part]));
  for (const name of byName.keys()) {
    if (!names.has(name)) context.warn(`the path has no parameter ${quote(name)}, so that is left out`);
  }
  return objectOf(
    [...names].map(([given, name]) => {
      const part = byName.get(given);
      return {
        schema: { type: 'string' },
        ...(part && fieldOf(given, part, 'path', context)),
        name,
        isRequired: true,
      };
    }),
  );
}

/** The `params`, `query`, `headers` and `cookies` of a route. */
export function parameterSpec(
  parameters: readonly ApiObject[],
  names: ReadonlyMap<string, string>,
  context: OperationContext,
): Entries {
  for (const { fields } of parameters) {
    if (!Object.hasOwn(PARTS, String(fields.in)))
      context.warn(
        `the parameter ${quote(String(fields.name))} is in ${quote(String(fields.in))}, and is left out`,
      );
  }
  const entries = (Object.keys(PARTS) as (keyof typeof PARTS)[]).flatMap((carrier): [string, SchemaUse][] => {
    const own = parameters.filter(({ fields }) => fields.in === carrier);
    let schema: JSONSchema;
    if (carrier === 'path') schema = paramsOf(own, names, context);
    else if (carrier === 'query') schema = queryOf(own, context);
    else schema = objectOf(own.map((part) => fieldOf(String(part.fields.name), part, carrier, context)));
    const isEmpty = Object.keys(schema.properties ?? {}).length === 0 && !schema.additionalProperties;
    return isEmpty
      ? []
      : [[PARTS[carrier], context.schemas.use(context.schemas.forRequest(schema), PARTS[carrier])]];
  });
  return Object.fromEntries(entries);
}

/** The `headers` of a response. OpenAPI says to ignore one that is named `Content-Type`. */
export function responseHeaders(response: ApiObject, context: OperationContext): SchemaUse | undefined {
  const byName = new Map(response.each('headers').map((entry) => [entry[0].toLowerCase(), entry]));
  byName.delete('content-type');
  const fields = [...byName.values()].map(([name, part]) => fieldOf(name, part, 'header', context));
  return fields.length > 0 ? context.schemas.use(objectOf(fields), 'headers') : undefined;
}

import { isObject, type Catalog, type Entries, type Place } from '@shapewright/core/internal';
import { essenceOf, FORM_TYPE, JSON_TYPE, MULTIPART_TYPE } from '@shapewright/core/internal/http';
import { ApiObject } from './api-object.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch'];

/** The fields of a parameter or a header that OpenAPI 3 has in its `schema`. */
const SCHEMA_FIELD =
  /^(\$ref|type|format|items|default|enum|pattern|multipleOf|uniqueItems|x-nullable|(min|max)(imum|Length|Items)|exclusiveM(in|ax)imum)$/;

/** OpenAPI 3 has no style for tabs, so that one has a name of our own. */
const STYLES: Readonly<Entries> = { ssv: 'spaceDelimited', pipes: 'pipeDelimited', tsv: 'tabDelimited' };

const FLOWS: Readonly<Record<string, string>> = {
  application: 'clientCredentials',
  accessCode: 'authorizationCode',
};

function pick(fields: Entries, keeps: (name: string) => boolean): Entries {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => keeps(name)));
}

function omit(fields: Entries, ...names: string[]): Entries {
  return pick(fields, (name) => !names.includes(name));
}

function mapParts(
  parts: [string, ApiObject][],
  convert: (part: ApiObject, name: string) => unknown,
): Entries {
  return Object.fromEntries(parts.map(([name, part]) => [name, convert(part, name)]));
}

function schemaIn(fields: Entries): Entries {
  const schema = pick(fields, (name) => SCHEMA_FIELD.test(name));
  return isObject(schema.items) ? { ...schema, items: schemaIn(schema.items) } : schema;
}

function styleOf({ type, in: where, collectionFormat = 'csv' }: Entries): Entries {
  if (type !== 'array') return {};
  const usual = where === 'query' || where === 'formData' ? 'form' : 'simple';
  const format = String(collectionFormat);
  return { style: Object.hasOwn(STYLES, format) ? STYLES[format] : usual, explode: format === 'multi' };
}

function securityScheme({ fields }: ApiObject): Entries {
  if (fields.type === 'basic') return { ...fields, type: 'http', scheme: 'basic' };
  if (fields.type !== 'oauth2') return fields;
  const ofFlow = ['authorizationUrl', 'tokenUrl', 'scopes'];
  const name = String(fields.flow);
  const flow = { scopes: {}, ...pick(fields, (field) => ofFlow.includes(field)) };
  return {
    ...omit(fields, 'flow', ...ofFlow),
    flows: { [Object.hasOwn(FLOWS, name) ? String(FLOWS[name]) : name]: flow },
  };
}

function serversOf({ host, basePath, schemes = ['https'] }: Entries): Entries[] {
  const path = typeof basePath === 'string' ? basePath : '';
  if (typeof host !== 'string') return path === '' ? [] : [{ url: path }];
  return [schemes].flat().map((scheme) => ({ url: `${String(scheme)}://${host}${path}` }));
}

/** Rewrites all of a description but its schemas, which stay where they are, so their references and lines still hold. */
class Converter {
  readonly origins = new Map<unknown, Place>();

  constructor(private readonly root: ApiObject) {}

  document(): Entries {
    const { root } = this;
    const definitions = root.at('definitions');
    return {
      ...pick(root.fields, (name) => /^(info|tags|security|externalDocs|x-.*)$/s.test(name)),
      openapi: '3.0.3',
      servers: serversOf(root.fields),
      paths: mapParts(root.each('paths', { extensible: true }), (item) => this.#pathItem(item)),
      components: {
        schemas: definitions && this.#from(definitions, definitions.fields),
        securitySchemes: mapParts(root.each('securityDefinitions'), securityScheme),
      },
    };
  }

  #from({ place }: ApiObject, converted: Entries): Entries {
    this.origins.set(converted, { ...place, value: converted });
    return converted;
  }

  #schemaOf(holder: ApiObject): unknown {
    const place = holder.placeOf('schema');
    if (isObject(place?.value)) this.origins.set(place.value, place);
    return place?.value;
  }

  #mediaTypes(operation: ApiObject, field: 'consumes' | 'produces'): string[] {
    const types = [operation.fields[field] ?? this.root.fields[field] ?? []].flat().map(String);
    return types.length > 0 ? types : [JSON_TYPE];
  }

  #pathItem(item: ApiObject): Entries {
    const operations = METHODS.flatMap((method): [string, ApiObject][] => {
      const operation = item.at(method);
      return operation ? [[method, operation]] : [];
    });
    return this.#from(
      item,
      mapParts(operations, (operation) => this.#operation(operation, item)),
    );
  }

  #operation(operation: ApiObject, item: ApiObject): Entries {
    const all = [...item.each('parameters'), ...operation.each('parameters')].map(([, part]) => part);
    // An operation's parameter replaces that of its path. A body's name never travels.
    const keyOf = ({ fields }: ApiObject): string =>
      fields.in === 'body' ? '' : JSON.stringify([fields.in, fields.name]);
    const parameters = [...new Map(all.map((part) => [keyOf(part), part])).values()];
    const body = parameters.find(({ fields }) => fields.in === 'body');
    const form = parameters.filter(({ fields }) => fields.in === 'formData');
    const [consumes, produces] = [
      this.#mediaTypes(operation, 'consumes'),
      this.#mediaTypes(operation, 'produces'),
    ];
    return this.#from(operation, {
      ...omit(operation.fields, 'consumes', 'produces', 'schemes'),
      parameters: parameters
        .filter((part) => part !== body && !form.includes(part))
        .map((part) => this.#field(part)),
      requestBody: body ? this.#body(body, consumes) : this.#form(form, consumes, operation),
      responses: mapParts(operation.each('responses', { extensible: true }), (part, status) =>
        this.#response(part, status, produces),
      ),
    });
  }

  /** A parameter or a header. Some documents give it a `schema`, as OpenAPI 3 does. */
  #field(part: ApiObject): Entries {
    const { fields } = part;
    return this.#from(part, {
      ...pick(fields, (name) => !SCHEMA_FIELD.test(name) && name !== 'collectionFormat'),
      ...styleOf(fields),
      schema: (fields.type === undefined && this.#schemaOf(part)) || this.#from(part, schemaIn(fields)),
    });
  }

  #body(body: ApiObject, consumes: readonly string[]): Entries {
    const { description, required } = body.fields;
    const schema = this.#schemaOf(body);
    return this.#from(body, {
      description,
      required,
      content: Object.fromEntries(consumes.map((type) => [type, { schema }])),
    });
  }

  #form(parts: readonly ApiObject[], consumes: readonly string[], operation: ApiObject): Entries | undefined {
    if (parts.length === 0) return undefined;
    const fields = parts.map((part) => [String(part.fields.name), part.fields] as const);
    const required = fields.flatMap(([name, field]) => (field.required === true ? [name] : []));
    const schema = this.#from(operation, {
      type: 'object',
      properties: Object.fromEntries(
        fields.map(([name, field]) => [name, { ...schemaIn(field), description: field.description }]),
      ),
      ...(required.length > 0 && { required }),
    });
    const lists = fields.filter(([, field]) => field.type === 'array');
    const encoding =
      lists.length > 0 ? Object.fromEntries(lists.map(([name, field]) => [name, styleOf(field)])) : undefined;

    const hasFile = fields.some(
      ([, { type, items }]) => type === 'file' || (isObject(items) && items.type === 'file'),
    );
    const possible = hasFile ? [MULTIPART_TYPE] : [FORM_TYPE, MULTIPART_TYPE];
    const named = consumes.filter((type) => possible.includes(essenceOf(type)));
    const types = named.length > 0 ? named : possible.slice(0, 1);
    return {
      required: required.length > 0,
      content: Object.fromEntries(types.map((type) => [type, { schema, encoding }])),
    };
  }

  /** Swagger has one list of media types for all of an operation's responses, and for a download that is the download's. */
  #response(response: ApiObject, status: string, produces: readonly string[]): Entries {
    const schema = this.#schemaOf(response);
    const isDownload = !produces.some((type) => /json|xml|^\*/.test(type));
    const isError =
      /^[45d]/.test(status) && isObject(schema) && (schema.$ref ?? schema.properties) !== undefined;
    const types = isDownload && isError ? [JSON_TYPE] : produces;
    const hasContent = schema !== undefined || (isDownload && status === '200');
    return this.#from(response, {
      ...omit(response.fields, 'schema', 'examples'),
      headers: mapParts(response.each('headers'), (header) => this.#field(header)),
      content: hasContent ? Object.fromEntries(types.map((type) => [type, { schema }])) : undefined,
    });
  }
}

/** A description in Swagger 2.0, in the shape of OpenAPI 3.0. */
export function fromSwagger(catalog: Catalog): ApiObject {
  const converter = new Converter(new ApiObject(catalog, catalog.root));
  return new ApiObject(catalog, { ...catalog.root, value: converter.document() }, converter.origins);
}

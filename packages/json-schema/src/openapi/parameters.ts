import type { JSONSchema } from '@shapewright/core';
import { takeName, type Definitions } from '../export/definitions.js';
import { refuse } from '../export/settings.js';
import type { Parameter } from './document.js';
import { fieldsOf, restOf, styleOf, typesOf, type Field } from './fields.js';

/** OpenAPI describes these by `content` and `security`, and says to ignore them as parameters. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;

/** Turns the object schemas of one route into its parameters. */
export class ParameterReader {
  constructor(
    private readonly place: string,
    private readonly definitions: Definitions,
  ) {}

  /** `names` are those in the route's own path, and `shown` those in the path that it is listed under. */
  path(schema: JSONSchema | undefined, names: string[], shown: string[]): Parameter[] {
    const fields = schema && this.#fields('params', schema);
    for (const [key, { required }] of fields ?? []) {
      if (required && !names.includes(key)) {
        refuse(this.place, `params has ${JSON.stringify(key)}, which is not in the path`);
      }
    }
    const undeclared = schema ? restOf(schema, this.definitions) : { type: 'string' as const };
    return names.map((name, index) => {
      const own = fields?.get(name)?.schema ?? undeclared;
      if (own === undefined)
        refuse(this.place, `the path has ${JSON.stringify(name)}, which is not in params`);
      return this.#parameter(shown[index] as string, 'path', { schema: own, required: true });
    });
  }

  query(schema: JSONSchema | undefined): Parameter[] {
    if (schema === undefined) return [];
    const fields = this.#fields('query', schema);
    const parameters = [...fields].map(([name, field]) => this.#parameter(name, 'query', field));
    const rest = restOf(schema, this.definitions);
    if (rest === undefined) return parameters;
    // An exploded object stands for keys of any name; its own name is never sent.
    const name = takeName('query', new Set(fields.keys()));
    const others: JSONSchema = { type: 'object', additionalProperties: rest };
    return [
      ...parameters,
      { name, in: 'query', required: false, style: 'form', explode: true, schema: others },
    ];
  }

  headers(schema: JSONSchema | undefined): Parameter[] {
    const fields = schema ? [...this.#fields('headers', schema)] : [];
    const seen = new Set<string>();
    for (const [name] of fields) {
      if (seen.has(name.toLowerCase())) {
        refuse(this.place, `headers has ${JSON.stringify(name)} twice, since letter case does not count`);
      }
      seen.add(name.toLowerCase());
    }
    return fields
      .filter(([name]) => !IGNORED_HEADERS.test(name))
      .map(([name, field]) => this.#parameter(name, 'header', field));
  }

  #fields(part: string, schema: JSONSchema): Map<string, Field> {
    const types = [...typesOf(schema, this.definitions)];
    const fields = fieldsOf(schema, this.definitions);
    const isObject = types.length === 0 ? fields.size > 0 : types.every((type) => type === 'object');
    return isObject ? fields : refuse(this.place, `${part} must be an object schema`);
  }

  /** Tools show a parameter's own description and deprecation, not its schema's. */
  #parameter(name: string, location: Parameter['in'], { schema, required }: Field): Parameter {
    const parts = this.definitions.conjuncts(schema);
    const description = parts.find((part) => part.description !== undefined)?.description;
    return {
      name,
      in: location,
      ...(description !== undefined && { description }),
      required,
      ...(parts.find((part) => 'deprecated' in part)?.deprecated === true && { deprecated: true }),
      ...(location === 'query' && styleOf(schema, this.definitions)),
      schema,
    };
  }
}

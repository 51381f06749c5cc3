import type { AnySchema, JSONSchema } from '@shapewright/core';
import { refuseDeclaration } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import { takeName } from '../export/definitions.js';
import type { Parameter } from './document.js';
import { fieldsOf, mergeFields, restOf, typesOf, type DocumentedField } from './fields.js';
import type { VariantWriter } from './route-schemas.js';
import { encodingOf } from './styles.js';

/** OpenAPI describes these by `content` and `security`, and says to ignore them as parameters. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;

/** Turns the object schemas of one route into its parameters. A part may have several, the route's own last. */
export class ParameterReader {
  constructor(
    private readonly place: string,
    private readonly writer: VariantWriter,
  ) {}

  /**
   * `names` are those in the route's own path, and `shown` those in the path that it is listed under.
   * Unless the schemas are `whole`, a name that they lack is a string.
   */
  path(schemas: readonly AnySchema[], names: string[], shown: string[], whole: boolean): Parameter[] {
    const fields = this.#fields('params', schemas);
    for (const [key, { required }] of fields) {
      if (required && !names.includes(key)) {
        refuseDeclaration(this.place, `params has ${JSON.stringify(key)}, which is not in the path`);
      }
    }
    const undeclared =
      this.#rest(schemas) ??
      (whole && !schemas.some((each) => this.#isUndescribed(each)) ? undefined : { type: 'string' as const });
    return names.map((name, index) => {
      const own = fields.get(name)?.schema ?? undeclared;
      if (own === undefined)
        refuseDeclaration(this.place, `the path has ${JSON.stringify(name)}, which is not in params`);
      return {
        ...this.#parameter(schemas, name, 'path', { schema: own, required: true }),
        name: shown[index] as string,
      };
    });
  }

  query(schemas: readonly AnySchema[]): Parameter[] {
    const fields = this.#fields('query', schemas);
    const parameters = [...fields].map(([name, field]) => this.#parameter(schemas, name, 'query', field));
    const rest = this.#rest(schemas);
    if (rest === undefined) return parameters;
    // An exploded object stands for keys of any name; its own name is never sent.
    const name = takeName('query', new Set(fields.keys()));
    const others: JSONSchema = { type: 'object', additionalProperties: rest };
    return [
      ...parameters,
      { name, in: 'query', required: false, style: 'form', explode: true, schema: others },
    ];
  }

  headers(schemas: readonly AnySchema[], ignored = IGNORED_HEADERS): Parameter[] {
    const spellings = new Map<string, string>();
    const found = schemas.flatMap((schema) => {
      const seen = new Set<string>();
      return [...this.#fields('headers', [schema])].map(([name, field]): [string, DocumentedField] => {
        const lower = name.toLowerCase();
        if (seen.has(lower)) {
          refuseDeclaration(
            this.place,
            `headers has ${JSON.stringify(name)} twice, since letter case does not count`,
          );
        }
        seen.add(lower);
        if (!spellings.has(lower)) spellings.set(lower, name);
        return [spellings.get(lower) as string, field];
      });
    });
    return [...mergeFields(found)]
      .filter(([name]) => !ignored.test(name))
      .map(([name, field]) => this.#parameter(schemas, name, 'header', field));
  }

  cookies(schemas: readonly AnySchema[]): Parameter[] {
    return [...this.#fields('cookies', schemas)].map(([name, field]) =>
      this.#parameter(schemas, name, 'cookie', field),
    );
  }

  /** Another library's schema with no document, which `unrepresentable: 'any'` has let through. Its keys are not known. */
  #isUndescribed(schema: AnySchema): boolean {
    const { isUndescribed, names } = this.writer.shape(schema);
    return isUndescribed && names.size === 0;
  }

  #rest(schemas: readonly AnySchema[]): JSONSchema | undefined {
    return schemas.map((each) => restOf(this.writer.write(each), this.writer.definitions)).findLast(Boolean);
  }

  #fields(part: string, schemas: readonly AnySchema[]): Map<string, DocumentedField> {
    const { definitions, write } = this.writer;
    return mergeFields(
      schemas
        .filter((each) => !this.#isUndescribed(each))
        .map(write)
        .flatMap((schema) => {
          const types = [...typesOf(schema, definitions)];
          const fields = fieldsOf(schema, definitions);
          const isObject = types.length === 0 ? fields.size > 0 : types.every((type) => type === 'object');
          return isObject ? [...fields] : refuseDeclaration(this.place, `${part} must be an object schema`);
        }),
    );
  }

  #shape(schemas: readonly AnySchema[], name: string): Shape | undefined {
    const shapes = schemas.map(this.writer.shape);
    return (shapes.findLast(({ names }) => names.has(name)) ?? shapes.at(-1))?.field(name);
  }

  /** Tools show a parameter's own description and deprecation, not its schema's. */
  #parameter(
    schemas: readonly AnySchema[],
    name: string,
    location: Parameter['in'],
    field: DocumentedField,
  ): Parameter {
    const { schema, required } = field;
    const parts = this.writer.definitions.conjuncts(schema);
    const description = parts.find((part) => part.description !== undefined)?.description;
    const shape = this.#shape(schemas, name);
    const { contentType, ...style } = shape ? encodingOf(shape, location) : {};
    return {
      name,
      in: location,
      ...(description !== undefined && { description }),
      required,
      ...(parts.find((part) => 'deprecated' in part)?.deprecated === true && { deprecated: true }),
      ...(contentType === undefined ? { ...style, schema } : { content: { [contentType]: { schema } } }),
    };
  }
}

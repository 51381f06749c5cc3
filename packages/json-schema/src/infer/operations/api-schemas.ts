import { fromJSONSchema, type JSONSchema } from '@shapewright/core';
import {
  isAnnotation,
  isObject,
  nodeIn,
  normalSchemas,
  remember,
  type Catalog,
  type Place,
} from '@shapewright/core/internal';
import { shapeOf, type Shape } from '@shapewright/core/internal/http';
import type { DescribedOperation } from '../../description/operations.js';
import type { ApiObject } from '../../description/api-object.js';
import { takeName } from '../../export/definitions.js';
import { asObject, everySubschema, mapSubschemas } from '../../export/subschemas.js';
import { definitionName, DocumentReader, referenceTo } from '../source/document-reader.js';
import { isFileSchema, optionsFor, binaryAsFiles } from '../source/http-parts.js';
import { declaredFields, LOGIC, withBases, type Resolve } from '../source/restate-logic.js';

/** Stands in an operation's `spec` for a schema whose source is yet to be written. */
export class SchemaUse {
  constructor(
    readonly ref: string,
    /** Words that follow the operation's name in that of a constant. */
    readonly hint: string,
    readonly options: { readonly isConstant?: boolean; readonly isOptional?: boolean },
  ) {}
}

/** The parameters, headers and media types of an operation, which are what can have a schema. */
function holdersIn({ part, parameters }: DescribedOperation): ApiObject[] {
  const responses = part.each('responses', { extensible: true }).map(([, response]) => response);
  const headers = responses.flatMap((response) => response.each('headers').map(([, header]) => header));
  const owners = [...parameters.values(), ...headers, ...responses, part.at('requestBody') ?? []].flat();
  return owners.flatMap((owner) => [owner, ...owner.each('content').map(([, content]) => content)]);
}

function mayOverlap(members: readonly JSONSchema[], follow: Resolve): boolean {
  const objects = members
    .filter((member) => withBases(member, follow).every((part) => part.additionalProperties !== false))
    .map((member) => declaredFields(member, follow))
    .filter((fields) => fields.size > 0);
  const valuesOf = (field: JSONSchema = {}): readonly unknown[] | undefined =>
    withBases(field, follow)
      .map((part) => ('const' in part ? [part.const] : part.enum))
      .find((values) => values !== undefined);
  const isTag = (one: JSONSchema, other: JSONSchema | undefined): boolean => {
    const [own, others] = [valuesOf(one), valuesOf(other)];
    return own !== undefined && others !== undefined && !own.some((value) => others.includes(value));
  };
  return objects.some((one, index) =>
    objects.slice(0, index).some((other) => ![...one].some(([key, field]) => isTag(field, other.get(key)))),
  );
}

/** The schemas of an API in Draft 7: its components, and the parts of its operations as anonymous definitions. */
export class ApiSchemas {
  readonly anonymous: Set<string>;
  readonly #definitions: Map<string, JSONSchema>;
  readonly #byValue: Map<unknown, JSONSchema>;
  readonly #reader: DocumentReader;
  readonly #subschemas = new Map<JSONSchema, JSONSchema[]>();
  readonly #inputNames = new Map<string, string>();
  readonly #demanding: Set<string>;

  constructor(
    catalog: Catalog,
    components: ReadonlyMap<string, Place>,
    operations: readonly DescribedOperation[],
  ) {
    const given = operations
      .flatMap(holdersIn)
      .flatMap((holder) => [holder.placeOf('schema') ?? [], holder.placeOf('itemSchema') ?? []].flat());
    const places = given.filter(({ value, where }) => {
      if (typeof value === 'boolean' || isObject(value)) return true;
      catalog.findings.addFault(where, 'a schema is an object or a boolean');
      return false;
    });
    const { definitions, schemas, madeUp } = normalSchemas(catalog, components, places);
    const asRead = (part: JSONSchema): JSONSchema => (catalog.isIntended ? binaryAsFiles(part) : part);
    this.anonymous = new Set(madeUp);
    this.#definitions = new Map(Object.entries(definitions).map(([name, part]) => [name, asRead(part)]));
    this.#byValue = new Map(schemas.map((schema, index) => [places[index]?.value, asRead(schema)]));
    this.#reader = new DocumentReader(this.document);
    this.#demanding = this.#demandingDefinitions();
  }

  get document(): JSONSchema {
    return { definitions: Object.fromEntries(this.#definitions) };
  }

  at(holder: ApiObject | undefined, key: 'schema' | 'itemSchema' = 'schema'): JSONSchema | undefined {
    return this.#byValue.get(holder?.placeOf(key)?.value);
  }

  readonly #follow: Resolve = (part) => this.#definitions.get(definitionName(part.$ref ?? '')) ?? part;

  /** What a reference leads to, with the annotations on the way. */
  resolve(part: JSONSchema): JSONSchema {
    const { allOf: [only, other] = [], ...notes } = part;
    if (only?.$ref !== undefined && other === undefined && Object.keys(notes).every(isAnnotation))
      return { ...this.resolve(only), ...notes };
    return part.$ref === undefined ? part : this.resolve(this.#follow(part));
  }

  holdsFile(part: JSONSchema): boolean {
    return this.#reachedFrom(part).some(isFileSchema);
  }

  /** Whether it has a `oneOf` of open objects with no tag between them, so that one value may fit two. */
  holdsAmbiguousUnion(part: JSONSchema): boolean {
    return this.#reachedFrom(part).some(
      ({ oneOf }) => oneOf && mayOverlap(oneOf.map(asObject), this.#follow),
    );
  }

  /** The schemas in a part, and in all that it refers to. */
  #reachedFrom(part: JSONSchema): JSONSchema[] {
    const inside = (each: JSONSchema): JSONSchema[] =>
      remember(this.#subschemas, each, () => everySubschema(each, 'draft-07'));
    const found = new Set([part]);
    for (const each of found) {
      for (const { $ref } of inside(each)) if ($ref !== undefined) found.add(this.#follow({ $ref }));
    }
    return [...found].flatMap(inside);
  }

  shapeOf(part: JSONSchema): Shape {
    const document = this.#reader.standalone(part);
    return shapeOf(nodeIn(fromJSONSchema(document, optionsFor(document))));
  }

  use(part: JSONSchema, hint: string, options: SchemaUse['options'] = {}): SchemaUse {
    // No component can have such a name.
    const name = `${this.#definitions.size}:${hint}`;
    this.#definitions.set(name, part);
    this.anonymous.add(name);
    return new SchemaUse(referenceTo(name), hint, options);
  }

  /** A body gets a constant and a type of its own, unless it is as short as `field.array(Pet)`. */
  useAsBody(part: JSONSchema, hint: string, isOptional = false): SchemaUse {
    const isConstant = everySubschema(part, 'draft-07').some(
      ({ properties = {} }) => Object.keys(properties).length > 0,
    );
    return this.use(part, hint, { isConstant, isOptional });
  }

  /**
   * The part as a request has it. OpenAPI demands a `readOnly` key only of a response, and `createApi` demands every
   * required key. So a component with such a key gets a second form, `NameInput`.
   */
  forRequest(part: JSONSchema, outer: ReadonlyMap<string, JSONSchema> = new Map()): JSONSchema {
    if (part.$ref !== undefined) return { $ref: referenceTo(this.#inputName(definitionName(part.$ref))) };
    const declared = new Map([...outer, ...declaredFields(part, this.#follow)]);
    const members = new Set<unknown>(LOGIC.flatMap((keyword) => part[keyword] ?? []));
    const { required, ...rest } = mapSubschemas(part, 'draft-07', (inner) =>
      inner === part.if || inner === part.not
        ? inner
        : this.forRequest(inner, members.has(inner) ? declared : undefined),
    );
    const kept = (required ?? []).filter((key) => !this.#isReadOnly(declared.get(key)));
    return kept.length > 0 ? { ...rest, required: kept } : rest;
  }

  #isReadOnly(field: JSONSchema | undefined): boolean {
    return field !== undefined && withBases(field, this.#follow).some(({ readOnly }) => readOnly === true);
  }

  #inputName(name: string): string {
    if (!this.#demanding.has(name)) return name;
    const isNew = !this.#inputNames.has(name);
    const input = remember(this.#inputNames, name, () =>
      takeName(`${name}Input`, new Set(this.#definitions.keys())),
    );
    if (!isNew) return input;
    if (this.anonymous.has(name)) this.anonymous.add(input);
    // The name is held first, since the definition may refer to itself.
    this.#definitions.set(input, {});
    this.#definitions.set(input, this.forRequest(this.#definitions.get(name) as JSONSchema));
    return input;
  }

  /** The definitions that require a `readOnly` key, and those that refer to them at any remove. */
  #demandingDefinitions(): Set<string> {
    const [found, users] = [new Set<string>(), new Map<string, string[]>()];
    for (const [name, definition] of this.#definitions) {
      for (const part of everySubschema(definition, 'draft-07')) {
        if (part.$ref !== undefined) remember(users, definitionName(part.$ref), () => []).push(name);
        const required = [part, ...LOGIC.flatMap((keyword) => part[keyword] ?? [])].flatMap(
          (each) => each.required ?? [],
        );
        const declared = required.length > 0 ? declaredFields(part, this.#follow) : undefined;
        if (required.some((key) => this.#isReadOnly(declared?.get(key)))) found.add(name);
      }
    }
    for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
    return found;
  }
}

/** What the readers of one operation share. */
export interface OperationContext {
  readonly schemas: ApiSchemas;
  /** Tells of something in the operation that cannot be served as it is described. The parts with one problem share a line. */
  readonly warn: (problem: string, part?: string) => void;
}

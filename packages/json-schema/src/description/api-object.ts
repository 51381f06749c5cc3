import { SchemaError } from '@shapewright/core';
import { isObject, type Catalog, type Entries, type Place } from '@shapewright/core/internal';

const LONGEST_CHAIN = 64;

/** An object of an API description, with references followed. */
export class ApiObject {
  /** `origins` says where an object was written, if a conversion has moved it. */
  constructor(
    private readonly catalog: Catalog,
    readonly place: Place,
    private readonly origins?: ReadonlyMap<unknown, Place>,
  ) {}

  get fields(): Entries {
    return this.place.value as Entries;
  }

  /** The object under a key, if there is one. */
  at(key: string): ApiObject | undefined {
    let place = this.placeOf(key);
    for (let count = 0; place !== undefined; count++) {
      if (typeof place.value !== 'object') this.refuse('it must be an object', place);
      const { $ref: reference, ...beside } = place.value as Entries;
      if (typeof reference !== 'string') return new ApiObject(this.catalog, place, this.origins);
      const target: Place | undefined =
        count < LONGEST_CHAIN ? this.catalog.follow(reference, place) : undefined;
      if (!isObject(target?.value)) this.refuse(`${JSON.stringify(reference)} leads to nothing`, place);
      // Only a path item may have fields of its own beside a reference.
      place = key.startsWith('/') ? { ...target, value: { ...target.value, ...beside } } : target;
    }
    return undefined;
  }

  /** The objects in the map or list under a key. */
  each(key: string, { extensible = false } = {}): [string, ApiObject][] {
    return this.at(key)?.children({ extensible }) ?? [];
  }

  /** In an `extensible` map, a key that starts with `x-` is no entry. */
  children({ extensible = false } = {}): [string, ApiObject][] {
    return Object.keys(this.fields).flatMap((name) => {
      const part = extensible && name.startsWith('x-') ? undefined : this.at(name);
      return part ? [[name, part]] : [];
    });
  }

  /** What is under a key as it is written, which is how a schema is taken. */
  placeOf(key: string): Place | undefined {
    const value = Object.hasOwn(this.fields, key) ? this.fields[key] : undefined;
    if (value === undefined || value === null) return undefined;
    return this.origins?.get(value) ?? this.catalog.child(this.place, value, key);
  }

  refuse(cause: string, { where }: Place = this.place): never {
    throw new SchemaError(`Invalid OpenAPI document at ${where}: ${cause}.`);
  }
}

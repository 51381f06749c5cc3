import { SchemaError } from '../issues/schema-error.js';
import { quote } from '../values/path.js';

/** The call that is being checked, so that a wrong definition can say where it is. */
export class Site {
  constructor(private readonly name: string) {}

  static ofField(key: string): Site {
    return new Site(`Field ${quote(key)}`);
  }

  refuse(cause: string): never {
    throw new SchemaError(`${this.name}: ${cause}.`);
  }

  /** A function that must give its answer at once, since a promise would count as a yes. */
  syncFunction<T>(value: T, what: string, remedy = ''): T {
    if (typeof value !== 'function') this.refuse(`${what} must be a function`);
    if (isAsyncFunction(value)) this.refuse(`${what} cannot be async${remedy}`);
    return value;
  }
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}

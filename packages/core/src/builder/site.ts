import { SchemaError } from '../issues/schema-error.js';
import { quote } from '../values/path.js';

/** The call that is being checked, so that a wrong definition can say where it is. */
export class Site {
  constructor(private readonly name: string) {}

  static ofField(key: string): Site {
    return new Site(`Field ${quote(key)}`);
  }

  /** The site of a call that has no use for the `extra` arguments. */
  static of(method: string, extra: readonly unknown[] = []): Site {
    return new Site(`${method}()`).refuseExtra(extra);
  }

  refuse(cause: string): never {
    throw new SchemaError(`${this.name}: ${cause}.`);
  }

  /** Refuses arguments that would be ignored. The index and the array that `map` passes to its callback are allowed. */
  refuseExtra(extra: readonly unknown[]): this {
    const isFromMap = extra.length === 2 && typeof extra[0] === 'number' && Array.isArray(extra[1]);
    if (!isFromMap && extra.some((each) => each !== undefined))
      this.refuse('there are too many arguments, and the last would have no effect');
    return this;
  }

  /** A function that must give its answer at once, since a promise would count as a yes. */
  syncFunction<T>(value: T, what: string, remedy = ''): T {
    if (typeof value !== 'function') this.refuse(`${what} must be a function`);
    if (isAsyncFunction(value)) this.refuse(`${what} cannot be async${remedy}`);
    return value;
  }
}

/** For a caller that has only the name of the call or the route at fault, such as `GET /users`. */
export function refuseDeclaration(site: string, cause: string): never {
  return new Site(site).refuse(cause);
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}

const BRAND = Symbol.for('shapewright.SchemaError');

/**
 * A mistake in the program, never in the data: a wrong definition, a wrong option, or a schema that is used
 * in a way that cannot work. `instanceof` holds across copies of the package.
 */
export class SchemaError extends Error {
  override readonly name: string = 'SchemaError';

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SchemaError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

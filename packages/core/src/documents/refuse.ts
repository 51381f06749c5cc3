import { SchemaError } from '../issues/schema-error.js';

export function refusal(where: string, cause: string): SchemaError {
  return new SchemaError(`Invalid JSON Schema at ${where}: ${cause}.`);
}

export function refuse(where: string, cause: string): never {
  throw refusal(where, cause);
}

export function refuseNonJson(where: string): never {
  return refuse(where, 'it has a cycle, or a value that is not JSON');
}

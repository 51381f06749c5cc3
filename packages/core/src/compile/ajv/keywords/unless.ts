import { isContainer } from '../../../values/objects.js';
import { _ } from '../ajv-modules.js';
import type { Cursor } from '../cursor.js';
import type { Constraints } from '../../../model/constraints.js';

/** Ajv's `nullable` only widens `type`, so it still refuses null for an enum or a reference. */
export function visitUnless(cursor: Cursor, { value, schema }: NonNullable<Constraints['unless']>): void {
  const { gen, data } = cursor;
  const exempt = isContainer(value)
    ? gen.scopeValue('obj', { ref: value })
    : value === null
      ? _`null`
      : _`undefined`;
  gen.if(_`${data} !== ${exempt}`, () => cursor.visit(schema));
}

import { isContainer } from '../../../values/objects.js';
import { _ } from '../ajv-modules.js';
import type { Writer } from '../writer.js';
import type { Constraints } from '../../../model/constraints.js';

/** Ajv's `nullable` only widens `type`, so it still refuses null for an enum or a reference. */
export function visitUnless(writer: Writer, { value, schema }: NonNullable<Constraints['unless']>): void {
  const { gen, data } = writer;
  const exempt = isContainer(value)
    ? gen.scopeValue('obj', { ref: value })
    : value === null
      ? _`null`
      : _`undefined`;
  gen.if(_`${data} !== ${exempt}`, () => writer.visit(schema));
}

export function visitAll(writer: Writer, parts: readonly Constraints[]): void {
  for (const part of parts) writer.unlessDone(() => writer.visit(part));
}

export function visitCondition(
  writer: Writer,
  condition: Constraints,
  { then: whenTrue, else: whenFalse }: Constraints,
): void {
  if ((whenTrue ?? whenFalse) === undefined) return;
  writer.gen.if(
    writer.probe(condition),
    () => writer.visit(whenTrue ?? {}),
    () => writer.visit(whenFalse ?? {}),
  );
}

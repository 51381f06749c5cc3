import type { Code } from 'ajv/dist/core.js';
import { hasDuplicates } from '../../../call/equality.js';
import { _ } from '../ajv-modules.js';
import type { CheckWriter } from '../check-writer.js';
import type { Writer } from '../writer.js';
import { useFunction } from '../scope.js';
import type { Elements, Constraints } from '../../../model/constraints.js';

/** Ajv's `items` counts no levels, cannot stop at a number of issues, and skips later keywords on a short tuple. */
export function visitElements(writer: Writer, { positions, rest }: Elements): void {
  const { gen, data } = writer;
  const visitItem = (schema: Constraints, key: Code): void =>
    writer.visit(schema, { key, value: gen.const('item', _`${data}[${key}]`) });

  writer.enter();
  const length = gen.const('length', _`${data}.length`);
  positions.forEach((schema, index) => {
    writer.unlessDone(() => gen.if(_`${length} > ${index}`, () => visitItem(schema, _`${index}`)));
  });
  if (rest) writer.each(positions.length, length, (index) => visitItem(rest, index));
}

/** Ajv compares every pair of objects, and misses a repeated `"__proto__"`. */
export function repeatsItem({ gen, data, room }: Writer): Code {
  return _`${useFunction(gen, hasDuplicates)}(${data}, this, ${room} - 1)`;
}

/** Ajv keeps an error for each item that it passes over, and gives an empty array the verdict of the one before. */
export function lacks(writer: CheckWriter, wanted: Constraints): Code {
  const { gen, data } = writer;
  const { min, max } = writer.schema.containsCount ?? { min: 1 };
  const found = gen.let('found', 0);
  writer.enter();
  writer.each(0, _`${data}.length`, (index) => {
    const fits = writer.probe(wanted, gen.const('item', _`${data}[${index}]`));
    gen.if(_`${fits} && ++${found} >= ${max === undefined ? min : max + 1}`, () => gen.break());
  });
  return max === undefined ? _`${found} < ${min}` : _`${found} < ${min} || ${found} > ${max}`;
}

import type { Code } from 'ajv/dist/core.js';
import { isContainer } from '../../../values/objects.js';
import { countCodePoints } from '../../../values/text.js';
import { isAmong } from '../../../call/equality.js';
import { _ } from '../ajv-modules.js';
import type { Writer } from '../writer.js';
import { toDecimal, isMultipleOf } from '../../../values/decimals.js';
import { isOneOf, useFunction, useJson } from '../scope.js';
import type { Constraints } from '../../../model/constraints.js';

// Ajv counts the code points of every string. A code point is one or two units, so `length` mostly decides.

export function isTooShort({ gen, data }: Writer, limit: number): Code {
  if (limit <= 1) return _`${data}.length < ${limit}`;
  const count = _`${useFunction(gen, countCodePoints)}(${data}, ${limit})`;
  return _`${data}.length < ${limit * 2 - 1} && (${data}.length < ${limit} || ${count} < ${limit})`;
}

export function isTooLong({ gen, data }: Writer, limit: number): Code {
  return _`${data}.length > ${limit} && ${useFunction(gen, countCodePoints)}(${data}, ${limit + 1}) > ${limit}`;
}

/** Ajv divides binary fractions, and so finds that 4.35 is no multiple of 0.01. */
export function isNoMultiple({ gen, data }: Writer, divisor: number): Code {
  const exact = _`!${useFunction(gen, isMultipleOf)}(${data}, ${divisor})`;
  const [digits, exponent] = toDecimal(divisor);
  if (exponent < -15 || digits > 1e15) return exact;
  // No two decimals of up to 15 digits are the same double, so up to there whole numbers settle it.
  const scale = Number(`1e${Math.max(0, -exponent)}`);
  const step = exponent < 0 ? Number(digits) : divisor;
  const scaled = gen.const('scaled', _`Math.round(${data} * ${scale})`);
  return _`Math.abs(${scaled}) < 1e15 ? ${scaled} / ${scale} !== ${data} || ${scaled} % ${step} !== 0 : ${exact}`;
}

/** Ajv's deep equality calls a value's own `valueOf` and `toString`, which JSON can make throw. */
export function isNoneOf(writer: Writer, { list }: NonNullable<Constraints['values']>): Code {
  const { gen, data } = writer;
  const containers = list.filter(isContainer);
  const primitives = list.filter((value) => !isContainer(value));
  const isPrimitive = isOneOf(gen, data, primitives);
  if (containers.length === 0) return _`!${isPrimitive}`;
  return _`!${isPrimitive} && !${useFunction(gen, isAmong)}(${data}, ${useJson(gen, containers)}, this, ${writer.room})`;
}

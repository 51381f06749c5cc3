import { closestMember } from '../../model/unions/closest.js';
import { countKeys, isOpaque } from '../../values/objects.js';
import { formatChecks } from '../../formats/format-checks.js';
import { isMultipleOf } from '../../values/decimals.js';
import { hasDuplicates, isAmong } from '../../call/equality.js';
import { isBigint, isBigintOrText, isDateOrText, isDateTimeOfAnyZone, isFile } from '../../model/guards.js';
import { compilePattern, countCodePoints, matchesLong } from '../../values/text.js';

/** All that compiled code calls. Ajv's standalone output names it `runtime`, and needs nothing else in scope. */
export const runtime = {
  closestMember,
  compilePattern,
  countCodePoints,
  countKeys,
  formats: formatChecks,
  hasDuplicates,
  isAmong,
  isBigint,
  isBigintOrText,
  isDateOrText,
  isDateTimeOfAnyZone,
  isFile,
  isMultipleOf,
  isOpaque,
  matchesLong,
};

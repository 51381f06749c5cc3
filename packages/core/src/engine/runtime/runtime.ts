import { compilePattern } from '../../documents/keywords.js';
import { closestMember } from '../../unions/closest.js';
import { countKeys, isOpaque } from '../../values/objects.js';
import { formatChecks } from '../formats/format-checks.js';
import { isMultipleOf } from './decimals.js';
import { hasDuplicates, isAmong } from './equality.js';
import { isBigint, isDateOrText } from './guards.js';
import { countCodePoints, matchesLong } from './text.js';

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
  isDateOrText,
  isMultipleOf,
  isOpaque,
  matchesLong,
};

import { Call, type Host } from '../call/call.js';
import type { Note } from '../call/notes.js';
import { DEFAULTS } from '../call/options.js';
import { interpretJudge, judgePart, judgingOpenly } from '../interpret/judge/judge.js';
import { modeOf } from '../interpret/prepare/mode.js';
import { preparers } from '../interpret/prepare/prepare.js';
import { interpretRules } from '../interpret/rules/rules.js';
import type { Failure } from '../issues/issue.js';
import { SchemaError } from '../issues/schema-error.js';
import { wordIssue } from '../issues/word.js';
import type { Constraints } from '../model/constraints.js';
import { placeName } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';
import { PairMap } from '../values/memo.js';
import { formatPath, type Path } from '../values/path.js';

/** A default or a fallback that has been through the first three stages. */
export interface CheckedValue {
  readonly value: unknown;
  readonly note: Note;
  readonly failures: readonly Failure[];
}

/** Such values are few and small, so nothing is compiled for them, and no option of a call applies. */
function callFor(value: unknown, host: Host): Call {
  const call = new Call(judgingOpenly(host), DEFAULTS, 'default', value);
  call.verdicts = new PairMap();
  return call;
}

function judgeAndRule(node: Node, call: Call): CheckedValue {
  try {
    const note = call.takeNote();
    judgePart(node, call.value, call);
    if (hasTrait(node, Trait.rules) && !call.hasEnough(0))
      call.value = interpretRules(node)(call.value, call, note);
    else call.note = note;
  } catch (error) {
    call.absorb(error);
  }
  return { value: call.value, note: call.note, failures: call.failures };
}

export function checkAsGiven(node: Node, value: unknown, host: Host): CheckedValue {
  return judgeAndRule(node, callFor(value, host));
}

/**
 * A default is prepared as input is. But it was typed as a valid value, and a `preprocess` may be written for
 * text alone, so a default that preparing would spoil stands as it is.
 */
export function checkDefault(slot: Node, value: unknown, host: Host): CheckedValue {
  const prepare = preparers.value(slot, modeOf('none', { fallsBack: false, isField: false }));
  if (prepare === undefined) return checkAsGiven(slot, value, host);
  const call = callFor(value, host);
  try {
    call.value = prepare(value, call);
  } catch (error) {
    const asGiven = checkAsGiven(slot, value, host);
    if (asGiven.failures.length > 0) throw error;
    return asGiven;
  }
  const isFit = call.value !== undefined && call.fits(slot, call.value);
  return isFit ? judgeAndRule(slot, call) : checkAsGiven(slot, value, host);
}

export function refuseGiven(what: 'default' | 'fallback', path: Path, [failure]: readonly Failure[]): void {
  if (failure === undefined) return;
  const cause = `${formatPath(failure.path) || 'it'} ${wordIssue(failure, {}).message}`;
  throw new SchemaError(`${placeName(path)}: the ${what} does not fit its own schema: ${cause}.`);
}

/** The verdict on one value, with nothing compiled. A value that nests too deeply does not fit. */
export function fitsConstraints(schema: Constraints, value: unknown): boolean {
  const call = callFor(value, undefined as never);
  try {
    return interpretJudge(schema, false).validate.call(call, value);
  } catch (error) {
    call.absorb(error);
    return false;
  }
}

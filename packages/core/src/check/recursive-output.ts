import { Budget } from '../call/budget.js';
import { Call } from '../call/call.js';
import type { Settings } from '../call/options.js';
import { after } from '../call/pending.js';
import { slotCopier } from '../interpret/copy/copy.js';
import { judgePart, judgingOpenly } from '../interpret/judge/judge.js';
import { modeOf } from '../interpret/prepare/mode.js';
import { preparers } from '../interpret/prepare/prepare.js';
import { interpretRules } from '../interpret/rules/rules.js';
import type { Node } from '../model/node.js';
import { isPresent } from '../model/presence.js';
import { isStackOverflow, SUSPICIOUS_DEPTH } from '../values/depth.js';
import { PairMap } from '../values/memo.js';

/** A call that goes on at the outer one's path, and with all that it remembers. */
function callWithin(outer: Call, settings: Settings, value: unknown): Call {
  const call = new Call(outer.nested ? outer.host : judgingOpenly(outer.host), settings, 'parse', value);
  call.nested = { depth: outer.path.length, calls: (outer.nested?.calls ?? 0) + 1 };
  [call.path, call.room, call.waits, call.memo] = [outer.path, outer.room, outer.waits, outer.memo];
  call.budget = outer.budget ??= new Budget(outer.value);
  call.verdicts = outer.verdicts ??= new PairMap();
  if (outer.settings.unknownKeys === settings.unknownKeys) call.caches = outer.caches ??= new PairMap();
  return call;
}

function runStages(output: Node, call: Call): unknown {
  const prepare = preparers.slot(output, modeOf('none'));
  if (prepare) call.value = prepare(call.value, call);
  const [{ value }, note] = [call, call.takeNote()];
  const judge = (each: unknown): boolean =>
    (each === undefined && !isPresent(output)) || judgePart(output, each, call);
  judge(value);
  // The check has stopped early.
  if (call.hasEnough(0)) return undefined;
  return after(interpretRules(output)(value, call, note), (ruled) => {
    if (call.failures.length > 0 || !(Object.is(ruled, value) || judge(ruled))) return undefined;
    return slotCopier(output)(ruled, call, call.takeNote());
  });
}

/**
 * Parses a transform's result by an output schema that may lead back to that transform. The interpreter does it, at
 * the outer call's path and with its memo, so that a part is not parsed again for each level above it.
 */
export function parseRecursiveOutput(output: Node, value: unknown, settings: Settings, outer: Call): unknown {
  const call = callWithin(outer, settings, value);
  try {
    return after(runStages(output, call), (result) => {
      // To the outer value's rules, these are no failures of another rule, which might let them run.
      outer.add(call.failures.map(({ template, path, returned }) => ({ template, path, returned })));
      return result;
    });
  } catch (error) {
    // Transforms can nest deeply where the input does not.
    if (isStackOverflow(error) && (call.nested?.calls ?? 0) >= SUSPICIOUS_DEPTH) call.tooDeep(value);
    throw error;
  }
}

import type { Call } from '../call/call.js';
import type { Settings } from '../call/options.js';
import { describeRepair } from '../call/repairs.js';
import { mendValue } from '../interpret/prepare/mend.js';
import type { Stages } from '../interpret/stages.js';
import { hasTrait, Trait } from '../model/traits.js';
import type { Program } from './program.js';

/** What `repair` returns must be valid and need no more change, but stripping and defaults have made a new value. */
function confirm(program: Program, stages: Stages, call: Call, checked: unknown): void {
  if (!hasTrait(program.root, Trait.rules)) {
    stages.check(call);
    // The stripped value may fit another member of a union.
    stages.finish(call);
    if (call.failures.length === 0) stages.check(call);
  } else if (call.prints.of(call.value, call.settings.maxDepth) !== call.prints.of(checked, Infinity)) {
    const again = stages.begin(call.value, call.settings, 'check');
    // With the memo, a rule runs again only on a part that has changed.
    again.memo = call.memo;
    stages.check(again);
    stages.rule(again);
    call.add(again.failures);
  }
}

/** Takes a value through the stages for `repair`. It is no method of a program, so that a bundle can leave it out. */
export function runRepair(program: Program, value: unknown, settings: Settings): Call {
  const stages = program.stagesToParse(settings, false);
  const call = stages.begin(value, settings, 'parse');
  call.repairs = [];
  call.repairer = { mend: mendValue, describe: describeRepair };
  try {
    stages.prepare(call, 'repair');
    stages.check(call);
    const checked = call.value;
    if (hasTrait(program.root, Trait.transform)) stages.finish(call);
    else {
      call.branch(() => {
        stages.finish(call);
        if (call.failures.length === 0) confirm(program, stages, call, checked);
      });
    }
  } catch (error) {
    call.absorb(error);
  }
  return call;
}

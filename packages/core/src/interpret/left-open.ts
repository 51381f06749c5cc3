import type { Call, Host } from '../call/call.js';
import { after } from '../call/pending.js';
import { constraintsOf } from '../model/node-constraints.js';
import { interpretJudge } from './judge/judge.js';

function judgingOpenly(host: Host): Host {
  return {
    fits: (node, value, call) =>
      interpretJudge(constraintsOf(node, 'open'), false).validate.call(call, value),
    defaultFor: (slot, call) => host.defaultFor(slot, call),
    parseBy: (output, value, call) => host.parseBy(output, value, call),
  };
}

/**
 * Runs a step for the members of an intersection without `unknownKeys: 'reject'`. One member's unknown key is
 * another's field, so only the outermost intersection can tell which keys nothing declares.
 */
export function leftOpen(call: Call, step: () => unknown): unknown {
  const { host, settings } = call;
  if (settings.unknownKeys !== 'reject') return step();
  const close = (result?: unknown): unknown => {
    [call.host, call.settings] = [host, settings];
    return result;
  };
  [call.host, call.settings] = [judgingOpenly(host), { ...settings, unknownKeys: 'strip' }];
  try {
    return after(step(), close);
  } catch (error) {
    close();
    throw error;
  }
}

import type { Call } from '../call/call.js';
import { after } from '../call/pending.js';
import { judgingOpenly } from './judge/judge.js';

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

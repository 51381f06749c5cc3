import { Call, type Host, type Validator } from '../call/call.js';
import type { Settings } from '../call/options.js';
import type { Prepare } from '../interpret/prepare/mode.js';
import type { Finish } from './finish.js';
import { Source } from './source.js';

/** The stages of a synchronous parse, and the way on for a value that leaves the usual path. */
export interface Steps {
  readonly host: Host;
  readonly prepare: Prepare | null;
  /** Missing where the explainer is to run at once. */
  readonly check: Validator['validate'] | undefined;
  readonly explain: Validator['validate'];
  readonly finish: Finish;
  readonly finishOtherwise: (call: Call) => unknown;
}

export type Parse = (value: unknown, settings: Settings) => Call;

let count = 0;

/**
 * One function that calls the stages of one schema. Shared code meets the stages of every schema at the same
 * calls, so V8 inlines none of them there; in a service that costs as much as a small schema's own work.
 */
export function generateJoin({ host, prepare, check, explain, finish, finishOtherwise }: Steps): Parse {
  const source = new Source();
  const use = (value: unknown): string => source.use(value);
  const rules = finish.rules ? `${use(finish.rules)}(v, c); if (c.failures.length === 0) ` : '';
  const untaken = finish.takes && !finish.isDecidedByPreparing ? ` || !${use(finish.takes)}(v, c)` : '';
  // V8 gives equal sources one record of the functions that they have called, so each is numbered.
  return source.link(`function parse${count++}(v, settings) {
    const c = new ${use(Call)}(${use(host)}, settings, "parse", v);
    try {
      ${prepare ? `c.value = v = ${use(prepare)}(v, c); c.room = settings.maxDepth;` : ''}
      ${check ? `if (!${use(check)}.call(c, v)) ` : ''}${use(explain)}.call(c, v);
      if (c.failures.length > 0 || c.note !== undefined${untaken}) ${use(finishOtherwise)}(c);
      else { ${rules}c.value = ${use(finish.copy)}(v, c); }
    } catch (error) {
      c.absorb(error);
    }
    return c;
  }`) as Parse;
}

import type { Call } from '../../call/call.js';
import type { Note } from '../../call/notes.js';
import { after } from '../../call/pending.js';
import type { Node } from '../../model/node.js';
import { remember } from '../../values/memo.js';

interface Visit {
  readonly value: unknown;
  readonly note: Note;
  readonly failures: Call['failures'];
}

/** Calls `run` the first time that a node meets a value at the call's path, and repeats its outcome after that. */
export function once(node: Node, value: unknown, call: Call, run: () => unknown): unknown {
  const visits = call.path.reduce(
    (table, key) => remember(table, key, () => new Map()) as Map<unknown, unknown>,
    call.memo(once),
  );
  const known = visits.get(node) as Visit | undefined;
  // Each member prepares a copy of its own.
  const print = (each: unknown): string => call.prints.of(each, call.room);
  if (known && (Object.is(known.value, value) || print(known.value) === print(value))) {
    for (const failure of known.failures) if (!call.failures.includes(failure)) call.failures.push(failure);
    if (known.note) call.note = known.note;
    return undefined;
  }
  const [mark, before] = [call.failures.length, call.note];
  return after(run(), () => {
    const note = call.note === before ? undefined : call.note;
    visits.set(node, { value, note, failures: call.failures.slice(mark) });
  });
}

import type { Call } from '../call/call.js';
import type { Note } from '../call/notes.js';
import { reachableNodes } from '../model/graph.js';
import type { IntersectionNode, Node } from '../model/node.js';
import { isContainer } from '../values/objects.js';

interface Visit {
  readonly path: Call['path'];
  readonly result: unknown;
  readonly note: Note;
  readonly failures: Call['failures'];
}

/**
 * What one step of an intersection has made of containers. Members that share a recursive key each go into it,
 * so without this the work would double at every level of the value.
 */
export class Visits {
  /** Only a recursion with more than one way into it needs them. */
  static of({ members }: IntersectionNode): Visits | undefined {
    const recurs = (member: Node): boolean =>
      [...reachableNodes(member).keys()].some(({ kind }) => kind === 'lazy');
    return members.filter(recurs).length > 1 ? new Visits() : undefined;
  }

  /** The visit to this value at the call's path. The same object at another path is another value. */
  find(value: unknown, call: Call): Visit | undefined {
    const visit = call.memo<Visit>(this).get(value);
    const { path } = call;
    const isHere =
      visit?.path.length === path.length && visit.path.every((key, index) => key === path[index]);
    return isHere ? visit : undefined;
  }

  add(value: unknown, result: unknown, call: Call, failures: Call['failures'] = []): void {
    if (isContainer(value))
      call.memo<Visit>(this).set(value, { path: [...call.path], result, note: call.note, failures });
  }
}

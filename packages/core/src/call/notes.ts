import type { Node } from '../model/node.js';
import type { RepairLog } from './repairs.js';

/** What one stage tells the next about a value, beyond the value itself. Most values have none. */
export type Note = Choice | Copied | PartNotes | undefined;

/** The notes of a container's parts by key, or of an intersection's members by index. */
export type PartNotes = Map<string | number, Note>;

/** A member of a union that a value fits, and the value as that member has made it. */
export interface Choice {
  readonly union: Node;
  readonly member: number;
  readonly value: unknown;
  readonly note: Note;
  /** What the member changed, when the call lists that. */
  readonly repairs?: RepairLog | undefined;
  /** Whether the member may use its fallbacks, which is only when no other fits without. */
  readonly fallsBack?: boolean | undefined;
  /** The member to go on with when a rule or a transform of this one refuses the value. */
  readonly next?: (() => Choice | undefined) | undefined;
  /** The member's rules, where the copy comes to it after that stage has ended. They give the value to copy. */
  readonly runRules?: (() => unknown) | undefined;
}

/** A result that was made during the rules. It is kept, so that no transform or parser runs twice. */
export class Copied {
  constructor(
    /** The rule, field or parser whose result this is. */
    readonly node: Node,
    readonly value: unknown,
  ) {}
}

export function noteAt(note: Note, key: string | number): Note {
  return note instanceof Map ? note.get(key) : undefined;
}

export function choiceIn(note: Note, union: Node): Choice | undefined {
  return note !== undefined && 'union' in note && note.union === union ? note : undefined;
}

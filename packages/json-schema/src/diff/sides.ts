import { demandsOf, resolve, type Term } from '../terms/term.js';
import type { Role } from './change.js';

/** Components that lie in one another, outermost first. */
type Components = readonly string[];

/** What one version says of a value, and in which components it says it. */
export interface DiffSide {
  readonly term: Term;
  /** By the id of each of the term's demands. */
  readonly owners: ReadonlyMap<number, Components>;
}

/** The two versions of one part of a value. */
export interface Sides {
  /** It takes all that the sender can have here, and may take more. */
  readonly sender: DiffSide;
  readonly receiver: DiffSide;
}

/** `outer` are the components that the term is known to lie in. */
export function sideOf(term: Term, outer: Components = []): DiffSide {
  const owners = new Map<number, Components>();
  const visit = (part: Term, components: Components): void => {
    if (part.kind === 'ref') return visit(part.target(), part.name ? [...components, part.name] : components);
    if (owners.has(part.id)) return;
    owners.set(part.id, components);
    if (part.kind === 'all') for (const each of part.parts) visit(each, components);
  };
  visit(term, outer);
  return { term, owners };
}

export function componentsOf({ owners }: DiffSide): string[] {
  return [...new Set([...new Set(owners.values())].flat())];
}

/** The old version and the new one. */
export function versionsOf<T>({ sender, receiver }: { sender: T; receiver: T }, role: Role): [T, T] {
  return role === 'request' ? [sender, receiver] : [receiver, sender];
}

/**
 * The component in which a demand of one side was edited. Both sides must have a component there: if only one has,
 * the edit was made where it is used. Two of different names are called `Old>New`.
 */
export function ownerOf(demand: Term, sides: Sides, role: Role, side: keyof Sides): string | undefined {
  const [ours, theirs] = [sides[side], sides[side === 'sender' ? 'receiver' : 'sender']];
  const { id, label } = resolve(demand);
  const own = ours.owners.get(id) ?? [];
  const name = own.at(-1);
  const others = name === undefined ? [] : componentsOf(theirs);
  if (name === undefined || others.includes(name)) return name;

  const here = componentsOf(ours);
  const counterpart = demandsOf(theirs.term).find((each) => each.label === label);
  const likeliest = (counterpart && theirs.owners.get(counterpart.id)) ?? others;
  const other = likeliest.findLast((each) => !here.includes(each));
  if (other === undefined) return own.findLast((each) => others.includes(each));
  const names = side === 'sender' ? { sender: name, receiver: other } : { sender: other, receiver: name };
  return versionsOf(names, role).join('>');
}

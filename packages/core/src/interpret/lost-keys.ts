import type { Call } from '../call/call.js';
import { beneath } from '../model/graph.js';
import { isFile } from '../model/guards.js';
import { memberFinderOf, planOf } from '../model/node-plan.js';
import type { Node, UnionNode } from '../model/node.js';
import { candidatesFor } from '../model/unions/plan.js';
import { remember } from '../values/memo.js';
import { isContainer, type Entries } from '../values/objects.js';
import { leftOpen } from './left-open.js';

export function memberOf(union: UnionNode, index: number): Node {
  return union.members[index] as Node;
}

/** The members that a value fits as it is, those that lose the fewest keys first. */
export function rankMembers(union: UnionNode, value: unknown, call: Call): readonly number[] {
  const only = memberFinderOf(union)(value);
  if (only >= 0) return [only];
  const candidates = candidatesFor(planOf(union).plan, value);
  const fitting = candidates.filter((member) => call.fits(memberOf(union, member), value));
  if (fitting.length === 1 || !isContainer(value)) return fitting;
  const lost = new Map(fitting.map((member) => [member, lostKeys([memberOf(union, member)], value, call)]));
  return fitting.sort((a, b) => (lost.get(a) ?? 0) - (lost.get(b) ?? 0));
}

/** Adds to `found` each node that `node` comes down to for this value, and says which are objects, arrays or scalars. */
function findCores(node: Node, value: unknown, call: Call, found: Map<Node, boolean>): void {
  if (found.has(node)) return;
  const rank = (union: UnionNode): Node => memberOf(union, rankMembers(union, value, call)[0] ?? 0);
  const next =
    node.kind === 'union' ? remember(call.cache<Node>(node), value, () => rank(node)) : beneath(node);
  found.set(node, next === undefined && node.kind !== 'intersection');
  if (next) findCores(next, value, call, found);
  else if (node.kind === 'intersection')
    leftOpen(call, () => node.members.forEach((member) => findCores(member, value, call, found)));
}

/** The schema that `core` has for a part, or `true` when it keeps the part whole. */
function partIn(core: Node, key: string | number, call: Call): Node | boolean {
  if (core.kind === 'array') return core.positions[key as number] ?? core.rest ?? true;
  if (core.kind !== 'object') return true;
  const keeps = core.unknownKeys !== undefined || call.settings.unknownKeys === 'keep';
  return core.fields.find((field) => field.key === key)?.node ?? core.rest ?? keeps;
}

function count(cores: readonly Node[], value: object, call: Call, onLost?: () => void): number {
  if (!cores.every(({ kind }) => kind === 'object' || kind === 'array')) return 0;
  // A file has no keys to count, but as an object it would lose its content.
  let lost = Number(isFile(value));
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const part = (value as Entries)[key];
    const holders = cores.map((core) => partIn(core, key, call)).filter((holder) => holder !== false);
    if (part === undefined || holders.includes(true) || (onLost && call.full)) continue;
    call.path.push(key);
    call.room--;
    if (holders.length === 0) onLost?.();
    lost += holders.length === 0 ? 1 : lostKeys(holders as Node[], part, call, onLost);
    call.room++;
    call.path.pop();
  }
  return lost;
}

/** How many keys, at any depth, none of the nodes would keep of a value that fits them. `onLost` is called at each. */
export function lostKeys(nodes: readonly Node[], value: unknown, call: Call, onLost?: () => void): number {
  if (!isContainer(value)) return 0;
  const found = new Map<Node, boolean>();
  for (const node of nodes) findCores(node, value, call, found);
  const cores = [...found.keys()].filter((node) => found.get(node));
  if (onLost || cores.length > 1) return count(cores, value, call, onLost);
  // Counting at each level of a recursion must read each part once.
  return remember(call.cache<number>(cores[0]), value, () => count(cores, value, call));
}

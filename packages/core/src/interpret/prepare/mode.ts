import type { Call } from '../../call/call.js';
import { formatChecks } from '../../formats/format-checks.js';
import { mayTakeAnything, someLayer } from '../../model/graph.js';
import type { Node, StringNode } from '../../model/node.js';
import { hasTrait, Trait } from '../../model/traits.js';

/** How far a value may be changed on its way to the check. Each includes those before it. */
export type Conversion = 'none' | 'text' | 'repair';

/** All that preparing needs to know of where a value is. */
export interface PrepareMode {
  readonly conversion: Conversion;
  readonly fallsBack: boolean;
  readonly optional: boolean;
  /** An empty string here is a form field left blank. */
  readonly isField: boolean;
  /** The value was just put in an array, and must not be again. */
  readonly isWrapped: boolean;
}

/** Gives the value as it is to be checked, and copies only what it changes. It may leave a note in the call. */
export type Prepare = (value: unknown, call: Call) => unknown;

/** The steps for the nodes under the one in hand. There is none where nothing can change. */
export interface Preparers {
  value(node: Node, mode: PrepareMode): Prepare | undefined;
  slot(node: Node, mode: PrepareMode): Prepare | undefined;
}

export function modeOf(conversion: Conversion, given: Partial<PrepareMode> = {}): PrepareMode {
  return { conversion, fallsBack: true, optional: false, isField: true, isWrapped: false, ...given };
}

export function keyOfMode({ conversion, fallsBack, optional, isField, isWrapped }: PrepareMode): string {
  return [conversion, fallsBack, optional, isField, isWrapped].join();
}

export function mayChange(node: Node, { conversion, fallsBack }: PrepareMode): boolean {
  return conversion !== 'none' || hasTrait(node, Trait.prepare | (fallsBack ? Trait.fallback : 0));
}

export function withCoercion(mode: PrepareMode): PrepareMode {
  return mode.conversion === 'none' ? { ...mode, conversion: 'text' } : mode;
}

/** A required string that is too short keeps that issue, which says more than its being absent would. */
function stringTakesBlank({ format, limits, patterns }: StringNode, optional: boolean): boolean {
  const matches = (pattern: string | undefined): boolean =>
    pattern !== undefined && new RegExp(pattern, 'u').test('');
  if (
    format !== undefined &&
    !(typeof format === 'string' ? formatChecks[format]('') : matches(format.pattern))
  ) {
    return false;
  }
  return !optional || (!limits.minLength && patterns.every(({ pattern }) => matches(pattern)));
}

/** Whether an empty string is a value for the node. Where it is not, a blank field is an absent one. */
export function takesBlank(node: Node, optional: boolean): boolean {
  // A set, since members may share their own members.
  const all = new Set([node]);
  for (const each of all)
    if (each.kind === 'intersection') for (const member of each.members) all.add(member);
  return [...all].every((each) => each.kind === 'intersection' || someTakesBlank(each, optional));
}

function someTakesBlank(node: Node, optional: boolean): boolean {
  return someLayer(node, (layer) => {
    if (layer.kind === 'string') return stringTakesBlank(layer, optional);
    if (layer.kind === 'enum') return layer.values.includes('');
    return mayTakeAnything(layer);
  });
}

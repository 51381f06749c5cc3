import type { Call } from '../../call/call.js';
import { fieldOf, isWrapper, sameValueNodes } from '../../model/graph.js';
import type { ComparisonNode, Node, RuleNode } from '../../model/node.js';
import { isPresent } from '../../model/presence.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { cached } from '../../values/memo.js';
import { isObject, isOpaque, readKey } from '../../values/objects.js';
import { fitsOpenly } from '../judge/judge.js';
import type { FailureTree, RuleFailure } from './state.js';

// All that decides whether a rule runs, for both back ends: its value has passed the check, and no rule before it stops it.

type AnyRule = RuleNode | ComparisonNode;

/** Failures of a container that leave its parts worth looking at. */
const KEEPS_LOOKING = ['minItems', 'uniqueItems', 'contains', 'minProperties', 'maxProperties'];

/** Whether rules go on to the parts of a value. Those of one that is too long, say, are left alone. */
export function mayEnter(failed: FailureTree | undefined): boolean {
  return failed?.codes.every((code) => KEEPS_LOOKING.includes(code)) ?? true;
}

/**
 * Whether a part of an invalid value fits its own schema. That the check has reported nothing there does not
 * tell, since it may have taken another member of a union, or stopped early. So the judge is asked.
 */
export function partFits(slot: Node, part: unknown, call: Call): boolean {
  return part === undefined ? !isPresent(slot) : fitsOpenly(slot, part, call);
}

/** Whether the keys that a rule asks for are valid, in a value that is not. */
function keysFit(node: AnyRule, value: unknown, call: Call, failed: FailureTree): boolean {
  if (node.keys === undefined || !mayEnter(failed)) return false;
  call.room--;
  const fit = node.keys.every(
    (key) =>
      !failed.parts.has(key) && partFits(fieldOf(node, key) as Node, readKey(value as object, key), call),
  );
  call.room++;
  return fit;
}

/** Whether `rule` is on the parsed value, with nothing between it and `node` that changes a value. */
function seesSameCopy(node: Node, rule: RuleNode | undefined): boolean {
  if (node.kind === 'rule' && node.id === rule?.id) return rule.on !== undefined && rule.keys === undefined;
  return isWrapper(node) && node.kind !== 'transform' && seesSameCopy(node.inner, rule);
}

/** Whether an earlier rule of the same value, by failing, stops this one. */
function isStoppedBy(earlier: RuleNode | undefined, node: AnyRule): boolean {
  if (earlier?.abort) return true;
  // A transform relies on every rule before it.
  const runsTransform = node.kind === 'rule' && node.on && !node.keys && hasTrait(node, Trait.transform);
  return runsTransform === true && !seesSameCopy(node.inner, earlier);
}

/** The rule, and those with `abort` before it. It relies on them, so it runs only where they all can. */
const withGuards = /* @__PURE__ */ cached((node: AnyRule): AnyRule[] =>
  sameValueNodes(node).filter(
    (layer): layer is AnyRule => layer === node || (layer as RuleNode).abort === true,
  ),
);

/** A default stands alone, so parsers and rules that wait or ask where they are cannot run on it, nor what relies on them. */
export function runsOnDefaults(node: RuleNode): boolean {
  const needsInput = ({ on, isAsync, rule }: RuleNode): boolean =>
    on !== undefined || isAsync || rule.length > 1;
  return !hasTrait(node, Trait.parser) && !(withGuards(node) as RuleNode[]).some(needsInput);
}

/** Whether a rule of a valid value at `depth` may run, after the failures that its inner schema has had since `mark`. */
export function mayFollow(node: AnyRule, call: Call, mark: number, depth: number): boolean {
  return withGuards(node).every((rule) => isUnstopped(rule, call, mark, depth));
}

function isUnstopped(node: AnyRule, call: Call, mark: number, depth: number): boolean {
  let ofParts = 0;
  for (const failure of call.failures.slice(mark) as RuleFailure[]) {
    if (failure.depth !== depth) ofParts++;
    const stops =
      failure.depth === depth
        ? isStoppedBy(failure.rule, node)
        : (node.keys?.includes(failure.path[depth] as string) ?? true);
    if (stops) return false;
  }
  // With enough failures the walk over the parts has ended early, perhaps before the keys that the rule asks for.
  return ofParts <= call.settings.maxIssues;
}

/** Whether a rule may run on the value at the call's path. */
export function mayRun(
  node: AnyRule,
  value: unknown,
  call: Call,
  failed: FailureTree | undefined,
  mark: number,
): boolean {
  if (node.keys && (!isObject(value) || isOpaque(value))) return false;
  if (failed && !withGuards(node).every((rule) => keysFit(rule, value, call, failed))) return false;
  return call.failures.length === mark || mayFollow(node, call, mark, call.path.length);
}

/** Whether a rule with `abort` has failed since `mark` on the value at the call's path. */
export function hasAborted(call: Call, mark: number): boolean {
  const isAbort = ({ rule, depth }: RuleFailure): boolean =>
    rule?.abort === true && depth === call.path.length;
  return call.failures.slice(mark).some(isAbort);
}

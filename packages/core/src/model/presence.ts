import { cached } from '../values/memo.js';
import { beneath, someLayer } from './graph.js';
import type { ArrayNode, Default, IntersectionNode, Node, Parser, UnionNode } from './node.js';

type Presence = 'required' | 'optional' | Default;

const presenceOfMembers = /* @__PURE__ */ cached((node: UnionNode | IntersectionNode): Presence => {
  const all = node.members.map(presenceOf);
  if (node.kind === 'intersection' && all.includes('required')) return 'required';
  return (
    all.find((presence) => typeof presence === 'object') ??
    (all.includes('optional') ? 'optional' : 'required')
  );
});

/** Whether a value may be absent, and the default that `parse` then puts in its place. */
export function presenceOf(node: Node): Presence {
  if (node.kind === 'presence') {
    if (node.presence === 'partial') return 'optional';
    if (node.presence !== 'optional') return node.presence;
    return defaultOf(node.inner) ?? 'optional';
  }
  if (node.kind === 'custom' && node.parser && node.parser.whenAbsent !== 'required') return 'optional';
  if ('members' in node) return presenceOfMembers(node);
  const next = beneath(node);
  return next === undefined ? 'required' : presenceOf(next);
}

export function defaultOf(node: Node): Default | undefined {
  const presence = presenceOf(node);
  return typeof presence === 'object' ? presence : undefined;
}

const parserOfMembers = /* @__PURE__ */ cached((node: UnionNode | IntersectionNode): Parser | undefined => {
  const parsers = node.members.map(parserOfAbsent);
  return parsers.find((parser) => parser?.whenAbsent === 'filled') ?? parsers.find(Boolean);
});

/** The parser that is asked what becomes of an absent value here. Among members, the first that fills one goes first. */
export function parserOfAbsent(node: Node): Parser | undefined {
  if (presenceOf(node) !== 'optional') return undefined;
  if (node.kind === 'custom') return node.parser;
  if (node.kind === 'presence' && node.presence === 'partial') return undefined;
  if ('members' in node) return parserOfMembers(node);
  const next = beneath(node);
  const parser = next && parserOfAbsent(next);
  // An explicit `optional()` is a promise, which a parser that may refuse must not break.
  return node.kind === 'presence' && parser?.mayRefuseAbsence ? undefined : parser;
}

/** Whether `parse` puts a value in the place of an absent one. */
export function fillsAbsent(node: Node): boolean {
  return defaultOf(node) !== undefined || parserOfAbsent(node)?.whenAbsent === 'filled';
}

/** Whether a value is always there: as input, or as output, where defaults are filled in. */
export function isPresent(node: Node, io: 'input' | 'output' = 'input'): boolean {
  const isRequired = presenceOf(node) === 'required';
  return io === 'input' ? isRequired : (isRequired || fillsAbsent(node)) && !mayVanish(node);
}

const mayMembersVanish = /* @__PURE__ */ cached((node: UnionNode | IntersectionNode): boolean =>
  node.members.some(mayVanish),
);

/** Whether a transform says that it may turn the value into none. */
function mayVanish(node: Node): boolean {
  if (node.kind === 'transform') return node.output !== undefined && !isPresent(node.output, 'output');
  if ('members' in node) return mayMembersVanish(node);
  const next = beneath(node);
  return next !== undefined && mayVanish(next);
}

/** Whether parsing may make an item absent that was there. JSON has no holes, so the result leaves it out. */
export function dropsAbsentItems({ positions, rest }: ArrayNode): boolean {
  const changes = (layer: Node): boolean =>
    layer.kind === 'custom'
      ? layer.parser !== undefined
      : layer.kind === 'transform'
        ? layer.output !== undefined
        : layer.kind === 'preprocess' || layer.kind === 'fallback';
  const items = rest ? [...positions, rest] : positions;
  return items.some((item) => !isPresent(item, 'output') && someLayer(item, changes));
}

/** An array's limits, with those that a tuple's positions imply. */
export function lengthLimits(node: ArrayNode, io: 'input' | 'output' = 'input'): ArrayNode['limits'] {
  const fewest = node.positions.findLastIndex((item) => isPresent(item, io)) + 1;
  return {
    ...node.limits,
    ...(fewest > (node.limits.minItems ?? 0) && { minItems: fewest }),
    ...(node.rest === undefined && { maxItems: node.positions.length }),
  };
}

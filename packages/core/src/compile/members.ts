import { rankMembers } from '../interpret/lost-keys.js';
import { beneath } from '../model/graph.js';
import { planOf } from '../model/node-plan.js';
import type { Node, UnionNode } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';
import type { Outline } from '../model/unions/outline.js';
import { hasTrial } from '../model/unions/plan.js';
import { followPlan, isObjectSource, literal, read, type Source } from './source.js';

// Untagged members mostly differ in a required key, so a value rarely has more than one to choose from.
// Generated code takes the values that have one, and leaves the choosing to the interpreter.

const FEW_VALUES = 16;

/** Source for what `outlineTest` says of `v`. */
function outlineSource(source: Source, { types, values, fields = [] }: Outline): string {
  if (values && values.length > FEW_VALUES) return `${source.use(new Set(values))}.has(v)`;
  if (values) return values.map((each) => `v === ${literal(each)}`).join(' || ') || 'false';
  const tests = types
    ?.filter((type) => type !== 'object')
    .map((type) => {
      if (type === 'array') return 'Array.isArray(v)';
      return type === 'null' ? 'v === null' : `typeof v === ${literal(type === 'integer' ? 'number' : type)}`;
    });
  const isType = tests ? tests.join(' || ') || 'false' : 'true';
  const hasKeys = fields
    .filter(({ required }) => required)
    .map(({ key }) => `${read('v', key)} !== undefined`);
  if (types && !types.includes('object')) return isType;
  return `${isObjectSource('v')} ? ${hasKeys.join(' && ') || 'true'} : ${isType}`;
}

/** Source for what `memberFinder` finds. */
export function onlyMember(source: Source, union: UnionNode, value: string): string {
  const { plan, outlines } = planOf(union);
  const test = (index: number): string =>
    `if (${outlineSource(source, outlines[index] as Outline)}) { if (only >= 0) return -1; only = ${index}; }`;
  const name = source.define(onlyMember, union, false, () => [
    'let only = -1;',
    followPlan(
      plan,
      'v',
      (index) => `return ${index};`,
      (members) => members.map(test).join('\n'),
    ),
    'return only;',
  ]);
  return `${name}(${value})`;
}

/** Statements that run `member` for the member that takes a valid value, and `several` first if it fits more than one. */
export function followMember(
  source: Source,
  union: UnionNode,
  { value, depth }: { readonly value: string; readonly depth: string },
  member: (index: number) => string,
  several?: () => string,
): string {
  const { plan } = planOf(union);
  if (!hasTrial(plan)) return followPlan(plan, value, member);
  const chosen = source.name('member');
  return [
    `let ${chosen} = ${onlyMember(source, union, value)};`,
    `if (${chosen} < 0) { ${source.setRoom(depth)}; y = ${source.use(rankMembers)}(${source.use(union)}, ${value}, c);`,
    `${several ? `if (y.length !== 1) ${several()}` : ''} ${chosen} = y[0] ?? 0; }`,
    `switch (${chosen}) {`,
    ...union.members.map((_, index) => `case ${index}: { ${member(index)} break; }`),
    '}',
  ].join('\n');
}

export function mayGiveWay(node: Node): boolean {
  return node.kind === 'union' && hasTrait(node, Trait.rules) && hasTrial(planOf(node).plan);
}

function decidedBody(source: Source, node: Node): string {
  const require = (part: Node, value: string, depth: string): string =>
    hasTrait(part, Trait.rules) && hasTrait(part, Trait.union)
      ? `if (!${isDecided(source, part)}(${value}, c, ${depth})) return false;`
      : '';
  const next = beneath(node);
  if (next) return require(next, 'v', 'd');
  if (node.kind === 'union') {
    return followMember(
      source,
      node,
      { value: 'v', depth: 'd' },
      (index) => require(node.members[index] as Node, 'v', 'd'),
      () => 'return false;',
    );
  }
  if (node.kind === 'array') {
    const rest = node.rest && require(node.rest, 'v[i]', 'd + 1');
    return [
      ...node.positions.map((item, index) => require(item, `v[${index}]`, 'd + 1')),
      rest ? `for (let i = ${node.positions.length}; i < v.length; i++) ${rest}` : '',
    ].join('\n');
  }
  if (node.kind !== 'object') return '';
  const declared = source.use(new Set(node.fields.map(({ key }) => key)));
  const rest = node.rest && require(node.rest, 'v[k]', 'd + 1');
  const keys = node.keys && require(node.keys, 'k', 'd + 1');
  return [
    ...node.fields.map((field) => require(field.node, read('v', field.key), 'd + 1')),
    rest ? `for (const k of Object.keys(v)) if (!${declared}.has(k)) ${rest}` : '',
    keys ? `for (const k of Object.keys(v)) ${keys}` : '',
  ].join('\n');
}

/** The name of a function that says of a valid value whether no failed rule in it could give way to another member. */
export function isDecided(source: Source, node: Node): string {
  return source.define(isDecided, node, false, () => [
    `if (v === undefined${node.kind === 'nullable' ? ' || v === null' : ''}) return true;`,
    decidedBody(source, node),
    'return true;',
  ]);
}

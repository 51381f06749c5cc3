import { bigintNode, customNode, NAMED_TYPES, plainNode } from '../builder/scalars.js';
import type { Site } from '../builder/site.js';
import type { PredicateName } from '../is/guarded-types.js';
import { predicates } from '../is/predicates.js';
import type { Node } from '../model/node.js';

type Maker = (site: Site) => Node;

export function listOf(rest: Node, limits: { minItems?: number } = {}): Node {
  return Object.freeze({ kind: 'array', positions: [], rest, limits });
}

/** JSON's types, and those names from `is` that JSON Schema can say too, so that they export. */
function ownNames(): Record<string, Maker> {
  const any = plainNode('unknown');
  const { string, number, integer } = NAMED_TYPES;
  return {
    ...NAMED_TYPES,
    any,
    bigint: bigintNode,
    array: (site) => listOf(any(site)),
    object: (site) => Object.freeze({ kind: 'object', fields: [], rest: any(site), limits: {} }),
    nullish: (site) => NAMED_TYPES.null(site, { optional: true }),
    undefined: (site) =>
      customNode(site, () => false, { optional: true, jsonSchema: { not: {} } }, 'undefined'),
    finite: number,
    uint: (site) => integer(site, { minimum: 0 }),
    safeInteger: (site) =>
      integer(site, { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
    nonEmptyString: (site) => string(site, { minLength: 1 }),
    nonEmptyArray: (site) => listOf(any(site), { minItems: 1 }),
  };
}

let makers: Map<string, Maker> | undefined;

/** Every built-in type name, with what makes its node. */
export function typeNames(): ReadonlyMap<string, Maker> {
  const guarded = (name: string): [string, Maker] => [
    name,
    (site) => customNode(site, predicates[name as PredicateName], undefined, name),
  ];
  return (makers ??= new Map([...Object.keys(predicates).map(guarded), ...Object.entries(ownNames())]));
}

/** The type name that a built-in constructor stands for. */
export function nameOfConstructor(type: unknown): string | undefined {
  const names = new Map<unknown, string>([
    [String, 'string'],
    [Number, 'number'],
    [Boolean, 'boolean'],
    [BigInt, 'bigint'],
    [Symbol, 'symbol'],
    [Date, 'date'],
    [Object, 'object'],
    [Array, 'array'],
  ]);
  return names.get(type);
}

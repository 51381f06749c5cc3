import type { Call } from '../call/call.js';
import { reachableNodes } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';
import { CopyWriter, type CopyOptions } from './copy.js';
import { isDecided, mayGiveWay } from './members.js';
import { needsInterpreter, RulesWriter } from './rules.js';
import { Source } from './source.js';

/** The two stages after the check, for a value that has passed it and has no note. Where they wait, each gives a promise. */
export interface Finish {
  /** Missing where the interpreter has to run the rules. */
  readonly rules: ((value: unknown, call: Call) => unknown) | undefined;
  /** Says whether `rules` can take this value. Missing where they can take any. */
  readonly takes: ((value: unknown, call: Call) => boolean) | undefined;
  /** Preparing visits each union that `takes` asks about, and leaves a note wherever it would say no. */
  readonly isDecidedByPreparing: boolean;
  readonly copy: (value: unknown, call: Call) => unknown;
  /** The same function, when it asks nothing of the call and so cannot fail. */
  readonly copyAlone: ((value: unknown) => unknown) | undefined;
}

export function generateFinish(root: Node, options: CopyOptions): Finish {
  const source = new Source();
  const nodes = [...reachableNodes(root).keys()];
  const hasRules = hasTrait(root, Trait.rules) && !nodes.some(needsInterpreter);
  const copies = new CopyWriter(source, options, hasRules);
  const copy = source.define(copies, undefined, options.waits && hasTrait(root, Trait.transform), () => [
    `return ${copies.slot(root, { value: 'v', depth: 'd' })};`,
  ]);
  const copyAlone = source.usesCall ? 'undefined' : copy;
  const rules = hasRules ? new RulesWriter(source, copies, options.waits).entry(root) : 'undefined';
  const unions = hasRules ? nodes.filter(mayGiveWay) : [];
  const takes = unions.length > 0 ? isDecided(source, root) : 'undefined';
  const functions = source.link(
    `{ rules: ${rules}, takes: ${takes}, copy: ${copy}, copyAlone: ${copyAlone} }`,
  );
  const isDecidedByPreparing = unions.every((union) => hasTrait(union, Trait.prepare));
  return { ...(functions as Finish), isDecidedByPreparing };
}

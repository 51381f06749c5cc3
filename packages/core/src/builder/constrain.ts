import type { Node } from '../model/node.js';
import { numberKeywords } from '../model/number-formats.js';
import { isMultipleOf } from '../values/decimals.js';
import type { Entries } from '../values/objects.js';
import { ARRAY_LIMITS, checkLength, arrayOf } from './collections.js';
import { assemble, layersOf } from './layers.js';
import type { OptionTable } from './option-checks.js';
import { checkRanges, MESSAGES, readOptions, withCommonOptions } from './options.js';
import { DATE_LIMITS, dateNode, NUMBER_LIMITS, STRING_LIMITS, stringNode } from './scalars.js';
import type { Site } from './site.js';

type Bounds = Readonly<Record<string, number | undefined>>;

/** Each limit of either, and of two with one name the tighter. */
function tighten<T extends Bounds>(site: Site, own: T, added: Bounds): T {
  const limits: Record<string, number | undefined> = { ...own };
  for (const [name, limit] of Object.entries(added)) {
    if (limit === undefined) continue;
    const both = [limits[name] ?? limit, limit] as const;
    const [low, high] = [Math.min(...both), Math.max(...both)];
    if (name === 'multipleOf' && !isMultipleOf(high, low))
      site.refuse(`multipleOf is ${both[0]} already; give a multiple of that`);
    limits[name] = /max/i.test(name) ? low : high;
  }
  checkRanges(site, limits);
  return Object.freeze(limits) as T;
}

function onlyOne<T>(site: Site, name: string, own: T, added: T): T {
  if (own && added && own !== added)
    site.refuse(`the schema has a ${name} already; join two with combineSchema.allOf`);
  return own ?? added;
}

function withLimits(site: Site, core: Node, given: Entries): Node {
  const read = (table: OptionTable): Entries => readOptions(site, given, table);
  switch (core.kind) {
    case 'string': {
      const { limits, patterns, format } = stringNode(site, read(STRING_LIMITS)) as typeof core;
      return {
        ...core,
        limits: tighten(site, core.limits, limits),
        patterns: [...core.patterns, ...patterns],
        format: onlyOne(site, 'format', core.format, format),
      };
    }
    case 'number': {
      const tighter = { ...core, limits: tighten(site, { ...core.limits }, read(NUMBER_LIMITS) as Bounds) };
      checkRanges(site, numberKeywords(tighter));
      return tighter;
    }
    case 'date': {
      const { min, max } = dateNode(site, read(DATE_LIMITS)) as typeof core;
      return { ...core, ...tighten(site, { min: core.min, max: core.max }, { min, max }) };
    }
    case 'array': {
      const options = read(ARRAY_LIMITS);
      checkLength(site, core, options);
      const { limits, uniqueItems, contains } = arrayOf(site, core, options) as typeof core;
      return {
        ...core,
        limits: tighten(site, core.limits, limits),
        uniqueItems: core.uniqueItems || uniqueItems,
        contains: onlyOne(site, 'contains', core.contains, contains),
      };
    }
    default:
      return site.refuse('only a string, a number, a date or an array has limits to add to');
  }
}

export function constrain(site: Site, node: Node, given: unknown): Node {
  const { core, wrappers } = layersOf(node);
  if (wrappers.some(({ kind }) => kind === 'transform'))
    site.refuse('limits cannot be added after transform; add them before it, or to its output schema');
  const { messages, ...limits } = readOptions(site, given, {
    ...STRING_LIMITS,
    ...NUMBER_LIMITS,
    ...DATE_LIMITS,
    ...ARRAY_LIMITS,
    messages: MESSAGES,
  });
  return withCommonOptions(site, assemble({ core: withLimits(site, core, limits), wrappers }), { messages });
}

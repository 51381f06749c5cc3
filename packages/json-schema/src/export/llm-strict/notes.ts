import type { JSONSchema } from '@shapewright/core';
import { valuesOf } from './parts.js';
import type { ValueLocation } from './location.js';

/** The bounds of a date or a bigint are in no document. Where a union has several, it is not known whose apply. */
export function boundNotes(parts: readonly JSONSchema[], { nodes }: ValueLocation): string[] {
  const [node, other] = nodes.filter((each) => each.kind === 'date' || each.kind === 'bigint');
  if (node === undefined || other !== undefined) return [];
  const isBesideText = nodes.some(({ kind }) => kind === 'string');
  const isItsForm = isBesideText
    ? node.kind === 'date' && valuesOf(parts, 'format').includes('date-time')
    : valuesOf(parts, 'pattern').length + valuesOf(parts, 'format').length > 0;
  if (!isItsForm) return [];
  const note = (words: string, bound: number | bigint | undefined): string[] =>
    bound === undefined
      ? []
      : [`${words} ${typeof bound === 'bigint' ? bound : new Date(bound).toISOString()}.`];
  return node.kind === 'date'
    ? [...note('Not before', node.min), ...note('Not after', node.max)]
    : [...note('At least', node.min), ...note('At most', node.max)];
}

/** The title and the description, which also tells the model what no keyword may. */
export function annotationsOf(parts: readonly JSONSchema[], notes: readonly string[]): JSONSchema {
  const [title] = valuesOf<string>(parts, 'title');
  const [examples = []] = valuesOf<unknown[]>(parts, 'examples');
  const lines = [
    ...valuesOf<string>(parts, 'description').slice(0, 1),
    ...notes,
    ...valuesOf(parts, 'default')
      .slice(0, 1)
      .map((value) => `Default: ${JSON.stringify(value)}.`),
    ...(examples.length > 0
      ? [`Examples: ${examples.map((value) => JSON.stringify(value)).join(', ')}.`]
      : []),
  ];
  return { ...(title && { title }), ...(lines.length > 0 && { description: lines.join('\n') }) };
}

import type { JSONSchema } from '@shapewright/core';
import { said } from './parts.js';
import type { Place } from './place.js';

/** A date's bounds are in no document. */
export function dateNotes(parts: readonly JSONSchema[], { nodes }: Place): string[] {
  if (!said(parts, 'format').includes('date-time')) return [];
  const [date, other] = nodes.filter((node) => node.kind === 'date');
  if (date === undefined || other !== undefined) return [];
  const note = (words: string, time: number | undefined): string[] =>
    time === undefined ? [] : [`${words} ${new Date(time).toISOString()}.`];
  return [...note('Not before', date.min), ...note('Not after', date.max)];
}

/** The title and the description, which also tells the model what no keyword may. */
export function annotationsOf(parts: readonly JSONSchema[], notes: readonly string[]): JSONSchema {
  const [title] = said<string>(parts, 'title');
  const [examples = []] = said<unknown[]>(parts, 'examples');
  const lines = [
    ...said<string>(parts, 'description').slice(0, 1),
    ...notes,
    ...said(parts, 'default')
      .slice(0, 1)
      .map((value) => `Default: ${JSON.stringify(value)}.`),
    ...(examples.length > 0
      ? [`Examples: ${examples.map((value) => JSON.stringify(value)).join(', ')}.`]
      : []),
  ];
  return { ...(title && { title }), ...(lines.length > 0 && { description: lines.join('\n') }) };
}

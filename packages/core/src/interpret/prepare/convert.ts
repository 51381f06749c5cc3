import { someLayer } from '../../model/graph.js';
import type { Node, StringNode } from '../../model/node.js';
import { takesBlank, type PrepareMode, type Prepare } from './mode.js';
import { isEmptyFileInput, webFields } from './read-fields.js';
import { readerFor } from './read-text.js';

export function tidyText({ trim, case: letterCase }: StringNode): ((text: string) => string) | undefined {
  if (letterCase === undefined) return trim ? (text) => text.trim() : undefined;
  if (letterCase === 'lower') return (text) => (trim ? text.trim() : text).toLowerCase();
  return (text) => (trim ? text.trim() : text).toUpperCase();
}

/** Whether a field that was left blank is absent here. */
export function dropsBlank(node: Node, { conversion, isField, optional }: PrepareMode): boolean {
  return conversion !== 'none' && isField && !takesBlank(node, optional);
}

const isWhiteSpace = (value: unknown): boolean => typeof value === 'string' && value.trim() === '';

/** The test for a field that was left blank. White space alone is blank too, where it cannot be a value. */
export function blankTest(node: Node): (value: unknown) => boolean {
  const takesSpace = someLayer(
    node,
    (layer) => layer.kind === 'string' || (layer.kind === 'enum' && layer.values.some(isWhiteSpace)),
  );
  return takesSpace ? (value) => value === '' : isWhiteSpace;
}

/** Gives a value the node's own type, as far as the mode allows, without looking at its parts. */
export function converter(node: Node, mode: PrepareMode): Prepare | undefined {
  const tidy = node.kind === 'string' ? tidyText(node) : undefined;
  if (mode.conversion === 'none')
    return tidy && ((value) => (typeof value === 'string' ? tidy(value) : value));

  const [reader, isBlankAbsent, isBlank] = [readerFor(node), dropsBlank(node, mode), blankTest(node)];
  const read: Prepare = (value, call) => {
    if (typeof value !== 'string') {
      if (isBlankAbsent && isEmptyFileInput(value)) return call.changed(value, undefined);
      return node.kind === 'object' ? webFields(value, node.fields) : value;
    }
    const text = tidy ? tidy(value) : value;
    if (isBlankAbsent && isBlank(text)) return call.changed(value, undefined);
    const reading = reader?.(text, call.repairs !== undefined);
    return reading === undefined || reading === text ? text : call.changed(value, reading);
  };
  return mode.conversion === 'repair' ? (value, call) => call.repairer?.mend(node, read, value, call) : read;
}

import { compile, type AnySchema, type ParseOptions } from '@shapewright/core';
import { hasTrait, nodeIn, reachableNodes, schemaFor, Trait } from '@shapewright/core/internal';
import { checkedResponse, shapeOf } from '@shapewright/core/internal/http';
import { jsonView } from './json-view.js';
import { Pickers } from './picker.js';
import { scalarWriter } from './scalar-writer.js';

/** In an object, so that a body is never taken for a promise. */
export interface Checked {
  readonly body: unknown;
}

export type BodyCheck = (value: unknown, options: ParseOptions) => Checked | Promise<Checked>;

/** From what a handler gives to what `JSON.stringify` is given: picked, parsed, and with its dates as text. */
export function jsonCheck(schema: AnySchema): BodyCheck {
  const node = nodeIn(schema);
  const compiled = compile(schemaFor(checkedResponse(node)));
  const hasRules = [...reachableNodes(node).keys()].some(
    ({ kind }) => kind === 'rule' || kind === 'comparison',
  );
  const pick = new Pickers(!hasRules).for(shapeOf(node));
  const write = scalarWriter(shapeOf(node, 'output'));
  // The result of a transform may be an object that the program keeps.
  const isShared = hasTrait(node, Trait.transform);
  const finish = (parsed: unknown): Checked => ({
    body: write ? write(isShared ? jsonView(parsed) : parsed) : parsed,
  });

  return (value, options) => {
    const picked = pick(value, '', (options.maxDepth ?? Infinity) + 1);
    return compiled.isAsync
      ? compiled.parseAsync(picked, options).then(finish)
      : finish(compiled.parse(picked, options));
  };
}

/** Text is checked where its schema can judge it. A schema of rows only describes a CSV file, and bytes are opaque. */
export function textCheck(schema: AnySchema): BodyCheck {
  const shape = shapeOf(nodeIn(schema));
  const { takesString } = shape;
  const isJudged = takesString || shape.has('preprocess') || (shape.takesScalar && !shape.has('file'));
  const compiled = compile(schema);

  return (value, options) => {
    if (typeof value !== 'string' || !isJudged) return { body: value };
    const finish = (parsed: unknown): Checked => ({ body: takesString ? parsed : value });
    const all = { ...options, coerce: !takesString };
    return compiled.isAsync
      ? compiled.parseAsync(value, all).then(finish)
      : finish(compiled.parse(value, all));
  };
}

import { compile, validate, type AnySchema, type ParseOptions } from '@shapewright/core';
import { hasTrait, nodeIn, reachableNodes, schemaFor, Trait, type Node } from '@shapewright/core/internal';
import { checkedResponse, responseWriter, shapeOf } from '@shapewright/core/internal/http';
import { jsonView } from './json-view.js';
import { Pickers } from './picker.js';
import { scalarWriter } from './scalar-writer.js';

/** In an object, so that a body is never taken for a promise. */
export interface CheckedBody {
  readonly body: unknown;
}

export type BodyCheck = (value: unknown, options: ParseOptions) => CheckedBody | Promise<CheckedBody>;

/** Reads a value that stands under `key`, as `toJSON` is told. An item of a list has its index. */
type PartCheck = (
  value: unknown,
  options: ParseOptions,
  key?: string | number,
) => CheckedBody | Promise<CheckedBody>;

/** The general way from what a handler gives to what `JSON.stringify` is given: picked, parsed, its dates as text. */
function generalCheck(node: Node): PartCheck {
  const compiled = compile(schemaFor(checkedResponse(node)));
  const hasRules = [...reachableNodes(node).keys()].some(
    ({ kind }) => kind === 'rule' || kind === 'comparison',
  );
  const pick = new Pickers(!hasRules).for(shapeOf(node));
  const write = scalarWriter(shapeOf(node, 'output'));
  // The result of a transform may be an object that the program keeps.
  const isShared = hasTrait(node, Trait.transform);
  const finish = (parsed: unknown): CheckedBody => ({
    body: write ? write(isShared ? jsonView(parsed) : parsed) : parsed,
  });

  return (value, options, key = '') => {
    const part = pick(value, key, (options.maxDepth ?? Infinity) + 1);
    const picked = typeof key === 'number' ? (part ?? null) : part;
    return compiled.isAsync
      ? compiled.parseAsync(picked, options).then(finish)
      : finish(compiled.parse(picked, options));
  };
}

export function jsonCheck(schema: AnySchema): BodyCheck {
  return generalCheck(nodeIn(schema));
}

/** Past this depth, which no stack minds, the general way decides. */
const DEEPEST_WRITTEN = 256;

/**
 * The text that `JSON.stringify` gives for the result of `jsonCheck`, in one pass of generated code. The function
 * gives `undefined` for a misfit, and for any value or schema that needs the general way.
 */
export function jsonWriter(schema: AnySchema): (value: unknown) => string | undefined {
  const write = responseWriter(nodeIn(schema), {
    check(node) {
      const part = schemaFor(node);
      return (value) => validate(value, part);
    },
    general(node) {
      let check: PartCheck | undefined;
      // No part is async, since there is no writer for a schema with a function of the user's.
      return (value, key, maxDepth) =>
        JSON.stringify(((check ??= generalCheck(node))(value, { maxDepth }, key) as CheckedBody).body);
    },
  });
  return (value) => write?.(value, '', DEEPEST_WRITTEN);
}

/** Text is checked where its schema can judge it. A schema of rows only describes a CSV file, and bytes are opaque. */
export function textCheck(schema: AnySchema): BodyCheck {
  const shape = shapeOf(nodeIn(schema));
  const { takesString } = shape;
  const isJudged = takesString || shape.has('preprocess') || (shape.takesScalar && !shape.has('file'));
  const compiled = compile(schema);

  return (value, options) => {
    if (typeof value !== 'string' || !isJudged) return { body: value };
    const finish = (parsed: unknown): CheckedBody => ({ body: takesString ? parsed : value });
    const all = { ...options, coerce: !takesString };
    return compiled.isAsync
      ? compiled.parseAsync(value, all).then(finish)
      : finish(compiled.parse(value, all));
  };
}

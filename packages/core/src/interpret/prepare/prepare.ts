import { someLayer } from '../../model/graph.js';
import type { FallbackNode, Node } from '../../model/node.js';
import { Placeholder } from '../../model/placeholder.js';
import { isPresent } from '../../model/presence.js';
import { remember } from '../../values/memo.js';
import { stepsOf } from '../combined.js';
import { containerPreparer } from './containers.js';
import { converter } from './convert.js';
import { keyOfMode, mayChange, withCoercion, type PrepareMode, type Prepare } from './mode.js';
import { readNull } from './read-text.js';

const keep: Prepare = (value) => value;

/** Whether the text `null` is read as null for a nullable `inner`. */
export function readsNull(inner: Node, { conversion }: PrepareMode): boolean {
  return conversion !== 'none' || someLayer(inner, ({ kind }) => kind === 'coerce');
}

function nullablePreparer(inner: Node, mode: PrepareMode): Prepare {
  const step = preparers.value(inner, mode) ?? keep;
  const readsText = readsNull(inner, mode);
  return (value, call) => {
    if (value === null) return value;
    const saysNull = readsText && typeof value === 'string' && readNull(value) === null;
    return saysNull && !call.fits(inner, value) ? call.changed(value, null) : step(value, call);
  };
}

function fallbackPreparer(node: FallbackNode, mode: PrepareMode): Prepare {
  const step = preparers.value(node.inner, mode) ?? keep;
  return (value, call) => {
    const mark = call.repairs?.length ?? 0;
    const prepared = step(value, call);
    if (prepared === undefined ? mode.optional : call.fits(node.inner, prepared)) return prepared;
    call.repairs?.splice(mark);
    return call.substitute(node, value);
  };
}

function build(node: Node, mode: PrepareMode): Prepare | undefined {
  switch (node.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'null':
    case 'date':
    case 'bigint':
    case 'enum':
    case 'file':
    case 'never':
      return converter(node, mode);
    case 'unknown':
    case 'custom':
    case 'document':
      return undefined;
    case 'array':
    case 'object':
      return containerPreparer(node, mode, preparers);
    case 'union':
    case 'intersection':
    case 'lazy':
      return stepsOf(node).prepare(node, mode, preparers);
    // Named schemas form the long chains of a large API, which would otherwise be followed to the end at once.
    case 'named': {
      let step: Prepare | undefined;
      return (value, call) => (step ??= preparers.value(node.inner, mode) ?? keep)(value, call);
    }
    case 'preprocess': {
      const [{ preprocess }, step = keep] = [node, preparers.value(node.inner, mode)];
      return (value, call) =>
        step(value === undefined || value instanceof Placeholder ? value : preprocess(value), call);
    }
    case 'coerce':
      return preparers.value(node.inner, withCoercion(mode));
    case 'nullable':
      return nullablePreparer(node.inner, mode);
    case 'fallback':
      return mode.fallsBack ? fallbackPreparer(node, mode) : preparers.value(node.inner, mode);
    case 'presence':
    case 'annotated':
    case 'rule':
    case 'comparison':
    case 'transform':
      return preparers.value(node.inner, mode);
  }
}

const built = new WeakMap<Node, Map<string, [Prepare | undefined]>>();

/** The first stage: `preprocess`, `trim`, `case`, coercion, repair and fallbacks, before the check. */
export const preparers = {
  value(node: Node, mode: PrepareMode): Prepare | undefined {
    if (!mayChange(node, mode)) return undefined;
    const variants = remember(built, node, () => new Map<string, [Prepare | undefined]>());
    return remember(variants, keyOfMode(mode), (): [Prepare | undefined] => [build(node, mode)])[0];
  },

  /** For a field, an item or the root, where a value may be absent. */
  slot(node: Node, mode: PrepareMode): Prepare | undefined {
    const optional = !isPresent(node);
    const step = preparers.value(node, { ...mode, optional });
    return optional && step ? (value, call) => (value === undefined ? value : step(value, call)) : step;
  },
};

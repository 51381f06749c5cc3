import { beneath, someLayer } from '../../model/graph.js';
import type { FallbackNode, Node } from '../../model/node.js';
import { substituteFor } from '../../model/placeholder.js';
import { isPresent } from '../../model/presence.js';
import { remember } from '../../values/memo.js';
import { stepsOf } from '../combined.js';
import { containerPreparer } from './containers.js';
import { converter } from './convert.js';
import { keyOfPlace, mayChange, withCoercion, type Place, type Prepare } from './place.js';
import { readNull } from './read-text.js';

const keep: Prepare = (value) => value;

/** Whether the text `null` is read as null for a nullable `inner`. */
export function readsNull(inner: Node, { conversion }: Place): boolean {
  return conversion !== 'none' || someLayer(inner, ({ kind }) => kind === 'coerce');
}

function nullablePreparer(inner: Node, place: Place): Prepare {
  const step = preparers.value(inner, place) ?? keep;
  const readsText = readsNull(inner, place);
  return (value, call) => {
    if (value === null) return value;
    const saysNull = readsText && typeof value === 'string' && readNull(value) === null;
    return saysNull && !call.fits(inner, value) ? call.changed(value, null) : step(value, call);
  };
}

function fallbackPreparer(node: FallbackNode, place: Place): Prepare {
  const step = preparers.value(node.inner, place) ?? keep;
  return (value, call) => {
    const mark = call.repairs?.length ?? 0;
    const prepared = step(value, call);
    if (prepared === undefined ? place.optional : call.fits(node.inner, prepared)) return prepared;
    call.repairs?.splice(mark);
    call.note = undefined;
    call.changed(value, node.value);
    return substituteFor(node);
  };
}

function build(node: Node, place: Place): Prepare | undefined {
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
      return converter(node, place);
    case 'unknown':
    case 'custom':
    case 'document':
      return undefined;
    case 'array':
    case 'object':
      return containerPreparer(node, place, preparers);
    case 'union':
    case 'intersection':
      return stepsOf(node).prepare(node, place, preparers);
    // Named schemas form the long chains of a large API, which would otherwise be followed to the end at once.
    case 'named':
    case 'lazy': {
      let step: Prepare | undefined;
      return (value, call) => (step ??= preparers.value(beneath(node) as Node, place) ?? keep)(value, call);
    }
    case 'preprocess': {
      const [{ preprocess }, step = keep] = [node, preparers.value(node.inner, place)];
      return (value, call) => step(value === undefined ? value : preprocess(value), call);
    }
    case 'coerce':
      return preparers.value(node.inner, withCoercion(place));
    case 'nullable':
      return nullablePreparer(node.inner, place);
    case 'fallback':
      return place.fallsBack ? fallbackPreparer(node, place) : preparers.value(node.inner, place);
    case 'presence':
    case 'annotated':
    case 'rule':
    case 'comparison':
    case 'transform':
      return preparers.value(node.inner, place);
  }
}

const built = new WeakMap<Node, Map<string, [Prepare | undefined]>>();

/** The first stage: `preprocess`, `trim`, `case`, coercion, repair and fallbacks, before the check. */
export const preparers = {
  value(node: Node, place: Place): Prepare | undefined {
    if (!mayChange(node, place)) return undefined;
    const variants = remember(built, node, () => new Map<string, [Prepare | undefined]>());
    return remember(variants, keyOfPlace(place), (): [Prepare | undefined] => [build(node, place)])[0];
  },

  /** For a field, an item or the root, where a value may be absent. */
  slot(node: Node, place: Place): Prepare | undefined {
    const optional = !isPresent(node);
    const step = preparers.value(node, { ...place, optional });
    return optional && step ? (value, call) => (value === undefined ? value : step(value, call)) : step;
  },
};

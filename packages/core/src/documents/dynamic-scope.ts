import { remember } from '../values/memo.js';
import { keywordAt, type Catalog, type Place } from './catalog.js';
import { resolveUri } from './pointers.js';
import { refuseDocument } from './refuse.js';

const MOST_SCOPES = 1000;

/** The outermost dynamic anchor of each name, on the way that was taken to a schema. */
export interface DynamicScope {
  readonly key: string;
  readonly anchors: ReadonlyMap<string, Place>;
}

export const EMPTY_SCOPE: DynamicScope = { key: '', anchors: new Map() };

/**
 * What a dynamic reference means depends on the way to it, and not on the value. So a schema is read once for
 * each scope in which it can be reached, and the reference becomes a plain one in each.
 */
export class DynamicScopes {
  readonly #byKey = new Map<string, DynamicScope>();

  constructor(private readonly catalog: Catalog) {}

  enter(scope: DynamicScope, place: Place): DynamicScope {
    const added = [...this.catalog.dynamicAnchorsAround(place)].filter(([name]) => !scope.anchors.has(name));
    if (added.length === 0) return scope;
    const anchors = new Map([...scope.anchors, ...added]);
    const key = JSON.stringify([...anchors].map(([name, { base }]) => `${base}#${name}`).sort());
    if (this.#byKey.size > MOST_SCOPES) {
      refuseDocument(place.where, `its dynamic anchors combine in more than ${MOST_SCOPES} ways`);
    }
    return remember(this.#byKey, key, () => ({ key, anchors }));
  }
}

/** Where a dynamic reference leads. It is a plain one unless its `target` has a dynamic anchor of its name. */
export function redirect(reference: string, target: Place, scope: DynamicScope): Place {
  const name = resolveUri(reference, target.base)?.fragment ?? '';
  const isDynamic =
    name === ''
      ? keywordAt(target, '$recursiveAnchor') === true
      : keywordAt(target, '$dynamicAnchor') === name;
  return (isDynamic ? scope.anchors.get(name) : undefined) ?? target;
}

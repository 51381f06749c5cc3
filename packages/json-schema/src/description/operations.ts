import type { ApiObject } from './api-object.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
const TEMPLATE = /\{([^}]*)\}/g;
/** OpenAPI says that a header parameter with one of these names is ignored. */
const RESERVED_HEADERS = /^(accept|content-type|authorization)$/i;

export interface DescribedOperation {
  /** `'POST /users'`. */
  readonly name: string;
  /** In upper case. */
  readonly method: string;
  readonly path: string;
  readonly part: ApiObject;
  /** By where they are and their name; in a path, by position, since those names never travel. */
  readonly parameters: ReadonlyMap<string, ApiObject>;
  /** A webhook or a callback: the API sends the request, and the client answers. */
  readonly isReversed: boolean;
}

function parametersOf(path: string, owners: readonly ApiObject[]): Map<string, ApiObject> {
  const positions = [...path.matchAll(TEMPLATE)].map(([, name]) => name);
  const found = new Map<string, ApiObject>();
  for (const [, parameter] of owners.flatMap((owner) => owner.each('parameters'))) {
    const { name, in: where } = parameter.fields;
    if (typeof name !== 'string' || typeof where !== 'string')
      return parameter.refuse('a parameter needs `name` and `in`');
    if (where === 'header' && RESERVED_HEADERS.test(name)) continue;
    const position = where === 'path' ? positions.indexOf(name) : -1;
    found.set(
      `${where} ${position >= 0 ? position : where === 'header' ? name.toLowerCase() : name}`,
      parameter,
    );
  }
  return found;
}

function methodsOf(item: ApiObject): [string, ApiObject][] {
  const usual = METHODS.flatMap((method): [string, ApiObject][] => {
    const operation = item.at(method);
    return operation ? [[method.toUpperCase(), operation]] : [];
  });
  return [...usual, ...item.each('additionalOperations'), ...item.each('x-oai-additionalOperations')];
}

/** A document's operations, each under a key that is the same in every version that has it. */
export function operationsOf(root: ApiObject): Map<string, DescribedOperation> {
  const found = new Map<string, DescribedOperation>();
  const add = (key: string, path: string, item: ApiObject, isReversed: boolean): void => {
    for (const [method, part] of methodsOf(item)) {
      const [name, parameters] = [`${method} ${path}`, parametersOf(path, [item, part])];
      // Some documents have two paths that differ only in their parameters' names.
      const own = found.has(`${method} ${key}`) ? name : `${method} ${key}`;
      found.set(own, { name, method, path, part, parameters, isReversed });
      for (const [event, callback] of isReversed ? [] : part.each('callbacks')) {
        for (const [url, inner] of callback.children({ extensible: true })) {
          add(`${own} ${url}`, `${event} (callback of ${name})`, inner, true);
        }
      }
    }
  };
  for (const [path, item] of root.each('paths', { extensible: true }))
    add(path.replace(TEMPLATE, '{}'), path, item, false);
  for (const [event, item] of [...root.each('x-webhooks'), ...root.each('webhooks')]) {
    add(`webhook ${event}`, `${event} (webhook)`, item, true);
  }
  return found;
}

import { quote } from '@shapewright/core/internal';
import { takeName } from '../../export/definitions.js';

const TEMPLATE = /\{([^{}]*)\}/g;
const REST = 'rest';

export interface RoutePath {
  /** As `createApi` takes it: `/teams/:id`. */
  readonly path: string;
  /** The name that each parameter has there, by its name in the document. */
  readonly names: ReadonlyMap<string, string>;
  /** The same for paths that Express cannot tell apart. */
  readonly shape: string;
  /** How it differs from the document's path, if it does. */
  readonly change?: string;
}

function changed(route: RoutePath | string, change: string): RoutePath | string {
  return typeof route === 'string' ? route : { ...route, change };
}

/** A path of a document as a route's, or why it cannot be one. Parameters' names never travel, so they may change. */
export function routePath(template: string): RoutePath | string {
  // OpenAPI has neither a query in a path nor a wildcard, but authors write them.
  const [, bare, query] = /^([^?#]*)([?#].*)$/s.exec(template) ?? [];
  if (bare !== undefined) return changed(routePath(bare), `the route does not look at ${quote(query ?? '')}`);
  const [, start] = /^(.*\/)\*\*?$/.exec(template) ?? [];
  if (start !== undefined) {
    const route = changed(routePath(`${start}{${REST}}`), `its "*" becomes the parameter ${quote(REST)}`);
    return typeof route === 'string' ? route : { ...route, path: route.path.replace(/:(\w+)$/, '*$1') };
  }

  const text = template.replace(TEMPLATE, '');
  const [odd] = /[^\w\-./~%@,;=&':]/u.exec(text) ?? [];
  if (!template.startsWith('/')) return 'its path does not start with "/"';
  if (odd !== undefined) return `a route's path cannot have ${quote(odd)}`;
  if (/\}[\w{]/.test(template)) return 'nothing in its path marks where a parameter ends';

  const given = [...template.matchAll(TEMPLATE)].map(([, name]) => name as string);
  if (new Set(given).size < given.length) return 'its path has two parameters of one name';
  const isPlain = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);
  const taken = new Set(given.filter(isPlain));
  const plain = (name: string): string => takeName(name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_'), taken);
  const names = new Map(given.map((name) => [name, isPlain(name) ? name : plain(name)]));
  return {
    path: template.replace(/\{([^{}]*)\}|:/g, (_, name?: string) =>
      name === undefined ? '\\:' : `:${names.get(name)}`,
    ),
    names,
    shape: template.replace(TEMPLATE, '{}').replace(/\/$/, '').toLowerCase(),
  };
}

import { quote } from '@shapewright/core/internal';
import { takeName } from '../../export/definitions.js';

const TEMPLATE = /\{([^{}]*)\}/g;

export interface RoutePath {
  /** As `createApi` takes it: `/teams/:id`. */
  readonly path: string;
  /** The name that each parameter has there, by its name in the document. */
  readonly names: ReadonlyMap<string, string>;
  /** The same for paths that Express cannot tell apart. */
  readonly shape: string;
}

/** A path of a document as a route's, or why it cannot be one. Parameters' names never travel, so they may change. */
export function routePath(template: string): RoutePath | string {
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
    path: template.replace(/\{([^{}]*)\}|:/g, (_, name?: string) => (name === undefined ? '\\:' : `:${names.get(name)}`)),
    names,
    shape: template.replace(TEMPLATE, '{}').replace(/\/$/, '').toLowerCase(),
  };
}

import type { OpenApiDocument } from '@shapewright/json-schema';
import type { Request, RequestHandler, Router } from 'express';
import type { RouteTable } from '../api/route-table.js';
import type { ApiOptions } from '../api/types.js';
import { attempt } from '../problems/refuse.js';
import { refuseDeclaration } from '../request/options.js';
import { writePage, writeScript } from './page.js';
import { contentSecurityPolicy } from './policy.js';
import { ASSETS, findSwaggerUi, NOT_INSTALLED } from './swagger-ui.js';

/** Without the trailing slash, so that the root is the empty string. */
function readOwnPath(option: string, path: string | false): string | undefined {
  if (path === false) return undefined;
  if (typeof path === 'string' && /^(?=\/)(?:\/[\w.~-]+)*\/?$/.test(path)) return path.replace(/\/$/, '');
  return refuseDeclaration('createApi()', `${option} must be a plain path that starts with /, or false`);
}

/**
 * The client writes the prefix where it has a parameter. Escaped, it can name no other host (`//host`, `/\host`)
 * and no server variable (`{name}`).
 */
function escapePath(path: string): string {
  const escapeByte = (byte: number): string => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`;
  return path
    .replace(/^\/+/, '/')
    .replace(/[^\w.~%/@:,=+-]+/g, (run) => [...Buffer.from(run)].map(escapeByte).join(''));
}

/** The folder of the page's files, from the page. It is relative so that it holds behind a proxy too. */
function folderFrom({ originalUrl }: Request): string {
  const [path = ''] = originalUrl.split('?', 1);
  return path.endsWith('/') ? './' : `./${escapePath(path.slice(path.lastIndexOf('/') + 1))}/`;
}

/** Gives a handler the folder of Swagger UI, or tells the reader to install it. */
function withSwaggerUi(serve: (root: string) => RequestHandler): RequestHandler {
  return (req, res, next) =>
    attempt(async () => {
      const root = await findSwaggerUi();
      res.set('X-Content-Type-Options', 'nosniff');
      if (root === undefined) res.status(501).type('text').send(NOT_INSTALLED);
      else serve(root)(req, res, next);
    }, next);
}

/** Adds the routes of the document and of the docs page. */
export function serveDocs(
  router: Router,
  table: RouteTable,
  options: ApiOptions,
  build: () => OpenApiDocument,
): void {
  const docsPath = readOwnPath('docsPath', options.docsPath ?? '/docs');
  const openapiPath = readOwnPath('openapiPath', options.openapiPath ?? '/openapi.json');
  if (docsPath !== undefined && docsPath === openapiPath) {
    refuseDeclaration('createApi()', 'docsPath and openapiPath must differ');
  }
  const get = (path: string, owner: string, handler: RequestHandler): void => {
    table.reserve([{ text: path }], owner);
    router.get(path || '/', handler);
  };

  // The page cannot do without the document.
  const documentPath = openapiPath ?? (docsPath === undefined ? undefined : `${docsPath}/openapi.json`);
  if (documentPath === undefined) return;
  get(documentPath, 'the document, which openapiPath moves', (req, res) => {
    const needsServer = options.servers === undefined && req.baseUrl !== '';
    res.json(needsServer ? { ...build(), servers: [{ url: escapePath(req.baseUrl) }] } : build());
  });
  if (docsPath === undefined) return;

  const owner = 'the docs page, which docsPath moves';
  const policy = contentSecurityPolicy(options);
  const script = writeScript(`./${'../'.repeat(docsPath.split('/').length - 1)}${documentPath.slice(1)}`);
  const page: RequestHandler = (req, res) => {
    res.set({ 'Content-Security-Policy': policy, 'Referrer-Policy': 'no-referrer' });
    res.type('html').send(writePage(options.title, folderFrom(req)));
  };
  get(
    docsPath,
    owner,
    withSwaggerUi(() => page),
  );
  get(`${docsPath}/start.js`, owner, (_req, res) => res.type('js').send(script));
  for (const file of ASSETS) {
    get(
      `${docsPath}/${file}`,
      owner,
      withSwaggerUi((root) => (_req, res) => res.sendFile(file, { root })),
    );
  }
}

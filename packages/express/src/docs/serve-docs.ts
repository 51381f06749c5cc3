import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SchemaError } from '@shapewright/core';
import { refuseDeclaration } from '@shapewright/core/internal';
import type { OpenApiDocument } from '@shapewright/json-schema';
import type { Request, RequestHandler, Response, Router } from 'express';
import { runCatching } from '../problems/refuse.js';
import type { RouteTable } from '../routing/route-table.js';
import type { ApiOptions } from '../types/options.js';
import { writePage, writeScript } from './page.js';
import { contentSecurityPolicy, redirectPolicy } from './policy.js';
import { ASSETS, findSwaggerUi, NOT_INSTALLED } from './swagger-ui.js';

/** The document as it is now. Reading `served` throws what is wrong with it. */
interface Source {
  readonly served: OpenApiDocument;
}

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

/** The prefix that the API is mounted under, after the one that a trusted proxy says it has stripped. */
function prefixOf(req: Request): string {
  const trusts = req.app.get('trust proxy fn') as (address: string | undefined, hop: number) => boolean;
  const stripped = req.get('X-Forwarded-Prefix')?.split(',', 1)[0]?.trim() ?? '';
  const isTrusted = stripped.startsWith('/') && trusts(req.socket.remoteAddress, 0);
  return escapePath((isTrusted ? stripped.replace(/\/$/, '') : '') + req.baseUrl);
}

function documentOrFault(source: Source): OpenApiDocument | SchemaError {
  try {
    return source.served;
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}

function sendDocument(source: Source, req: Request, res: Response): void {
  const document = documentOrFault(source);
  if (document instanceof SchemaError) {
    const problem = {
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      detail: document.message,
    };
    res.status(500).type('application/problem+json').json(problem);
    return;
  }
  const url = document.servers === undefined ? prefixOf(req) : '';
  res.json(url === '' ? document : { ...document, servers: [{ url }] });
}

/** Gives a handler the folder of Swagger UI, or tells the reader to install it. */
function withSwaggerUi(serve: (root: string, req: Request, res: Response) => unknown): RequestHandler {
  return (req, res, next) =>
    runCatching(async () => {
      const root = await findSwaggerUi();
      res.set('X-Content-Type-Options', 'nosniff');
      if (root === undefined) res.status(501).type('text').send(NOT_INSTALLED);
      else await serve(root, req, res);
    }, next);
}

/** The routes of the docs page, by their paths under it. */
function pageRoutes(
  docsPath: string,
  documentPath: string,
  options: ApiOptions,
  source: Source,
): [string, RequestHandler][] {
  const rootUrl = `./${'../'.repeat(docsPath.split('/').length - 1)}`;
  // `editDocument` and a mounted API may name more addresses than the options do.
  const addresses = (): Pick<ApiOptions, 'servers' | 'securitySchemes'> => {
    const document = documentOrFault(source);
    return document instanceof SchemaError
      ? options
      : { servers: document.servers, securitySchemes: document.components?.securitySchemes };
  };
  // helmet's `same-origin` would cut the window of a sign-in off from the page that opened it.
  const opener = { 'Cross-Origin-Opener-Policy': 'unsafe-none', 'Referrer-Policy': 'no-referrer' };

  const page = withSwaggerUi((_root, req, res) => {
    res.set({ ...opener, 'Content-Security-Policy': contentSecurityPolicy(addresses()) });
    res.type('html').send(writePage(options.title, folderFrom(req)));
  });
  const redirect = withSwaggerUi(async (root, _req, res) => {
    const html = await readFile(join(root, 'oauth2-redirect.html'), 'utf8');
    res
      .set({ ...opener, 'Content-Security-Policy': redirectPolicy(html) })
      .type('html')
      .send(html);
  });
  const script: RequestHandler = (_req, res) => {
    res.type('js').send(writeScript(rootUrl, documentPath, addresses().servers === undefined));
  };
  return [
    ['', page],
    ['/oauth2-redirect.html', redirect],
    ['/start.js', script],
    ...ASSETS.map((file): [string, RequestHandler] => [
      `/${file}`,
      withSwaggerUi((root, _req, res) => res.sendFile(file, { root })),
    ]),
  ];
}

/** Adds the routes of the document and of the docs page, and says whether there are any. */
export function serveDocs(router: Router, table: RouteTable, options: ApiOptions, source: Source): boolean {
  const docsPath = readOwnPath('docsPath', options.docsPath ?? '/docs');
  const openapiPath = readOwnPath('openapiPath', options.openapiPath ?? '/openapi.json');
  if (docsPath !== undefined && docsPath === openapiPath) {
    refuseDeclaration('createApi()', 'docsPath and openapiPath must differ');
  }
  const get = (path: string, owner: string, handler: RequestHandler): void => {
    table.reserve('get', [[{ text: path }]], owner);
    router.get(path || '/', handler);
  };

  // The page cannot do without the document.
  const documentPath = openapiPath ?? (docsPath === undefined ? undefined : `${docsPath}/openapi.json`);
  if (documentPath === undefined) return false;
  get(documentPath, 'the document, which openapiPath moves', (req, res) => sendDocument(source, req, res));
  for (const [path, handler] of docsPath === undefined
    ? []
    : pageRoutes(docsPath, documentPath, options, source)) {
    get(`${docsPath}${path}`, 'the docs page, which docsPath moves', handler);
  }
  return true;
}

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** The files of swagger-ui-dist that are served. Its own index.html, which loads a sample from the web, is not. */
export const ASSETS = [
  'swagger-ui.css',
  'index.css',
  'swagger-ui-bundle.js',
  'favicon-32x32.png',
  'oauth2-redirect.js',
] as const;

export const NOT_INSTALLED =
  'The docs page needs the package swagger-ui-dist. Install it (npm install swagger-ui-dist) and restart, ' +
  'also beside a server that is bundled, as the page is served from its files. Or turn the page off with createApi({ docsPath: false }).\n';

const hasFiles = (folder: string): boolean => existsSync(join(folder, 'swagger-ui-bundle.js'));

/** Where the package is installed for the running program, or else for the working directory. */
function searchNearProgram(): string | undefined {
  for (const from of [process.argv[1], 'index.js']) {
    try {
      if (from) return dirname(createRequire(resolve(from)).resolve('swagger-ui-dist/package.json'));
    } catch {
      // It is not there.
    }
  }
  return undefined;
}

/**
 * The folder of swagger-ui-dist. The package is asked for its own place, which works in ESM and in CommonJS.
 * Inside a bundle it names the bundle's folder, or throws.
 */
export async function findSwaggerUi(): Promise<string | undefined> {
  try {
    // @ts-expect-error -- the package has no types
    const found = (await import('swagger-ui-dist/absolute-path.js')) as { default: () => string };
    if (hasFiles(found.default())) return found.default();
  } catch (error) {
    if (String((error as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) return undefined;
  }
  return searchNearProgram();
}

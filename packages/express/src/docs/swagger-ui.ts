/** The files of swagger-ui-dist that are served. Its own index.html, which loads a sample from the web, is not. */
export const ASSETS = [
  'swagger-ui.css',
  'index.css',
  'swagger-ui-bundle.js',
  'favicon-32x32.png',
  'oauth2-redirect.html',
  'oauth2-redirect.js',
] as const;

export const NOT_INSTALLED =
  'The docs page needs the package swagger-ui-dist. Install it (npm install swagger-ui-dist) and restart, ' +
  'or turn the page off with createApi({ docsPath: false }).\n';

/** The folder of swagger-ui-dist. The package is asked for its own place, which works in ESM and in CommonJS. */
export async function findSwaggerUi(): Promise<string | undefined> {
  try {
    // @ts-expect-error -- the package has no types
    const found = (await import('swagger-ui-dist/absolute-path.js')) as { default: () => string };
    return found.default();
  } catch (error) {
    if (String((error as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) return undefined;
    throw error;
  }
}

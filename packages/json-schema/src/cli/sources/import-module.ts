import { decoratedFields } from './decorated-fields.js';

const ES_MODULE_MARK = 'Object.defineProperty(exports, "__esModule", { value: true });';

/** Runs a TypeScript or JavaScript module, and gives its exports. */
export async function importModule(path: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // No cache, so that the command leaves nothing behind in the user's project.
  const options = { fsCache: false, tsconfigPaths: true, jsx: /x$/i.test(path) };
  const plain = createJiti(path, options);
  return createJiti(path, {
    ...options,
    // Of a marked module, jiti takes `default.default` for the default export if that is a function, and every
    // schema has such a method. Importers lose nothing, since jiti shows them each module as marked.
    transform: (source) => ({
      code: plain.transform({ ...source, babel: { plugins: [decoratedFields] } }).replace(ES_MODULE_MARK, ''),
    }),
  }).import(path);
}

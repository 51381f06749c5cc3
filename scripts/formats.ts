import { isBuiltin } from 'node:module';
import { sourceOf, type Package } from './packages.js';

export const formats = [
  { format: 'es', code: '.js', types: '.d.ts' },
  { format: 'cjs', code: '.cjs', types: '.d.cts' },
] as const;

export type Format = (typeof formats)[number];

/** The content of each built file, by its name in `dist`. */
export type Files = [name: string, content: string][];

/** Whether an import stays an import. One that the package does not declare would fail for its users. */
export function isExternal({ manifest, entries }: Package, id: string): boolean {
  if (!/^[@a-z]/.test(id) || id.endsWith('.json')) return false;
  if (isBuiltin(id) || entries.some(({ source }) => source === sourceOf(id))) return true;
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  if (declared.some((name) => `${id}/`.startsWith(`${name}/`))) return true;
  throw new Error(`${manifest.name} imports ${id}, which is not among its dependencies`);
}

/** Points an import of an entry that the package has itself at the file beside it, so there is one copy. */
export function importPath({ entries }: Package, { code }: Format, id: string): string {
  const sibling = entries.find(({ source }) => source === sourceOf(id));
  return sibling ? `./${sibling.name}${code}` : id;
}

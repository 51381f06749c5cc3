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

/** Code imports an entry of its own package by name, so that the export conditions choose the same build as for its user. */
export function ownSpecifier({ entries }: Package, id: string): string {
  return entries.find(({ source }) => source === sourceOf(id))?.specifier ?? id;
}

/** Declarations import such an entry from the file beside them, which every `moduleResolution` finds. */
export function importPath({ entries }: Package, { code }: Format, id: string): string {
  const sibling = entries.find(({ source }) => source === sourceOf(id));
  return sibling ? `./${sibling.name}${code}` : id;
}

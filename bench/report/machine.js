import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';

export function describeMachine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores, ${memory} GB, ${type()} ${process.arch}, Node ${process.versions.node}`;
}

/** Not every package exports its manifest. The compiler and the bundler are the workspace's own. */
export function describeVersions(packages) {
  const version = (folder) => (name) => {
    const manifest = new URL(`${folder}/node_modules/${name}/package.json`, import.meta.url);
    return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
  };
  return [
    ...[...new Set(packages)].map(version('..')),
    ...['typescript', 'esbuild'].map(version('../..')),
  ].join(', ');
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { progress } from '../harness/progress.js';

const docs = new URL('../../docs/', import.meta.url);

const filepath = fileURLToPath(new URL('performance.md', docs));

export function readBlock(name) {
  const [, rest = ''] = readFileSync(filepath, 'utf8').split(`<!-- bench:${name} -->`);
  return rest.split(`<!-- /bench:${name} -->`)[0];
}

/** Replaces what stands between `<!-- bench:name -->` and `<!-- /bench:name -->`, for each name that the page shows. */
export async function writeBlocks(blocks) {
  let page = readFileSync(filepath, 'utf8');
  for (const [name, text] of Object.entries(blocks)) {
    const opening = `<!-- bench:${name} -->`;
    const [start, end] = [page.indexOf(opening), page.indexOf(`<!-- /bench:${name} -->`)];
    if (start < 0 && end < 0) {
      progress(`docs/performance.md does not show "${name}"`);
      continue;
    }
    if (start < 0 || end < start) throw new Error(`docs/performance.md has no pair of markers for "${name}"`);
    page = `${page.slice(0, start)}${opening}\n\n${text}\n\n${page.slice(end)}`;
  }
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}

/** Saves the chart, and returns the Markdown that shows it. */
export function writeChart(svg, description) {
  mkdirSync(new URL('images/', docs), { recursive: true });
  writeFileSync(new URL('images/performance.svg', docs), svg);
  return `![${description}](images/performance.svg)`;
}

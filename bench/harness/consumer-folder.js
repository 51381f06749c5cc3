import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder outside the workspace, where `shapewright` means the built package, as it does for a user. */
export function createConsumerFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'shapewright-bench-'));
  symlinkSync(
    fileURLToPath(new URL('../node_modules', import.meta.url)),
    join(folder, 'node_modules'),
    'junction',
  );
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

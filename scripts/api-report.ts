// Writes api/*.md from the declarations that would ship. With --check, fails where a report is out of date.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { bundleTypes, emitDeclarations } from './bundle-types.js';
import { allInOne, root } from './packages.js';

const committed = join(root, 'api');

function sortKey(statement: ts.Statement): string {
  if (ts.isImportDeclaration(statement)) return '0';
  if (ts.isExportDeclaration(statement)) return '1';
  const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const name = named && ts.getNameOfDeclaration(named as ts.Declaration);
  return `2${name && ts.isIdentifier(name) ? name.text : ''}`;
}

/** Without comments and by name, so that rewording or moving a declaration changes nothing. Overloads keep their order. */
function normalize(declarations: string): string {
  const file = ts.createSourceFile('entry.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true });
  return file.statements
    .toSorted((a, b) => sortKey(a).localeCompare(sortKey(b), 'en'))
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, file))
    .join('\n\n');
}

async function writeReports(folder: string): Promise<void> {
  const declarations = emitDeclarations(allInOne.entries);
  const style = await resolveConfig(join(committed, 'index.md'));
  for (const entry of allInOne.entries.filter(({ name }) => !name.startsWith('internal'))) {
    const [esm] = await bundleTypes(allInOne, entry, declarations);
    const page = [
      `# API of \`${entry.specifier}\``,
      'Written by `pnpm api`. It lists the exports, then every declaration that they reach.',
      `\`\`\`ts\n${normalize(esm?.[1] ?? '')}\n\`\`\``,
    ].join('\n\n');
    writeFileSync(join(folder, `${entry.name}.md`), await format(page, { ...style, parser: 'markdown' }));
  }
}

if (process.argv.includes('--check')) {
  const fresh = mkdtempSync(join(tmpdir(), 'shapewright-api-'));
  try {
    await writeReports(fresh);
    const args = ['--no-pager', 'diff', '--no-index', '--exit-code', committed, fresh];
    const { status, error } = spawnSync('git', args, { stdio: 'inherit' });
    if (error) throw error;
    if (status === 0) console.log(`The ${readdirSync(fresh).length} API reports are up to date.`);
    else console.error('The public API has changed. If you meant that, run `pnpm api` and commit api/.');
    process.exitCode = status ?? 1;
  } finally {
    rmSync(fresh, { recursive: true });
  }
} else {
  rmSync(committed, { recursive: true, force: true });
  mkdirSync(committed);
  await writeReports(committed);
}

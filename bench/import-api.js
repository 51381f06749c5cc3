// Runs `shapewright import` over an OpenAPI document in JSON, compiles the module, and compares its verdicts with the
// document's on the response examples. GitHub's is generated/api.github.com.json in the package @octokit/openapi.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fromJSONSchema, validate } from 'shapewright';
import ts from 'typescript';
import { figure, table } from './report/table.js';

const [file] = process.argv.slice(2).filter((arg) => arg !== '--');
if (file === undefined) {
  console.error('Usage: node bench/import-api.js <openapi.json>');
  process.exit(2);
}
const document = JSON.parse(readFileSync(file, 'utf8'));
const resolved = (part) =>
  part.$ref === undefined
    ? part
    : part.$ref
        .split('/')
        .slice(1)
        .reduce((inner, key) => inner[key], document);

function responseExamples() {
  const responses = Object.values(document.paths)
    .flatMap((path) => Object.values(path))
    .flatMap((operation) => Object.values(operation.responses ?? {}).map(resolved));
  return [...new Set(responses)]
    .flatMap(({ content = {} }) => Object.values(content))
    .map(({ schema, example, examples = {} }) => ({
      schema,
      values: [example, ...Object.values(examples).map((each) => resolved(each).value)].filter(
        (each) => each !== undefined,
      ),
    }))
    .filter(({ schema, values }) => schema !== undefined && values.length > 0);
}

function timed(action) {
  const start = performance.now();
  return [action(), `${figure((performance.now() - start) / 1000)} s`];
}

/** The constants that call `fromJSONSchema`, themselves or through another, and each export's name in the document. */
function readModule(source) {
  const [uses, exported] = [new Map(), new Map()];
  for (const statement of source.statements.filter(ts.isVariableStatement)) {
    const [{ name, initializer }] = statement.declarationList.declarations;
    const names = new Set();
    const visit = (node) =>
      void (ts.isIdentifier(node) ? names.add(node.text) : ts.forEachChild(node, visit));
    visit(initializer);
    uses.set(name.text, names);
    if (statement.modifiers) exported.set(initializer.arguments[0].text, name.text);
  }
  const impure = new Set(['fromJSONSchema']);
  for (const used of impure) for (const [name, names] of uses) if (names.has(used)) impure.add(name);
  return { impure, exported };
}

// Inside the workspace, so that the module finds the package.
const folder = mkdtempSync(fileURLToPath(new URL('node_modules/.import-', import.meta.url)));
try {
  const components = Object.keys(document.components.schemas);
  // Many responses have a schema of their own. As components they are imported too.
  const responses = responseExamples();
  responses.forEach(({ schema }, index) => (document.components.schemas[`response-${index}`] = schema));
  const [input, output] = [join(folder, 'api.json'), join(folder, 'api.mts')];
  writeFileSync(input, JSON.stringify(document));

  const command = fileURLToPath(new URL('../bin/shapewright.js', import.meta.url));
  const [, importTime] = timed(() =>
    execFileSync(process.execPath, [command, 'import', input, '--out', output], { stdio: 'pipe' }),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const program = ts.createProgram([output], options);
  const [errors, compileTime] = timed(() => ts.getPreEmitDiagnostics(program));
  program.emit();
  const { impure, exported } = readModule(program.getSourceFile(output));
  const schemas = await import(pathToFileURL(join(folder, 'api.mjs')).href);

  const verdicts = responses.flatMap(({ values }, index) => {
    const own = fromJSONSchema(document, { pointer: `#/components/schemas/response-${index}` });
    const imported = schemas[exported.get(`response-${index}`)];
    return values.map((value) => [validate(value, own), validate(value, imported)]);
  });
  const pure = components.filter((name) => !impure.has(exported.get(name)));
  const differing = verdicts.filter(([own, imported]) => own !== imported);
  const rows = [
    ['Components', components.length],
    [
      'Pure chains, with all that they use',
      `${pure.length} (${figure((100 * pure.length) / components.length)}%)`,
    ],
    ['Compiler errors', errors.length],
    ['Response examples', verdicts.length],
    ['Of those, refused by the document', verdicts.filter(([own]) => !own).length],
    ['Verdicts that differ', differing.length],
    ['Time to import', importTime],
    ['Time to type-check', compileTime],
  ];
  console.log(table({ head: ['Measure', 'Result'], rows: rows.map((row) => row.map(String)) }));
  for (const { messageText } of errors.slice(0, 10))
    console.error(ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (errors.length + differing.length > 0 || pure.length < components.length * 0.9) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

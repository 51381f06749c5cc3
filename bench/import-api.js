// Runs `shapewright import --operations` over API descriptions. It compiles and loads each module, compares its verdicts
// with the description's on the response examples, serves its operations, and compares the served document with the
// description. A file is JSON or YAML, and may be gzipped. `name-fixtures.json.gz` beside it has values by component.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { findIssues, fromJSONSchema, isSchema, validate } from 'shapewright';
import { createApi } from 'shapewright/express';
import { diffApis } from 'shapewright/json-schema';
import ts from 'typescript';
import { figure, table } from './report/table.js';

const LEAST_SERVED = 0.95;
const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/;
const COMMAND = fileURLToPath(new URL('../bin/shapewright.js', import.meta.url));
// The copy that the command reads YAML with.
const yaml = createRequire(COMMAND)('yaml');

const files = process.argv.slice(2).filter((arg) => arg !== '--');
if (files.length === 0) {
  console.error('Usage: node bench/import-api.js <description>…');
  process.exit(2);
}

const textOf = (file) =>
  (file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file)).toString();
const valueOf = (file) =>
  /\.json(\.gz)?$/.test(file)
    ? JSON.parse(textOf(file))
    : yaml.parse(textOf(file), { maxAliasCount: -1, uniqueKeys: false });

function timed(action) {
  const start = performance.now();
  return [action(), `${figure((performance.now() - start) / 1000)} s`];
}

function operationsIn({ paths = {} }) {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).flatMap(([method, operation]) =>
      METHOD.test(method) ? [{ method, path, operation }] : [],
    ),
  );
}

/** For each example of a JSON response: the description's verdict, and the imported schema's. */
function exampleVerdicts(document, routes) {
  const resolved = (part) =>
    part.$ref
      ?.split('/')
      .slice(1)
      .reduce((inner, key) => inner[key], document) ?? part;
  return operationsIn(document).flatMap(({ operation }) => {
    const route = routes.find(({ spec }) => spec.operationId && spec.operationId === operation.operationId);
    return Object.entries(route ? (operation.responses ?? {}) : {}).flatMap(([status, response]) => {
      const { schema, example, examples = {} } = resolved(response).content?.['application/json'] ?? {};
      const values = [example, ...Object.values(examples).map((each) => resolved(each).value)].filter(
        (each) => each !== undefined,
      );
      if (schema === undefined || values.length === 0) return [];
      const options = { pointer: '#/x-schema', reading: 'intended', onWarn: () => undefined };
      const described = fromJSONSchema({ ...document, 'x-schema': schema }, options);
      const declared = route.spec.responses[status];
      const imported = isSchema(declared)
        ? declared
        : (declared.schema ?? declared.content['application/json']);
      return values.map((value) => [validate(value, described), validate(value, imported)]);
    });
  });
}

/** The first issue of each fixture that its component refuses. */
function refusedFixtures(fixtures, source, exports) {
  const constants = source.matchAll(/^export const (\w+)(?:(?!^export )[^])*?\.named\(\s*'(.*)',?\s*\);$/gm);
  const byComponent = new Map(
    [...constants].map(([, constant, component]) => [component, exports[constant]]),
  );
  return Object.entries(fixtures).flatMap(([component, value]) =>
    findIssues(value, byComponent.get(component))
      .slice(0, 1)
      .map(({ path, message }) => `${component}: ${path.join('.')} ${message}`),
  );
}

function compileModule(file) {
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const program = ts.createProgram([file], options);
  const [errors, time] = timed(() => ts.getPreEmitDiagnostics(program));
  program.emit();
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    time,
  };
}

async function measure(file, folder) {
  const [name] = basename(file).split('.');
  const [input, output] = [join(folder, basename(file, '.gz')), join(folder, `${name}.mts`)];
  writeFileSync(input, textOf(file));
  const [{ status, stderr }, importTime] = timed(() =>
    spawnSync(process.execPath, [COMMAND, 'import', input, '--operations', '--out', output], {
      encoding: 'utf8',
    }),
  );
  if (status !== 0) throw new Error(stderr);
  const source = readFileSync(output, 'utf8');
  const { errors, time: compileTime } = compileModule(output);
  const exports = await import(pathToFileURL(join(folder, `${name}.mjs`)).href);

  const document = valueOf(file);
  const routes = Object.values(exports).filter((each) => 'spec' in each);
  const api = createApi(exports.apiOptions);
  for (const { method, path, spec } of routes) api[method](path, spec, (_req, res) => res.end());
  const breaks = diffApis(document, api.openapi()).changes.filter(({ verdict }) => verdict === 'breaking');
  const broken = [...new Set(breaks.map(({ operation }) => operation))];
  const unwarned = broken.filter(
    (operation) => ![`(${operation}): `, ` ${operation}: `].some((label) => stderr.includes(label)),
  );
  const count = operationsIn(document).length;
  const share = 1 - broken.length / count;

  const verdicts = exampleVerdicts(document, routes);
  const differing = verdicts.filter(([described, imported]) => described !== imported);
  const fixturesFile = join(dirname(file), `${name}-fixtures.json.gz`);
  const fixtures = existsSync(fixturesFile) ? valueOf(fixturesFile).resources : {};
  const refused = refusedFixtures(fixtures, source, exports);

  for (const line of [
    ...errors.slice(0, 10),
    ...refused,
    ...unwarned.map((each) => `${each} breaks without a warning`),
  ])
    console.error(`${name}: ${line}`);
  if (errors.length + differing.length + unwarned.length > 0) process.exitCode = 1;
  return {
    Description: name,
    Operations: count,
    'Served with no break': `${figure(100 * share)}%${share < LEAST_SERVED ? ' (low)' : ''}`,
    'Broken without a warning': unwarned.length,
    'Parts left to fromJSONSchema': source.match(/fromJSONSchema[(<]/g)?.length ?? 0,
    'Compiler errors': errors.length,
    'Examples with another verdict': `${differing.length} of ${verdicts.length}`,
    'Fixtures refused': `${refused.length} of ${Object.keys(fixtures).length}`,
    'Time to import': importTime,
    'Time to type-check': compileTime,
  };
}

// Inside the workspace, so that the modules find the package.
const folder = mkdtempSync(fileURLToPath(new URL('node_modules/.import-', import.meta.url)));
try {
  const columns = [];
  for (const file of files) columns.push(await measure(file, folder));
  const [head, ...rows] = Object.keys(columns[0]).map((label) => [
    label,
    ...columns.map((each) => String(each[label])),
  ]);
  console.log(table({ head, rows }));
} finally {
  rmSync(folder, { recursive: true, force: true });
}

const tests = ['\\.test(-d)?\\.ts$', '^packages/[^/]+/test/'];
const entryPoint = '^packages/[^/]+/src/((is|locales|internal|http|testing)/)?index\\.ts$';

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

// Core's folders, from the bottom up. Each imports only from the rows before its own.
const layers = [
  ['values', 'is'],
  ['issues', 'formats'],
  ['model', 'locales'],
  ['call', 'emit'],
  ['interpret', 'types'],
  ['compile', 'documents'],
  ['check'],
  ['builder'],
  ['shorthand', 'http'],
  ['internal'],
];

const downwardsOnly = layers.flatMap((row, index) =>
  row.map((folder) => {
    const allowed = [folder, ...layers.slice(0, index).flat()].join('|');
    return rule(
      `${folder}-imports-downwards`,
      { path: `^packages/core/src/${folder}/`, pathNot: tests },
      { path: '^packages/core/src/', pathNot: `^packages/core/src/(${allowed})/` },
    );
  }),
);

export default {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
    ...downwardsOnly,
    rule(
      'every-folder-has-a-layer',
      { path: '^packages/core/src/[^/]+/', pathNot: `^packages/core/src/(${layers.flat().join('|')})/` },
      {},
    ),
    // The builds without a compiler leave out that one file, and with it the whole folder.
    rule(
      'one-way-into-compile',
      { path: '^packages/core/src/(?!compile/)', pathNot: tests },
      { path: '^packages/core/src/compile/(?!generator\\.ts)', dependencyTypesNot: ['type-only'] },
    ),
    rule('core-imports-no-sibling', { path: '^packages/core/' }, { path: '^packages/(?!core/)' }),
    rule(
      'json-schema-imports-no-express',
      { path: '^packages/json-schema/' },
      { path: '^packages/express/' },
    ),
    // Tests may share the helpers in another package's test folder.
    rule(
      'entry-points-only',
      { path: '^((?:packages/)?[^/]+)/' },
      { path: '^packages/[^/]+/src/', pathNot: ['^$1/', entryPoint] },
    ),
    // By a relative path, the build would put a second copy of the other package into this one.
    rule(
      'siblings-by-name',
      { path: '^(packages/[^/]+)/src/', pathNot: tests },
      { pathNot: ['^$1/', 'node_modules'], dependencyTypesNot: ['aliased', 'core'] },
    ),
    rule(
      'a-server-loads-no-testing',
      { path: '^packages/express/src/(?!testing/)', pathNot: tests },
      { path: '^packages/express/src/testing/' },
    ),
    rule('no-test-code-in-source', { path: '^packages/[^/]+/src/', pathNot: tests }, { path: tests }),
    // What cannot be resolved would escape the rules above.
    rule('resolvable', { path: '^packages/[^/]+/src/' }, { couldNotResolve: true }),
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    // Type-only imports count too.
    tsPreCompilationDeps: true,
    doNotFollow: 'node_modules',
    exclude: ['^dist/', '^packages/[^/]+/dist/'],
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'types'],
    },
  },
};

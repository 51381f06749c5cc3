const tests = ['\\.test(-d)?\\.ts$', '^packages/[^/]+/test/'];
const entryPoint = '^packages/[^/]+/src/((is|locales|internal)/)?index\\.ts$';

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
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

import type { Vocabulary } from 'ajv/dist/core.js';
import { Ajv, assertOneAjv } from './ajv-modules.js';
import { formatChecks } from '../../formats/format-checks.js';

/**
 * Drops the second parameter, whose default is an object that each call would make and take apart: over a quarter
 * of a recursive check. Only errors use it, and none is created. It comes before any text of the user's, so the first match is the right one.
 */
function withoutContext(source: string): string {
  return source.replace(/\(data, \{instancePath[^)]*\)/, '(data)');
}

/**
 * The same tests in the form that V8 runs fastest, which takes a sixth off the check of a flat object. Each pattern has bare quotes
 * in it, so it cannot lie inside a text of the user's.
 */
function withQuickTypeTests(source: string): string {
  return source
    .replace(/\b(\w+) && typeof \1 == "object"/g, 'typeof $1 == "object" && $1 !== null')
    .replace(/\(typeof (\w+) == "number"\) && \(isFinite\(\1\)\)/g, 'Number.isFinite($1)')
    .replace(
      /\(\(typeof (\w+) == "number"\) && \(!\(\1 % 1\) && !isNaN\(\1\)\)\) && \(isFinite\(\1\)\)/g,
      'Number.isInteger($1)',
    );
}

/** An instance keeps all that it compiled, so each schema has its own and takes it along when it is collected. */
export function createAjv(keywords: Vocabulary): Ajv {
  assertOneAjv();
  return new Ajv({
    keywords,
    formats: formatChecks,
    meta: false,
    validateSchema: false,
    addUsedSchema: false,
    strict: false,
    strictNumbers: true,
    messages: false,
    logger: false,
    code: {
      process: (source) => withQuickTypeTests(withoutContext(source)),
    },
  });
}

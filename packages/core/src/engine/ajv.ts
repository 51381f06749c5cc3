import { checkDataType } from 'ajv/dist/compile/validate/dataType.js';
import core, { _, type KeywordDefinition, type Vocabulary } from 'ajv/dist/core.js';
import allOf from 'ajv/dist/vocabularies/applicator/allOf.js';
import condition from 'ajv/dist/vocabularies/applicator/if.js';
import not from 'ajv/dist/vocabularies/applicator/not.js';
import format from 'ajv/dist/vocabularies/format/format.js';
import limitItems from 'ajv/dist/vocabularies/validation/limitItems.js';
import limitNumber from 'ajv/dist/vocabularies/validation/limitNumber.js';
import { formatChecks } from './formats/format-checks.js';

export { checkDataType };

/** Node gives a CommonJS module's whole `exports` as its default export; bundlers and compilers may not. */
function defaultExport<T>(module: { default: T }): T {
  return 'default' in module ? module.default : module;
}

export type Ajv = InstanceType<typeof core.default>;

/** The keywords that Ajv runs as they are. Loading only these, and no meta-schema, halves the cold start. */
export const ajvKeywords: Vocabulary = [
  { keyword: 'type' },
  ...[limitNumber, limitItems, allOf, not, condition].map<KeywordDefinition>(defaultExport),
  // Ajv also tries formats on numbers, and none of ours is for them.
  { ...defaultExport(format), type: 'string' },
];

/**
 * Drops the second parameter, whose default is an object that each call would make and take apart. Only errors
 * use it, and none is created. It comes before any text of the user's, so the first match is the right one.
 */
function withoutContext(source: string): string {
  return source.replace(/\(data, \{instancePath[^)]*\)/, '(data)');
}

/** An instance keeps all that it compiled, so each schema has its own and takes it along when it is collected. */
export function createAjv(keywords: Vocabulary, keepSource: boolean): Ajv {
  return new (defaultExport(core))({
    keywords,
    formats: formatChecks,
    meta: false,
    validateSchema: false,
    addUsedSchema: false,
    strict: false,
    strictNumbers: true,
    messages: false,
    logger: false,
    code: { process: withoutContext, source: keepSource, formats: _`runtime.formats` },
  });
}

// Every value that core takes from Ajv and ajv-formats. The build makes this one CommonJS file in both formats:
// Node scans each CommonJS file that an ES module imports, and scanning these nine would double the cold start.
// Loading only these parts, and no meta-schema, is the rest of what keeps it short.
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { checkDataType as typeTest } from 'ajv/dist/compile/validate/dataType.js';
import core, * as codegen from 'ajv/dist/core.js';
import allOf from 'ajv/dist/vocabularies/applicator/allOf.js';
import condition from 'ajv/dist/vocabularies/applicator/if.js';
import not from 'ajv/dist/vocabularies/applicator/not.js';
import format from 'ajv/dist/vocabularies/format/format.js';
import limitItems from 'ajv/dist/vocabularies/validation/limitItems.js';
import limitNumber from 'ajv/dist/vocabularies/validation/limitNumber.js';

/** Node gives a CommonJS module's whole `exports` as its default export; bundlers and compilers may not. */
function defaultExport<T>(module: { default: T }): T {
  return 'default' in module ? module.default : module;
}

export const Ajv = defaultExport(core);
export type Ajv = InstanceType<typeof Ajv>;

export const { _, nil, stringify, Name } = codegen;
export type Name = codegen.Name;

export const checkDataType = typeTest;
export const stockFormats = fullFormats;

/** The keywords that Ajv runs as they are. */
export const ajvKeywords: codegen.Vocabulary = [
  { keyword: 'type' },
  ...[limitNumber, limitItems, allOf, not, condition].map<codegen.KeywordDefinition>(defaultExport),
  // Ajv also tries formats on numbers, and none of ours is for them.
  { ...defaultExport(format), type: 'string' },
];

// Every value that core takes from Ajv. The build makes this one CommonJS file in both formats:
// Node scans each CommonJS file that an ES module imports, and scanning these five would double the cold start.
// Loading only these parts, and no meta-schema, is the rest of what keeps it short.
import { checkDataType as typeTest } from 'ajv/dist/compile/validate/dataType.js';
import core, * as codegen from 'ajv/dist/core.js';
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

/** The keywords that Ajv runs as they are. */
export const ajvKeywords: codegen.Vocabulary = [
  { keyword: 'type' },
  ...[limitNumber, limitItems].map<codegen.KeywordDefinition>(defaultExport),
  // Ajv also tries formats on numbers, and none of ours is for them.
  { ...defaultExport(format), type: 'string' },
];

/**
 * These modules are private to Ajv. If a release moves one, Node may find it in another Ajv further up, and
 * the code that it writes would be dropped without a word, since each copy knows only its own class of code.
 */
export function assertOneAjv(): void {
  const Code = _``.constructor;
  const limit = { keyword: 'minimum', schemaCode: 0 } as codegen.KeywordCxt;
  const samples = [limitNumber, limitItems, format].map((module) => {
    const params = defaultExport<codegen.KeywordDefinition>(module).error?.params;
    return typeof params === 'function' ? params(limit) : undefined;
  });
  if ([...samples, typeTest('null', new Name('data'))].every((sample) => sample instanceof Code)) return;
  throw new Error(
    'Shapewright has loaded parts of two different copies of Ajv. Install a version of ajv in the range that it declares.',
  );
}

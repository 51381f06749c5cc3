import { join } from 'node:path';
import { ts } from '../../../../test/compiler.js';

const file = join(__dirname, 'editor-sample.ts');

const steps = (count: number, step: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => step(index)).join('');
const source = `
import { combineSchema, defineSchema, field, parse, shape, type Dirty, type Parsed, type Pure } from '@shapewright/core';
const Address = defineSchema().string('zip');
const User = defineSchema().string('name').integer('age').object('address', Address).string('email', { optional: true }).date('seen', { default: () => new Date() });
type Sent = Pure<typeof User>;
type Ready = Parsed<typeof User>;
type Raw = Dirty<typeof User>;
const Book = shape({ title: String, authors: [{ name: 'string?' }] });
type Book = Pure<typeof Book>;

const Either = combineSchema.anyOf([field.string(), field.date()]);
const Nested = defineSchema()
  .array('list', Either)
  .array('holes', field.array(field.integer().optional()))
  .field('record', field.record(combineSchema.oneOf([field.array(Either), field.null()])))
  .field('tuple', field.tuple([Either, field.string().brand<'Id'>()]));
type NestedSent = Pure<typeof Nested>;
type NestedReady = Parsed<typeof Nested>;
const Tree = combineSchema.anyOf([defineSchema().array('of', combineSchema.anyOf([Address, Either])), field.null()]);
type TreeReady = Parsed<typeof Tree>;
const results = [parse('', Either)];
type Results = typeof results;

const Long = defineSchema()${steps(200, (n) => `.${n % 2 ? 'string' : 'integer'}('key${n}')`)};
type Last = Pure<typeof Long>['key199' | 'key0'];
const Churned = Address${steps(15, (n) => `.extend(defineSchema().string('kept${n}').string('gone${n}')).omit('gone${n}')`)};
type Kept = Exclude<keyof Pure<typeof Churned>, \`kept\${number}\`>;
type LastKept = Pure<typeof Churned>['kept14'];
const Huge = defineSchema()${steps(7, (part) => `.extend(defineSchema()${steps(100, (n) => `.string('key${part}_${n}')`)})`)};
type Farthest = Pure<typeof Huge>['key0_0' | 'key6_99'];

User.string('name');
field.string({ minLength: 1, maxLenght: 2 });
shape({ year: 'integr|string' });
`;

const { config } = ts.readConfigFile(join(__dirname, '../../../../tsconfig.base.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, join(__dirname, '../../../..'));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? source : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

function hover(type: string) {
  const info = service.getQuickInfoAtPosition(file, source.indexOf(`type ${type} =`) + 'type '.length);
  return ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' ').replace(`type ${type} = `, '');
}

test('hovering shows one flat object', () => {
  expect(hover('Sent')).toBe(
    '{ name: string; age: number; address: { zip: string; }; email?: string; seen?: string | Date; }',
  );
  expect(hover('Ready')).toBe(
    '{ name: string; age: number; address: { zip: string; }; seen: Date; email?: string; }',
  );
  expect(hover('Raw')).toBe(
    '{ name?: unknown; age?: unknown; address?: unknown; email?: unknown; seen?: unknown; }',
  );
  expect(hover('Book')).toBe('{ title: string; authors: { name?: string; }[]; }');
}, 60_000);

test('hovering lists, records and unions shows their values, and of our types only a brand', () => {
  expect(hover('NestedSent')).toBe(
    '{ list: (string | Date)[]; holes: (number | undefined)[][]; record: Record<string, (string | Date)[] | null>; tuple: [string | Date, string & Brand<"Id">]; }',
  );
  expect(hover('NestedReady')).toBe(hover('NestedSent'));
  expect(hover('TreeReady')).toBe('{ of: (string | { zip: string; } | Date)[]; } | null');
  expect(hover('Results')).toBe('(string | Date)[]');
}, 60_000);

test('700 keys, in chains of 100 that extend each other, keep their types', () => {
  expect(hover('Farthest')).toBe('string');
}, 60_000);

test('a chain of 200 fields, and 30 calls of extend and omit, keep their types', () => {
  expect(['Last', 'Kept', 'LastKept'].map(hover)).toEqual(['string | number', '"zip"', 'string']);
}, 60_000);

test('only the three mistakes fail to compile, and each says what is wrong', () => {
  const errors = service
    .getSemanticDiagnostics(file)
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, ' '));
  expect(errors).toEqual([
    expect.stringContaining("The key 'name' is already defined"),
    expect.stringContaining("Did you mean to write 'maxLength'?"),
    expect.stringContaining('Unknown type name: integr'),
  ]);
}, 60_000);

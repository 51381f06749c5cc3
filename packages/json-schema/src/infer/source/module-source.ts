import type { JSONSchema } from '@shapewright/core';
import { isContainer } from '@shapewright/core/internal';
import { fingerprint } from '../../export/json.js';
import { inBuilderWording } from './builder-wording.js';
import { Chain, type Code } from './code.js';
import { Constants } from './constants.js';
import { DocumentReader } from './document-reader.js';
import { layOut } from './layout.js';
import { LINE_WIDTH, literal } from './literals.js';
import { BUILDERS, buildsDocument, unlessRefused } from './rehearse.js';
import { documentCall } from './spell.js';
import { tidy } from './tidy.js';
import { TypeWriter } from './type-source.js';

function headsIn(code: Code): string[] {
  if (code instanceof Chain) return [code.head, ...code.calls.flatMap(({ args }) => headsIn(args))];
  return isContainer(code) ? Object.values(code).flatMap(headsIn) : [];
}

function importOf(code: Code, types: string[], from: string): string {
  const heads = new Set(headsIn(code));
  const names = [...Object.keys(BUILDERS).filter((name) => heads.has(name)), ...types];
  const line = `import { ${names.join(', ')} } from ${literal(from)};`;
  if (names.length === 1 || line.length <= LINE_WIDTH) return line;
  return `import {\n${names.map((name) => `  ${name},\n`).join('')}} from ${literal(from)};`;
}

function statement(start: string, code: Code): string {
  const before = `${start} = `;
  return `${before}${layOut(code, { before, after: ';' })};`;
}

function statementsOf(constants: Constants, from: string): string[] {
  const { declared } = constants;
  const types = new TypeWriter(constants);
  const recursive = new Set(declared.filter((constant) => constants.isRecursive(constant)));
  // The root may itself be called `Schema`.
  const annotation = declared.at(-1)?.name === 'Schema' ? 'SchemaOf' : 'Schema';

  const statements = declared.flatMap((constant) => {
    const { name, code } = constant;
    const prefix = constant.isExported ? 'export ' : '';
    if (!recursive.has(constant)) return [statement(`${prefix}const ${name}`, code)];
    return [
      prefix + types.declare(constant),
      statement(`${prefix}const ${name}: ${annotation}<${name}>`, code),
    ];
  });
  const typeImports = [
    ...(types.usesPure ? ['type Pure'] : []),
    ...(recursive.size > 0 ? [annotation === 'Schema' ? 'type Schema' : `type Schema as ${annotation}`] : []),
  ];
  return [
    importOf(
      declared.map(({ code }) => code),
      typeImports,
      from,
    ),
    ...statements,
  ];
}

/** A module that exports, under `name`, a schema that accepts what this Draft-7 document does. */
export function moduleSource(given: JSONSchema, name: string, from: string): string {
  const document = inBuilderWording(given);
  const constants = new Constants(new DocumentReader(document), name);
  // A part that is left to `fromJSONSchema` brings its own copy of the definitions that it shares with others.
  // That changes no verdict, but a document that needed no rewording is to come back as it is.
  const isKept =
    fingerprint(document) !== fingerprint(given) ||
    unlessRefused(() => buildsDocument(constants.declared, given));
  const whole = documentCall(given);
  const statements = isKept
    ? statementsOf(constants, from)
    : [importOf(whole, [], from), statement(`export const ${name}`, whole)];
  return `${statements.join('\n\n')}\n`;
}

/**
 * As `moduleSource`, for a document of which only the verdicts need be kept. Without a name for the root, the
 * module exports each of the definitions.
 */
export function importedSource(document: JSONSchema, name: string | undefined, from: string): string {
  const reader = new DocumentReader(inBuilderWording(tidy(document)));
  return `${statementsOf(new Constants(reader, name), from).join('\n\n')}\n`;
}

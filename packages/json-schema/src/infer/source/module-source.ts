import type { JSONSchema } from '@shapewright/core';
import { fingerprint } from '../../export/json.js';
import { inBuilderWording } from './builder-wording.js';
import { Constants } from './constants.js';
import { DocumentReader } from './document-reader.js';
import { ModuleWriter, type ModuleOptions } from './module-writer.js';
import { buildsDocument, unlessRefused } from './rehearse.js';
import { documentCall } from './spell.js';
import { tidy } from './tidy.js';

/** A module that exports, under `name`, a schema that accepts what this Draft-7 document does. */
export function moduleSource(given: JSONSchema, name: string, from: string): string {
  const document = inBuilderWording(given);
  const constants = new Constants(new DocumentReader(document), name);
  // A part that is left to `fromJSONSchema` brings its own copy of the definitions that it shares with others.
  // That changes no verdict, but a document that needed no rewording is to come back as it is.
  const isKept =
    fingerprint(document) !== fingerprint(given) || unlessRefused(() => buildsDocument(constants.declared, given));
  const writer = new ModuleWriter({ from });
  if (isKept) writer.addConstants(constants);
  else writer.add(`export const ${name}`, documentCall(given));
  return writer.toString();
}

/** Reads a document of which only the verdicts need be kept, in the form that makes the best source. */
export function importedReader(document: JSONSchema): DocumentReader {
  return new DocumentReader(inBuilderWording(tidy(document)));
}

interface ImportOptions extends Omit<ModuleOptions, 'from'> {
  /** The definitions that are not to be exported. */
  readonly anonymous?: ReadonlySet<string>;
}

/** As `moduleSource`, for an outside document. Without a name for the root, the module exports each definition. */
export function importedSource(
  document: JSONSchema,
  name: string | undefined,
  from: string,
  { withTypes, anonymous }: ImportOptions = {},
): string {
  const constants = new Constants(importedReader(document), name, anonymous);
  if (name === undefined) constants.declareDefinitions();
  const writer = new ModuleWriter({ from, withTypes });
  writer.addConstants(constants);
  return writer.toString();
}

import type { JSONSchema } from '@shapewright/core';
import { fingerprint } from '../../export/json.js';
import { inBuilderWording } from './builder-wording.js';
import { Constants } from './constants.js';
import { DocumentReader, mapDocument } from './document-reader.js';
import { ModuleWriter, type ModuleOptions } from './module-writer.js';
import { buildsDocument, unlessRefused } from './rehearse.js';
import { documentCall } from './spell.js';
import { tidy, withObjectTypes } from './tidy.js';

/** A module that exports, under `name`, a schema that accepts what this Draft-7 document does. */
export function moduleSource(given: JSONSchema, name: string, from: string): string {
  const document = inBuilderWording(given);
  const constants = new Constants(new DocumentReader(document), name);
  // A part that is left to `fromJSONSchema` brings its own copy of the definitions that it shares with others.
  // That changes no verdict, but a document that needed no rewording is to come back as it is.
  const isKept =
    fingerprint(document) !== fingerprint(given) ||
    unlessRefused(() => buildsDocument(constants.declared, given));
  const writer = new ModuleWriter({ from });
  if (isKept) writer.addConstants(constants);
  else writer.add(`export const ${name}`, documentCall(given));
  return writer.toString();
}

export interface ImportOptions extends ModuleOptions {
  /** Takes a schema with `properties` and no `type` for an object, as code generators do. */
  readonly assumesObjects?: boolean | undefined;
  /** The definitions that are neither named nor exported. */
  readonly anonymous?: ReadonlySet<string> | undefined;
}

/** The constants for a document of which only the verdicts need be kept. Without a name, there is none for the root. */
export function importedConstants(
  document: JSONSchema,
  name: string | undefined,
  options: Omit<ImportOptions, 'from'>,
): Constants {
  const typed = options.assumesObjects ? mapDocument(document, withObjectTypes) : document;
  return new Constants(new DocumentReader(inBuilderWording(tidy(typed))), name, options.anonymous);
}

/** As `moduleSource`, for an outside document. Without a name for the root, the module exports each definition. */
export function importedSource(
  document: JSONSchema,
  name: string | undefined,
  from: string,
  options: Omit<ImportOptions, 'from'> = {},
): string {
  const constants = importedConstants(document, name, options);
  if (name === undefined) constants.declareDefinitions();
  const writer = new ModuleWriter({ ...options, from });
  writer.addConstants(constants);
  return writer.toString();
}

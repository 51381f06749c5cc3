import { isContainer } from '@shapewright/core/internal';
import { CallChain, type Code } from '../source/code.js';
import type { Constants } from '../source/constants.js';
import { docComment } from '../source/literals.js';
import { importedConstants, type ImportOptions } from '../source/module-source.js';
import { ModuleWriter } from '../source/module-writer.js';
import { SchemaUse } from './api-schemas.js';
import type { ImportedApi, ImportedOperation } from './imported-api.js';

const AS_CONST = ' as const;';
const OPTIONS_NOTE =
  'For `createApi`. Add `problem` to refuse an invalid request in the error format of this API.';
const SECURITY_NOTE =
  "An operation's `security` is only documented. Middleware has to check the credentials.";

function constantsOf({ schemas }: ImportedApi, options: ImportOptions): Constants {
  return importedConstants(schemas.document, undefined, { ...options, anonymous: schemas.anonymous });
}

/** The spec with code in place of each schema. It declares the constants that this needs. */
function specCode({ words, spec }: ImportedOperation, constants: Constants): Code {
  const written = new Map<SchemaUse, CallChain>();
  const codeOf = (part: unknown): Code => {
    if (part instanceof SchemaUse) {
      const { ref, hint, options } = part;
      const chain =
        written.get(part) ??
        (options.isConstant
          ? constants.exported(ref, `${words} ${hint}`)
          : constants.inPlace(ref, [`${words} ${hint}`]));
      written.set(part, chain);
      return options.isOptional ? chain.call('optional') : chain;
    }
    if (!isContainer(part) || part instanceof CallChain || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, codeOf(inner)]));
  };
  return codeOf(spec);
}

function commentOn({ spec: { summary, description, deprecated }, gaps }: ImportedOperation): string {
  const notes = gaps.map((gap) => `- ${gap}`).join('\n');
  return docComment([summary ?? description, notes && `Not served as described:\n${notes}`], deprecated);
}

/** A module with an API's schemas, a constant for each of its operations, and the options for `createApi`. */
export function operationsSource(api: ImportedApi, options: ImportOptions): string {
  const constants = constantsOf(api, options);
  const writer = new ModuleWriter({ ...options, withTypes: true });
  // Operations are named before the objects inside schemas, whose names nobody has chosen.
  const names = api.routes.map(({ id, words }) => constants.names.takeOperation(id, words));
  constants.declareDefinitions();
  writer.addConstants(constants);

  const schemes = api.security.all;
  if (schemes)
    writer.add('export const securitySchemes', schemes, {
      comment: docComment([SECURITY_NOTE], false),
      after: AS_CONST,
    });
  api.routes.forEach((route, index) => {
    const code = { method: route.method, path: route.path, spec: specCode(route, constants) };
    writer.addConstants(constants);
    writer.add(`export const ${names[index]}`, code, { comment: commentOn(route), after: AS_CONST });
  });

  const webhooks = api.webhooks.map((hook) => [
    hook.path,
    { method: hook.method, ...(specCode(hook, constants) as object) },
  ]);
  writer.addConstants(constants);
  const apiOptions = {
    ...api.info,
    ...(schemes && { securitySchemes: new CallChain('securitySchemes') }),
    ...(webhooks.length > 0 && { webhooks: Object.fromEntries(webhooks) as unknown }),
  };
  writer.add('export const apiOptions', apiOptions, {
    comment: docComment([OPTIONS_NOTE], false),
    after: AS_CONST,
  });
  return writer.toString();
}

/** A module with an API's schemas alone: its components, and the bodies that its operations write out. */
export function bodiesSource(api: ImportedApi, options: ImportOptions): string | undefined {
  const constants = constantsOf(api, options);
  constants.declareDefinitions();
  for (const { words, spec } of [...api.routes, ...api.webhooks]) {
    for (const use of new Set(usesIn(spec)))
      if (use.options.isConstant) constants.exported(use.ref, `${words} ${use.hint}`);
  }
  const writer = new ModuleWriter(options);
  writer.addConstants(constants);
  return constants.declared.length > 0 ? writer.toString() : undefined;
}

function usesIn(part: unknown): SchemaUse[] {
  if (part instanceof SchemaUse) return [part];
  return isContainer(part) ? Object.values(part).flatMap(usesIn) : [];
}

import type { ToJSONSchemaOptions } from '@shapewright/core';
import { checkOptions, choiceOf, type Draft, type OptionCheck } from '@shapewright/core/internal';

export type OpenApiTarget = 'openapi-3.0' | 'openapi-3.1';
type Target = Draft | OpenApiTarget;

/** The options of `bundleSchemas`, which `exportSchema` takes too. */
export interface ExportOptions extends Omit<ToJSONSchemaOptions, 'target'> {
  /** `'draft-07'` unless given. */
  readonly target?: 'draft-07' | 'draft-2020-12' | 'openapi-3.0' | 'openapi-3.1' | undefined;
}

/** The options of `exportSchema`, which has one more target. */
export interface ExportSchemaOptions extends Omit<ExportOptions, 'target'> {
  /** `'draft-07'` unless given. `'llm-strict'` is for a language model's strict structured output. */
  readonly target?: ExportOptions['target'] | 'llm-strict';
}

export const TARGETS = ['draft-07', 'draft-2020-12', 'openapi-3.0', 'openapi-3.1'] as const;

export const META_SCHEMAS: Readonly<Record<Draft, string>> = {
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export const UNREPRESENTABLE: OptionCheck = choiceOf('throw', 'any');

export function isOpenApiTarget(target: Target): target is OpenApiTarget {
  return target.startsWith('openapi');
}

/** The draft that core is asked for. Like Draft 7, OpenAPI 3.0 ignores what stands beside `$ref`. */
export function draftOf(target: Target): Draft {
  return target === 'draft-07' || target === 'openapi-3.0' ? 'draft-07' : 'draft-2020-12';
}

export function readExportOptions(
  place: string,
  options: ExportOptions,
  targets: readonly string[] = TARGETS,
): { target: Target; writing: ToJSONSchemaOptions & { target: Draft } } {
  checkOptions(place, options, {
    target: choiceOf(...targets),
    io: choiceOf('input', 'output'),
    unrepresentable: UNREPRESENTABLE,
  });
  const { target = 'draft-07', io, unrepresentable } = options;
  return { target, writing: { target: draftOf(target), io, unrepresentable } };
}

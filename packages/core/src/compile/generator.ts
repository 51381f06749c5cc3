import type { Judge } from '../interpret/judge/schema-judge.js';
import type { Stages } from '../interpret/stages.js';
import { generateJsonWriter, type JsonWriterHost, type WriteJson } from './json-writer.js';
import { CompiledJudge } from './judge.js';
import { FastPaths } from './fast-paths.js';
import { CompiledStages } from './stages.js';

export type { FastPaths, JsonWriterHost, WriteJson };

/** The compiled back end: classes that extend the interpreter's, and leave to it all that they cannot generate. */
interface Generator {
  readonly Judge: typeof Judge;
  readonly Stages: typeof Stages;
  /** For stages of its own making. */
  fastPaths(stages: Stages, traits: number): FastPaths;
  readonly jsonWriter: typeof generateJsonWriter;
}

/** The builds for browsers and edge runtimes have `no-generator.ts` in the place of this file, and so no Ajv. */
export const generator: Generator | undefined = {
  Judge: CompiledJudge,
  Stages: CompiledStages,
  fastPaths: (stages, traits) => new FastPaths(stages as CompiledStages, traits),
  jsonWriter: generateJsonWriter,
};

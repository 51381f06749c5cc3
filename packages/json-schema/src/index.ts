export { bundleSchemas } from './export/bundle-schemas.js';
export { exportSchema } from './export/export-schema.js';
export type { ExportOptions, ExportSchemaOptions } from './export/options.js';
export { toBuilderSource, type BuilderSourceOptions } from './infer/builder-source.js';
export { inferSchema } from './infer/infer-schema.js';
export { buildOpenApi } from './openapi/build-open-api.js';
export type { OpenApiDocument } from './openapi/document.js';
export type { OpenApiOptions, OpenApiRoute } from './openapi/options.js';
export { sample, type SampleOptions } from './sample/sample.js';

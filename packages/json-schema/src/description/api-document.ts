import { SchemaError } from '@shapewright/core';
import { isObject, openCatalog, type Catalog, type CatalogOptions } from '@shapewright/core/internal';
import { ApiObject } from './api-object.js';
import { fromSwagger } from './swagger.js';

export interface ApiDocument {
  readonly catalog: Catalog;
  /** In the shape of OpenAPI 3, whatever the document's version. */
  readonly root: ApiObject;
}

function hasVersion(version: unknown, major: number): boolean {
  return (typeof version === 'string' || typeof version === 'number') && parseInt(String(version)) === major;
}

/** Opens a description in OpenAPI 3 or Swagger 2.0. Its schemas are read as intended, unless the options say otherwise. */
export function openApiDocument(document: unknown, options: CatalogOptions): ApiDocument {
  const { openapi, swagger } = isObject(document) ? document : {};
  const isSwagger = openapi === undefined && hasVersion(swagger, 2);
  if (!isSwagger && !hasVersion(openapi, 3)) {
    const advice = typeof openapi === 'function' ? '; call its openapi()' : '. Nor is it Swagger 2.0';
    throw new SchemaError(`It is not an OpenAPI 3 document${advice}.`);
  }
  const catalog = openCatalog(document, { ...options, reading: options.reading ?? 'intended' });
  return { catalog, root: isSwagger ? fromSwagger(catalog) : new ApiObject(catalog, catalog.root) };
}

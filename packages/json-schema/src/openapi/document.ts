import type { JSONSchema } from '@shapewright/core';
import type { Info, Security, SecurityScheme, Server, Tag } from './options.js';

export interface Style {
  style?: 'form' | 'deepObject';
  explode?: boolean;
}

export interface Parameter extends Style {
  name: string;
  in: 'path' | 'query' | 'header';
  description?: string;
  required: boolean;
  deprecated?: boolean;
  schema: JSONSchema;
}

export interface MediaType {
  schema?: JSONSchema;
  encoding?: Record<string, Style>;
}

export interface RequestBody {
  required: boolean;
  content: Record<string, MediaType>;
}

export interface Response {
  description: string;
  content?: Record<string, MediaType>;
}

export interface Operation {
  tags?: readonly string[];
  summary?: string;
  description?: string;
  operationId?: string;
  deprecated?: boolean;
  security?: Security;
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses: Record<string, Response>;
}

export type Method = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch' | 'trace';

export type PathItem = { [M in Method]?: Operation } & {
  'x-oai-additionalOperations'?: Record<string, Operation>;
};

/** An OpenAPI 3.0 or 3.1 document: plain JSON, which is yours to change. */
export interface OpenApiDocument {
  openapi: string;
  info: Info;
  servers?: readonly Server[];
  tags?: readonly Tag[];
  security?: Security;
  paths: Record<string, PathItem>;
  components?: {
    schemas?: Record<string, JSONSchema>;
    securitySchemes?: Record<string, SecurityScheme>;
  };
  [field: string]: unknown;
}

import type { JSONSchema } from '@shapewright/core';
import type { Example, ExternalDocs, Info, Security, SecurityScheme, Server, Tag } from './options.js';

interface Style {
  style?: 'form' | 'deepObject';
  explode?: boolean;
}

export interface Header extends Style {
  description?: string;
  required: boolean;
  deprecated?: boolean;
  /** Absent where the value travels as JSON text, which `content` describes. */
  schema?: JSONSchema;
  content?: Record<string, MediaType>;
}

export interface Parameter extends Header {
  name: string;
  in: 'path' | 'query' | 'header' | 'cookie';
}

export interface Encoding extends Style {
  contentType?: string;
}

export interface MediaType {
  schema?: JSONSchema;
  encoding?: Record<string, Encoding>;
  examples?: Record<string, Example>;
}

export interface RequestBody {
  description?: string;
  required: boolean;
  content: Record<string, MediaType>;
}

export interface Response {
  description: string;
  headers?: Record<string, Header>;
  content?: Record<string, MediaType>;
}

export interface Operation {
  tags?: readonly string[];
  summary?: string;
  description?: string;
  externalDocs?: ExternalDocs;
  operationId?: string;
  deprecated?: boolean;
  security?: Security;
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses: Record<string, Response>;
  [extension: `x-${string}`]: unknown;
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
  /** In 3.0 they are under `x-webhooks`. */
  webhooks?: Record<string, PathItem>;
  components?: {
    schemas?: Record<string, JSONSchema>;
    securitySchemes?: Record<string, SecurityScheme>;
  };
  [field: string]: unknown;
}

import { isSchema } from '@shapewright/core';
import {
  checkOptions,
  choiceOf,
  FLAG,
  isObject,
  refuseDeclaration,
  TEXT,
  type OptionCheck,
  type OptionTable,
} from '@shapewright/core/internal';
import { UNREPRESENTABLE } from '../export/options.js';
import type {
  Exchange,
  OpenApiOptions,
  OpenApiRoute,
  ResponseDetails,
  Security,
  Webhook,
} from './options.js';

const PLACE = 'buildOpenApi()';

const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
const isTextList = (value: unknown): boolean => isListOf(value, TEXT[1]);
const hasText = (value: unknown, key: string): boolean => isObject(value) && TEXT[1](value[key]);
const matches = (value: unknown, pattern: RegExp): boolean =>
  typeof value === 'string' && pattern.test(value);
const isMediaType = (value: unknown): boolean => matches(value, /^[^\s/]+\/\S/);

const isStatus = (value: unknown): boolean => typeof value === 'number' && matches(`${value}`, /^[1-5]\d\d$/);

const SCHEMA: OptionCheck = ['a schema', isSchema];

const SECURITY: OptionCheck = [
  'an array of scopes by scheme, such as [{ bearer: [] }]',
  (value) => isListOf(value, (way) => isObject(way) && Object.values(way).every(isTextList)),
];

const DOCUMENT: OptionTable<OpenApiOptions> = {
  info: [
    'an object with the strings title and version',
    (value) => hasText(value, 'title') && hasText(value, 'version'),
  ],
  routes: ['an array of routes', (value) => isListOf(value, isObject)],
  webhooks: [
    'an object of requests by name',
    (value) => isObject(value) && Object.values(value).every(isObject),
  ],
  version: choiceOf('3.0', '3.1'),
  servers: ['an array of objects with a url', (value) => isListOf(value, (each) => hasText(each, 'url'))],
  tags: ['an array of objects with a name', (value) => isListOf(value, (each) => hasText(each, 'name'))],
  security: SECURITY,
  securitySchemes: [
    'an object of schemes with a type, under names of letters, digits, ".", "-" and "_"',
    (value) =>
      isObject(value) &&
      Object.entries(value).every(([name, scheme]) => matches(name, /^[\w.-]+$/) && hasText(scheme, 'type')),
  ],
  unrepresentable: UNREPRESENTABLE,
  enforcesAccess: FLAG,
};

const RESPONSES: OptionCheck = [
  'an object of responses by status',
  (value) => isObject(value) && !isSchema(value),
];

const EXCHANGE: OptionTable<Exchange> = {
  params: SCHEMA,
  query: SCHEMA,
  headers: SCHEMA,
  cookies: SCHEMA,
  responses: RESPONSES,
};

const WEBHOOK: OptionTable<Webhook> = {
  method: ['one HTTP method, in lower case', (value) => matches(value, /^(?!all$)[a-z][a-z-]*$/)],
  summary: TEXT,
  description: TEXT,
  tags: ['an array of strings', isTextList],
  externalDocs: ['an object with a url', (value) => hasText(value, 'url')],
  operationId: TEXT,
  deprecated: FLAG,
  security: SECURITY,
  query: SCHEMA,
  headers: SCHEMA,
  body: SCHEMA,
  bodyDescription: TEXT,
  bodyTypes: [
    'an array of one or more media types',
    (value) => isListOf(value, isMediaType) && value.length > 0,
  ],
  responses: RESPONSES,
};

const ROUTE: OptionTable<OpenApiRoute> = {
  ...WEBHOOK,
  ...EXCHANGE,
  path: [
    'a path with its parameters in braces and no query, such as /teams/{id}',
    (value) => matches(value, /^\/([^{}?#]|\{[^{}/]+\})*$/),
  ],
  problemStatus: ['a status from 100 to 599, or null', (value) => value === null || isStatus(value)],
  otherProblems: ['an array of statuses', (value) => isListOf(value, isStatus)],
  unknownKeys: choiceOf('strip', 'keep', 'reject'),
  shared: ['an array of objects', (value) => isListOf(value, isObject)],
};

const SCHEMA_OR_NULL: OptionCheck = ['a schema or null', (value) => value === null || isSchema(value)];

const RESPONSE: OptionTable<ResponseDetails> = {
  description: TEXT,
  schema: SCHEMA_OR_NULL,
  contentType: ['a media type', isMediaType],
  content: [
    'an object of schemas by media type',
    (value) =>
      isObject(value) &&
      Object.entries(value).every(([type, each]) => isMediaType(type) && SCHEMA_OR_NULL[1](each)),
  ],
  headers: SCHEMA,
  examples: ['an array, or an object by name', (value) => Array.isArray(value) || isObject(value)],
};

/** What an error calls a route. The escapes keep a control character out of a terminal. */
export function routeName({ method, path }: OpenApiRoute): string {
  return JSON.stringify(`${String(method).toUpperCase()} ${String(path)}`).slice(1, -1);
}

export function webhookName(name: string): string {
  return `The webhook ${JSON.stringify(name)}`;
}

function withoutExtensions(settings: object): object {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => !name.startsWith('x-')));
}

function checkSecurity(place: string, security: Security | undefined, schemes: object = {}): void {
  const unknown = security?.flatMap(Object.keys).find((name) => !Object.hasOwn(schemes, name));
  if (unknown !== undefined) {
    refuseDeclaration(place, `security names ${JSON.stringify(unknown)}, which is not in securitySchemes`);
  }
}

function checkResponses(place: string, { responses = {} }: Exchange): void {
  for (const [status, response] of Object.entries(responses)) {
    if (!/^([1-5](\d\d|XX)|default)$/.test(status)) {
      refuseDeclaration(
        place,
        `${JSON.stringify(status)} is not a status, a range such as "4XX", or "default"`,
      );
    }
    if (response === undefined || response === null || isSchema(response)) continue;
    if (!isObject(response))
      refuseDeclaration(place, `response ${status} must be a schema, null or an object`);
    checkOptions(`${place}, response ${status}`, response, RESPONSE);
    if (response.content !== undefined && (response.schema ?? response.contentType) !== undefined) {
      refuseDeclaration(
        place,
        `response ${status} has content, which takes the place of schema and contentType`,
      );
    }
  }
}

/** Refuses what would make an invalid document, or would silently be missing from it. */
export function checkOpenApiOptions(options: OpenApiOptions): void {
  checkOptions(PLACE, options, DOCUMENT, ['info', 'routes']);
  const { routes, security, securitySchemes = {}, tags = [], version } = options;
  checkSecurity(PLACE, security, securitySchemes);
  if (version === '3.0' && Object.values(securitySchemes).some(({ type }) => type === 'mutualTLS')) {
    refuseDeclaration(PLACE, 'OpenAPI 3.0 has no mutualTLS security scheme');
  }
  const repeated = tags.find((tag, index) => tags.findIndex(({ name }) => name === tag.name) < index);
  if (repeated) refuseDeclaration(PLACE, `the tag ${JSON.stringify(repeated.name)} is listed twice`);

  const byId = new Map<string, string>();
  function checkOperation(
    place: string,
    route: Exchange & Pick<OpenApiRoute, 'security' | 'shared' | 'operationId'>,
  ): void {
    checkSecurity(place, route.security, securitySchemes);
    for (const each of route.shared ?? []) checkOptions(`${place}, shared`, each, EXCHANGE);
    for (const each of [route, ...(route.shared ?? [])]) checkResponses(place, each);
    if (route.operationId === undefined) return;
    const other = byId.get(route.operationId);
    if (other)
      refuseDeclaration(place, `${other} already has the operationId ${JSON.stringify(route.operationId)}`);
    byId.set(route.operationId, place);
  }
  for (const route of routes) {
    checkOptions(routeName(route), withoutExtensions(route), ROUTE, ['method', 'path']);
    checkOperation(routeName(route), route);
  }
  for (const [name, webhook] of Object.entries(options.webhooks ?? {})) {
    checkOptions(webhookName(name), withoutExtensions(webhook), WEBHOOK);
    checkOperation(webhookName(name), webhook);
  }
}

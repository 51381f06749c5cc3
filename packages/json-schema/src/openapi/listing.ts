import { routeName, webhookName } from './check-options.js';
import type { OpenApiOptions, OpenApiRoute } from './options.js';
import { listRoutes } from './paths.js';

/** Which document of a schema is written: its input, its input with undeclared keys forbidden, or its output. */
export type SchemaVariant = 'input' | 'closed' | 'output';

/** A route or a webhook, which is a route with the two directions swapped. */
export interface Listed {
  /** What an error calls it. */
  readonly place: string;
  readonly route: OpenApiRoute;
  readonly section: 'paths' | 'webhooks';
  /** Its key in that section. */
  readonly key: string;
  readonly requestVariant: SchemaVariant;
  readonly responseVariant: SchemaVariant;
}

export function listOperations({ routes, webhooks = {} }: OpenApiOptions): Listed[] {
  const served = listRoutes(routes).map(([route, key]): Listed => ({
    place: routeName(route),
    route,
    section: 'paths',
    key,
    requestVariant: route.unknownKeys === 'reject' ? 'closed' : 'input',
    responseVariant: 'output',
  }));
  const sent = Object.entries(webhooks).map(([key, webhook]): Listed => ({
    place: webhookName(key),
    route: { ...webhook, method: webhook.method ?? 'post', path: '/', problemStatus: null },
    section: 'webhooks',
    key,
    requestVariant: 'output',
    responseVariant: 'input',
  }));
  return [...served, ...sent];
}

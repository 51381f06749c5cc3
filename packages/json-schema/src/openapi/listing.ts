import { routeName, webhookName } from './check-options.js';
import type { OpenApiOptions, OpenApiRoute } from './options.js';
import { listRoutes } from './paths.js';

/** How a schema is written: as what is accepted, as that with its objects closed, or as what is sent. */
export type Form = 'input' | 'closed' | 'output';

/** A route or a webhook, which is a route with the two directions swapped. */
export interface Listed {
  /** What an error calls it. */
  readonly place: string;
  readonly route: OpenApiRoute;
  readonly section: 'paths' | 'webhooks';
  /** Its key in that section. */
  readonly key: string;
  readonly requestForm: Form;
  readonly responseForm: Form;
}

export function listOperations({ routes, webhooks = {} }: OpenApiOptions): Listed[] {
  const served = listRoutes(routes).map(([route, key]): Listed => ({
    place: routeName(route),
    route,
    section: 'paths',
    key,
    requestForm: route.unknownKeys === 'reject' ? 'closed' : 'input',
    responseForm: 'output',
  }));
  const sent = Object.entries(webhooks).map(([key, webhook]): Listed => ({
    place: webhookName(key),
    route: { ...webhook, method: webhook.method ?? 'post', path: '/', problemStatus: null },
    section: 'webhooks',
    key,
    requestForm: 'output',
    responseForm: 'input',
  }));
  return [...served, ...sent];
}

import express, { type Express } from 'express';
import { problemHandler } from 'shapewright/express';
import { createStockroomApi } from './api.js';
import { Store } from './store.js';

export const DEMO_TOKEN = 'demo-token';

/** The example API, with three items in stock. */
export function createApp({ token = DEMO_TOKEN, capacity = 1000 } = {}): Express {
  const store = new Store(capacity);
  store.add({
    name: 'Desk lamp',
    price: 24.5,
    cost: 11,
    quantity: 14,
    tags: ['lighting', 'office'],
    storage: { kind: 'shelf', aisle: 3 },
    parts: [{ name: 'Arm', count: 1, parts: [{ name: 'Spring', count: 4 }] }],
  });
  store.add({
    name: 'Stapler',
    price: 6.2,
    quantity: 0,
    tags: ['office'],
    storage: { kind: 'shelf', aisle: 7 },
  });
  store.add({
    name: 'Epoxy resin',
    price: 18,
    quantity: 40,
    tags: ['glue'],
    storage: { kind: 'cold', maxCelsius: 8 },
  });

  return express()
    .disable('x-powered-by')
    .get('/', (_req, res) => res.redirect('docs'))
    .use(createStockroomApi(store, token).router)
    .use(problemHandler());
}

import { createApi, type Api } from 'shapewright/express';
import { de, es, fr, ja, tr } from 'shapewright/locales';
import { requireBearer } from './bearer.js';
import { Failure, Item, ItemChange, ItemFilter, ItemId, ItemPage, NewItem } from './schemas.js';
import type { Store } from './store.js';

export function createStockroomApi(store: Store, token: string): Api {
  const api = createApi({
    title: 'Stockroom',
    version: '1.0.0',
    description: 'What is in stock, and where it is kept. Anyone may read; a change needs the bearer token.',
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    locales: { de, es, fr, ja, tr },
    bodyLimit: '32kb',
    maxDepth: 32,
  });

  const open = { tags: ['Items'] };
  const guarded = { ...open, security: [{ bearer: [] }], middleware: [requireBearer(token)] };
  const noSuchItem = { message: 'There is no such item' };

  api.get(
    '/items',
    {
      ...open,
      operationId: 'listItems',
      summary: 'List items',
      query: ItemFilter,
      responses: { 200: ItemPage },
    },
    (req, res) => {
      const { page, limit } = req.query;
      const rows = store.find(req.query);
      res.json({ items: rows.slice((page - 1) * limit, page * limit), page, total: rows.length });
    },
  );

  api.post(
    '/items',
    {
      ...guarded,
      operationId: 'addItem',
      summary: 'Add an item',
      body: NewItem,
      responses: { 201: Item, 401: Failure },
    },
    (req, res) => {
      // The row has the cost. Item does not, so it is not sent.
      const row = store.add(req.body);
      res.status(201).location(`${req.baseUrl}/items/${row.id}`).json(row);
    },
  );

  api.get(
    '/items/:id',
    {
      ...open,
      operationId: 'getItem',
      summary: 'Show an item',
      params: ItemId,
      responses: { 200: Item, 404: Failure },
    },
    (req, res) => {
      const row = store.get(req.params.id);
      if (row) res.json(row);
      else res.status(404).json(noSuchItem);
    },
  );

  api.patch(
    '/items/:id',
    {
      ...guarded,
      operationId: 'changeItem',
      summary: 'Change an item',
      params: ItemId,
      body: ItemChange,
      responses: { 200: Item, 401: Failure, 404: Failure },
    },
    (req, res) => {
      const row = store.get(req.params.id);
      if (row) res.json(Object.assign(row, req.body));
      else res.status(404).json(noSuchItem);
    },
  );

  api.delete(
    '/items/:id',
    {
      ...guarded,
      operationId: 'removeItem',
      summary: 'Remove an item',
      params: ItemId,
      responses: { 204: null, 401: Failure, 404: Failure },
    },
    (req, res) => {
      if (store.remove(req.params.id)) res.status(204).end();
      else res.status(404).json(noSuchItem);
    },
  );

  return api;
}

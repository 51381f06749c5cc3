import type { Api } from 'shapewright/express';
import { Created, Failure, Item, ItemChange, ItemFilter, ItemId, ItemPage, NewItem } from '../schemas.js';
import type { SignedIn } from '../signed-in.js';
import type { Store } from '../store.js';

const noSuchItem = { message: 'There is no such item' };

export function addItemRoutes(api: Api, store: Store, signedIn: SignedIn): void {
  const items = api.group('/items', { tags: ['Items'] });
  const item = items.group('/:id', { params: ItemId, responses: { 404: Failure } });
  const guardedItem = item.group('', { middleware: [signedIn] });

  items.get(
    '/',
    { operationId: 'listItems', summary: 'List items', query: ItemFilter, responses: { 200: ItemPage } },
    (req, res) => {
      const { page, limit } = req.query;
      const rows = store.find(req.query);
      res.json({ items: rows.slice((page - 1) * limit, page * limit), page, total: rows.length });
    },
  );

  items.post(
    '/',
    {
      operationId: 'addItem',
      summary: 'Add an item',
      middleware: [signedIn],
      body: NewItem,
      responses: { 201: { schema: Item, headers: Created } },
    },
    (req, res) => {
      // The row has the cost. Item does not, so it is not sent.
      const row = store.add(req.body);
      res.status(201).location(`${req.baseUrl}/items/${row.id}`).json(row);
    },
  );

  item.get('/', { operationId: 'getItem', summary: 'Show an item', responses: { 200: Item } }, (req, res) => {
    const row = store.get(req.params.id);
    if (row) res.json(row);
    else res.status(404).json(noSuchItem);
  });

  guardedItem.patch(
    '/',
    { operationId: 'changeItem', summary: 'Change an item', body: ItemChange, responses: { 200: Item } },
    (req, res) => {
      const row = store.get(req.params.id);
      if (row) res.json(Object.assign(row, req.body));
      else res.status(404).json(noSuchItem);
    },
  );

  guardedItem.delete(
    '/',
    { operationId: 'removeItem', summary: 'Remove an item', responses: { 204: null } },
    (req, res) => {
      if (store.remove(req.params.id)) res.status(204).end();
      else res.status(404).json(noSuchItem);
    },
  );
}

import { defineSchema, field } from 'shapewright';
import type { Api } from 'shapewright/express';
import { toCsv } from '../csv.js';
import { ItemFilter } from '../schemas.js';
import type { Store } from '../store.js';

/** It is posted as a form, and comes back as a cookie. */
const Layout = defineSchema().array('columns', field.enum(['id', 'name', 'price', 'quantity']), {
  minItems: 1,
  uniqueItems: true,
  default: ['id', 'name', 'quantity'],
});

export function addReportRoutes(api: Api, store: Store): void {
  const report = api.group('/report', { tags: ['Report'] });

  report.get(
    '/',
    {
      operationId: 'getReport',
      summary: 'Download the stock as CSV',
      query: ItemFilter.omit('page', 'limit'),
      cookies: Layout,
      responses: {
        200: {
          content: { 'text/csv': field.string() },
          headers: defineSchema().string('Content-Disposition'),
        },
      },
    },
    (req, res) => {
      const { columns } = req.valid.cookies;
      const lines = store.find(req.query).map((row) => columns.map((column) => row[column]));
      res
        .attachment('stock.csv')
        .vary('Cookie')
        .send(toCsv([columns, ...lines]));
    },
  );

  report.put(
    '/layout',
    {
      operationId: 'setLayout',
      summary: 'Choose the columns',
      body: Layout,
      bodyTypes: ['application/x-www-form-urlencoded'],
      responses: { 204: { headers: defineSchema().string('Set-Cookie') } },
    },
    (req, res) => {
      res.cookie('columns', req.body.columns.join(','), { httpOnly: true, sameSite: 'lax' });
      res.status(204).end();
    },
  );
}

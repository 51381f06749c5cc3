import express from 'express';
import { defineSchema } from 'shapewright';
import { problemHandler, validateBody } from 'shapewright/express';
import { exportSchema } from 'shapewright/json-schema';
import { listen } from './listen.js';

const Item = defineSchema()
  .string('name', { minLength: 1, maxLength: 32 })
  .integer('quantity', { minimum: 0 })
  .enum('unit', ['piece', 'box'], { default: 'piece' });

const app = express();
app.post('/items', express.json(), validateBody(Item), (req, res) => {
  // req.body is { name: string; quantity: number; unit: 'piece' | 'box' }
  res.status(201).json(req.body);
});
app.use(problemHandler());

const server = await listen(app);

async function send(title: string, value: unknown): Promise<void> {
  const body = JSON.stringify(value);
  const headers = { 'Content-Type': 'application/json' };
  const answer = await fetch(`${server.origin}/items`, { method: 'POST', headers, body });
  console.log(`${title}: POST /items ${body}`);
  console.log(`${answer.status} ${answer.statusText}\n${JSON.stringify(await answer.json(), null, 2)}\n`);
}

try {
  await send('A good request', { name: 'Desk lamp', quantity: 3, undeclared: true });
  await send('A bad request', { name: '', quantity: -1 });
} finally {
  server.close();
}
console.log(`The same schema as a document:\n${JSON.stringify(exportSchema(Item), null, 2)}`);

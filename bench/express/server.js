// The same route twice, with and without validation. One process serves both, so that they share its luck.
import { once } from 'node:events';
import express from 'express';
import { validateBody } from 'shapewright/express';
import { answerWith } from '../harness/answer.js';
import { order } from '../libraries/shapewright.js';

async function listen(...middleware) {
  const app = express();
  app.post('/orders', express.json(), ...middleware, (req, res) => {
    res.status(201).json({ id: req.body.id });
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server.address().port;
}

answerWith(async () => ({ plain: await listen(), validated: await listen(validateBody(order())) }));

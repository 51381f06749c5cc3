import { createHmac, timingSafeEqual } from 'node:crypto';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { problemHandler, validateBody } from 'shapewright/express';
import { IssuesEvent, PushEvent } from './schemas.js';

/** GitHub posts every event to one address, and names it in a header. */
function on(event: string): RequestHandler {
  return (req, _res, next) => next(req.get('X-GitHub-Event') === event ? undefined : 'route');
}

const refuseSignature: ErrorRequestHandler = (error: { type?: unknown }, _req, res, next) => {
  if (error.type === 'entity.verify.failed') res.sendStatus(401);
  else next(error);
};

/** Receives GitHub's `issues` and `push` webhooks at `/github`, signed with `secret`. */
export function createWebhookApp(secret: string): Express {
  const signedJson = express.json({
    limit: '25mb',
    verify(req, _res, bytes) {
      const given = Buffer.from(String(req.headers['x-hub-signature-256']));
      const expected = Buffer.from(`sha256=${createHmac('sha256', secret).update(bytes).digest('hex')}`);
      if (given.length !== expected.length || !timingSafeEqual(given, expected))
        throw new Error('Wrong signature');
    },
  });

  const app = express();
  app.post('/github', on('issues'), signedJson, validateBody(IssuesEvent), (req, res) => {
    const { action, issue, repository } = req.body;
    res.json({ summary: `${repository.full_name}#${issue.number} ${action}` });
  });
  app.post('/github', on('push'), signedJson, validateBody(PushEvent), (req, res) => {
    const { commits, ref, repository } = req.body;
    res.json({ summary: `${repository.full_name} ${ref} +${commits.length}` });
  });
  // Other events, such as the first ping, are acknowledged and not read.
  app.post('/github', (_req, res) => res.sendStatus(204));
  return app.use(problemHandler(), refuseSignature);
}

import { createHmac, timingSafeEqual } from 'node:crypto';
import express, { type Express, type Request } from 'express';
import { createApi, type Api } from 'shapewright/express';
import { IssuesEvent, PushEvent } from './schemas.js';

/** GitHub posts every event to one address, and names it in a header. Each event gets an API that skips the others. */
function receiverOf(event: string): Api {
  return createApi({
    title: `GitHub's ${event} event`,
    version: '1.0.0',
    docsPath: false,
    openapiPath: `/github/${event}.json`,
    bodyLimit: '25mb',
    middleware: [(req, _res, next) => next(req.get('X-GitHub-Event') === event ? undefined : 'route')],
  });
}

/** Receives GitHub's `issues` and `push` webhooks at `/github`, signed with `secret`. */
export function createWebhookApp(secret: string): Express {
  function verifyBody(bytes: Buffer, req: Request): boolean {
    const given = Buffer.from(req.get('X-Hub-Signature-256') ?? '');
    const expected = Buffer.from(`sha256=${createHmac('sha256', secret).update(bytes).digest('hex')}`);
    return given.length === expected.length && timingSafeEqual(given, expected);
  }

  const issues = receiverOf('issues').post('/github', { verifyBody, body: IssuesEvent }, (req, res) => {
    const { action, issue, repository } = req.body;
    res.json({ summary: `${repository.full_name}#${issue.number} ${action}` });
  });
  const push = receiverOf('push').post('/github', { verifyBody, body: PushEvent }, (req, res) => {
    const { commits, ref, repository } = req.body;
    res.json({ summary: `${repository.full_name} ${ref} +${commits.length}` });
  });

  const app = express().use(issues.router, push.router);
  // Other events, such as the first ping, are acknowledged and not read.
  return app.post('/github', (_req, res) => res.sendStatus(204));
}

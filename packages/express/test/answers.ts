import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import type express from 'express';
import type { Express, Response } from 'express';

/** An app whose views are their own names, rendered a moment later as by an engine that reads files. */
export function appWithViews(create: typeof express): Express {
  class View {
    constructor(readonly path: string) {}
    render(_options: object, done: (error: Error | null, html: string) => void): void {
      setTimeout(() => done(this.path === 'broken' ? new Error('no view') : null, `<p>${this.path}</p>`), 2);
    }
  }
  return create().set('view', View);
}

async function* slowly(): AsyncGenerator<string> {
  await new Promise(setImmediate);
  yield 'later';
}

/** Each way to answer. None returns `res`, and many have written nothing by the time that they return. */
export const answers = {
  json: (res) => void res.status(401).json('no'),
  send: (res) => void res.send('no'),
  end: (res) => void res.end(),
  sendStatus: (res) => void res.sendStatus(403),
  redirect: (res) => res.redirect('/login'),
  writeHead: (res) => void setImmediate(res.writeHead(401).end.bind(res)),
  status: (res) => void setImmediate(res.status(403).end.bind(res)),
  render: (res) => res.render('login'),
  'render with a callback': (res) => res.render('login', (_error: Error, html: string) => res.send(html)),
  sendFile: (res) => res.sendFile(__filename),
  download: (res) => res.download(__filename),
  pipe: (res) => void createReadStream(__filename).pipe(res),
  pipeline: (res) => void pipeline(Readable.from(slowly()), res, () => undefined),
  'pipeline from a generator': (res) => void pipeline(slowly, res, () => undefined),
} satisfies Record<string, (res: Response) => void>;

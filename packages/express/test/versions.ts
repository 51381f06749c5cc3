import type express from 'express';
import type { ErrorRequestHandler } from 'express';
import type * as library from '../src/index.js';

export type Kit = typeof library & { readonly express: typeof express; readonly isLowest: boolean };

/** The package as it loads where `name` is the installed Express. */
function load(name: 'express' | 'express4' | 'express4-lowest'): Kit {
  const installed = jest.requireActual<typeof express>(name);
  const core = jest.requireActual('@shapewright/core');
  const internal = jest.requireActual('@shapewright/core/internal');
  const http = jest.requireActual('@shapewright/core/internal/http');
  let kit!: Kit;
  jest.isolateModules(() => {
    jest.doMock('express', () => installed);
    jest.doMock('@shapewright/core', () => core);
    jest.doMock('@shapewright/core/internal', () => internal);
    jest.doMock('@shapewright/core/internal/http', () => http);
    kit = {
      ...jest.requireActual<typeof library>('../src/index.js'),
      express: installed,
      isLowest: name === 'express4-lowest',
    };
  });
  jest.dontMock('express');
  return kit;
}

export function onExpress4(define: (kit: Kit) => void): void {
  describe('on Express 4.18.0, the lowest that is declared', () => define(load('express4-lowest')));
  describe('on Express 4', () => define(load('express4')));
}

/** A quick file runs on Express 5. `express-4.slow.test.ts` runs it again on the others. */
export function onEachExpress(define: (kit: Kit) => void): void {
  if (expect.getState().testPath?.endsWith('.slow.test.ts')) onExpress4(define);
  describe('on Express 5', () => define(load('express')));
}

/** An app's own error handler, which keeps what reaches it and answers 599. */
export function catcher(): ErrorRequestHandler & { readonly caught: unknown[] } {
  const caught: unknown[] = [];
  const handler: ErrorRequestHandler = (error, _req, res, _next) => {
    caught.push(error);
    if (res.headersSent) res.end();
    else res.status(599).json({ handled: true });
  };
  return Object.assign(handler, { caught });
}

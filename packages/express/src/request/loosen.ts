import type { Request, Response } from 'express';

/**
 * Express gives each request and response a hidden class of its own, on which every lookup misses V8's caches and
 * every added property costs more than parsing a body. A deletion makes the object a plain hash table.
 */
function loosen(object: object, key: string): void {
  const property = Object.getOwnPropertyDescriptor(object, key);
  if (property && Reflect.deleteProperty(object, key)) Object.defineProperty(object, key, property);
}

export function loosenRequest(req: Request): void {
  loosen(req, 'originalUrl');
}

export function loosenResponse(res: Response): void {
  loosen(res, 'req');
}

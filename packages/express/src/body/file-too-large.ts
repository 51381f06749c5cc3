import { wordIssue, type Path } from '@shapewright/core/internal';
import type { Shape } from '@shapewright/core/internal/http';
import type { Request, Response } from 'express';
import { Refused } from '../problems/unreadable.js';
import type { ValidationOptions } from '../request/options.js';
import { negotiateLocale } from '../request/wording.js';

/** Stops the reading of a body at a file that is over its `maxSize`. */
export class FileTooLarge extends Error {
  constructor(
    private readonly body: Shape,
    private readonly path: Path,
    private readonly limit: number,
  ) {
    super('The request body has a file that is too large');
  }

  /** Worded as the check would word it: by the field's messages, the route's or the client's locale. */
  toRefused(options: ValidationOptions, req: Request, res: Response): Refused {
    const { path, limit } = this;
    const field = path.reduce<Shape>(
      (shape, key) => (typeof key === 'number' ? shape.item(key) : shape.field(key)),
      this.body,
    );
    const messages = field.all('annotated').find((node) => node.messages?.maxSize)?.messages;
    const issue = wordIssue(
      { path: [...path], template: { code: 'maxSize', params: { limit }, messages } },
      { messages: options.messages, locale: negotiateLocale(options, req, res) },
    );
    return new Refused({ status: 413, detail: this.message, issues: [{ in: 'body', ...issue }] });
  }
}

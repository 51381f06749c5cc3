import type { JSONSchema } from '@shapewright/core';

export const PROBLEM_TYPE = 'application/problem+json';

/** The RFC 9457 answer to a request that is refused. */
export const PROBLEM: JSONSchema = {
  type: 'object',
  description: 'Why a request was refused, as RFC 9457 problem details.',
  properties: {
    type: { type: 'string', format: 'uri-reference', examples: ['about:blank'] },
    title: { type: 'string', examples: ['Bad Request'] },
    status: { type: 'integer', minimum: 100, maximum: 599, examples: [400] },
    detail: { type: 'string', examples: ['1 value is invalid'] },
    errors: {
      type: 'array',
      description: 'The invalid values. A part that cannot be read, such as malformed JSON, is one.',
      items: {
        type: 'object',
        properties: {
          in: {
            type: 'string',
            enum: ['body', 'query', 'params', 'headers', 'cookies'],
            description: 'The part of the request, where that is known.',
          },
          pointer: { type: 'string', description: 'A JSON Pointer into that part.', examples: ['#/age'] },
          code: { type: 'string', description: 'The keyword or rule that failed.', examples: ['minimum'] },
          detail: { type: 'string', examples: ['must be at least 0'] },
        },
        required: ['pointer', 'code', 'detail'],
      },
    },
  },
  required: ['type', 'title', 'status', 'detail', 'errors'],
};

import * as z from 'zod';
import * as plain from './zod.js';

export * from './zod.js';

export const callsOf = (schema, ...rest) => plain.callsOf(z.compile(schema), ...rest);

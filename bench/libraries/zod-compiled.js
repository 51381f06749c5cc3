import * as z from 'zod';
import * as plain from './zod.js';

export { events, flat, order, search, settings, signup, tree } from './zod.js';

export const guard = (schema) => plain.guard(z.compile(schema));
export const parser = (schema) => plain.parser(z.compile(schema));
export const reporter = (schema) => plain.reporter(z.compile(schema));

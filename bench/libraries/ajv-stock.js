// Ajv with its default options, under which it tries every member of a tagged union.
import { callsWith } from './ajv.js';

export { events, flat, order, search, settings, signup, tree } from './ajv.js';

const withoutDiscriminator = (schema) =>
  JSON.parse(JSON.stringify(schema, (key, value) => (key === 'discriminator' ? undefined : value)));

const stock = callsWith({});

export const guard = (schema) => stock.guard(withoutDiscriminator(schema));
export const reporter = (schema) => stock.reporter(withoutDiscriminator(schema));

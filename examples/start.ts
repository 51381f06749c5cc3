import { defineSchema, parse } from 'shapewright';
import { listen } from './listen.js';
import { createApp, DEMO_TOKEN } from './stockroom/app.js';

const Environment = defineSchema()
  .integer('PORT', { minimum: 0, maximum: 65535, default: 3000 })
  .string('API_TOKEN', { pattern: /^\S+$/, default: DEMO_TOKEN });

try {
  const { PORT, API_TOKEN } = parse({ ...process.env }, Environment, { coerce: true });
  const { origin } = await listen(createApp({ token: API_TOKEN }), PORT);
  console.log(`Docs: ${origin}/docs`);
  console.log(`Bearer token: ${API_TOKEN === DEMO_TOKEN ? DEMO_TOKEN : 'the value of API_TOKEN'}`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(
    code === 'EADDRINUSE' ? `${message}. Set PORT to another port, or to 0 for any free one.` : message,
  );
  process.exitCode = 1;
}

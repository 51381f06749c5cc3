import { type } from 'arktype';

export const callsOf = (schema) => ({ validate: (value) => schema.allows(value) });

export const shapes = () =>
  type
    .or(
      { kind: "'circle'", radius: 'number' },
      { kind: "'box'", width: 'number', height: 'number' },
      { kind: "'text'", text: 'string' },
      { kind: "'image'", source: 'string', scale: 'number' },
    )
    .array();

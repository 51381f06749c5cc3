import { field } from '@shapewright/core';
import { exportSchema, sample } from '../index.js';

jest.mock('refa', () => {
  throw new Error('refa was loaded');
});

test('refa is not loaded until a pattern has to be inverted', () => {
  const Code = field.string({ pattern: '^[a-c]{3}$' });
  expect(exportSchema(Code)).toMatchObject({ pattern: '^[a-c]{3}$' });
  expect(() => sample(Code)).toThrow('refa was loaded');
});

import { field, parse } from '@shapewright/core';
import fc from 'fast-check';

test('a date-time is read as Date.parse reads it', () => {
  const days = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const fractions = fc.constantFrom('', '.5', '.05', '.123', '.999999', '.1234567890');
  const zones = fc.constantFrom('Z', 'z', '+00:00', '-09:30', '+23:59');
  fc.assert(
    fc.property(days, fractions, zones, (day, fraction, zone) => {
      const text = `${day.toISOString().slice(0, 19)}${fraction}${zone}`;
      return parse(text, field.date()).getTime() === Date.parse(text.toUpperCase());
    }),
    { seed: 4, numRuns: 3000 },
  );
});

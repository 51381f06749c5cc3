import { field, parse } from '@shapewright/core';

test('one without a zone is read as UTC', () => {
  const Local = field.date({ local: 'utc' });
  expect(
    ['2030-05-06T07:08', '2030-05-06T07:08:09', '2030-05-06T07:08:09.5'].map((text) =>
      parse(text, Local).toISOString(),
    ),
  ).toEqual(['2030-05-06T07:08:00.000Z', '2030-05-06T07:08:09.000Z', '2030-05-06T07:08:09.500Z']);
});
